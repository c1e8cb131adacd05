import fc from "fast-check";
import { expect, test } from "vitest";
import { editText, type FormatName, type PatchOperation, parse } from "../../../src/files.js";
import { toPointer } from "../../../src/index.js";
import { applyPatch, type Visit, walk } from "../../../src/tree.js";

// Each comment stands on a line of its own between the top entries, where no operation on an entry may take it.
const TEXTS: [FormatName, string][] = [
  [
    "json",
    '{\n  // c1\n  "a": [1, 2.50, {"b": []}],\n  /* c2 */\n  "d": {\n    "e": {},\n    "f": [\n      "x",\n    ]\n  }\n}\n// c3',
  ],
  ["yaml", "# c1\na:\n- 1\n- b: [2.50, {}]\n  c: |\n    text\n- - x\n  - 'y'\n\n# c2\nd:\n    e:\n    f: {g: 1}\n# c3"],
  [
    "toml",
    "# c1\nk.l = 1\nk.m = [\n  2.50,\n  { n = 1 },\n]\n\n# c2\n[a.b]\nc = 'x'\n\n[[t]]\nu = 1\n[t.v]\n[[t]]\n\n# c3",
  ],
];

const value = fc.constantFrom<unknown>(1, "", "a: #b", "one\ntwo\n", [], {}, [1, 2], [{ p: 1 }], {
  p: 1,
  q: { r: [{}] },
});
const choice = fc.record({
  op: fc.constantFrom("add", "replace", "remove", "copy"),
  at: fc.nat(),
  from: fc.nat(),
  value,
});

function operationOn(
  data: unknown,
  { op, at, from, value }: typeof choice extends fc.Arbitrary<infer Choice> ? Choice : never,
): PatchOperation {
  const places: Visit[] = [];
  walk(data, { enter: (visit) => void places.push(visit) });
  const containers = places.filter((place) => typeof place.value === "object" && place.value !== null);
  const parent = containers[at % containers.length] as Visit;
  const path = toPointer([
    ...parent.keys,
    Array.isArray(parent.value) ? from % (parent.value.length + 1) : `new ${from}`,
  ]);
  const present = places[1 + (from % (places.length - 1))];
  if (op === "add" || !present) return { op: "add", path, value };
  const pointer = toPointer(present.keys);
  return op === "copy"
    ? { op, from: pointer, path }
    : op === "remove"
      ? { op, path: pointer }
      : { op, path: pointer, value };
}

test.each(TEXTS)("any patch to %s gives the data that applyPatch gives, and keeps the comments", (format, text) => {
  const property = fc.property(fc.array(choice, { maxLength: 5 }), fc.constantFrom("\n", "\r\n"), (choices, eol) => {
    let data = parse(text, format);
    const patch = choices.map((chosen) => {
      const operation = operationOn(data, chosen);
      data = applyPatch(data, [operation]);
      return operation;
    });
    const result = editText(text.replaceAll("\n", eol), format, patch);
    expect(parse(result, format)).toStrictEqual(data);
    expect(result.match(/c\d/g)).toEqual(["c1", "c2", "c3"]);
    expect(new Set(result.match(/\r?\n/g))).toEqual(new Set([eol]));
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
});

test("a text with the line ends of classic Mac OS keeps them", () => {
  expect(editText("a: 1\rb: 2\r", "yaml", [{ op: "add", path: "/c", value: 3 }])).toBe("a: 1\rb: 2\rc: 3\r");
});
