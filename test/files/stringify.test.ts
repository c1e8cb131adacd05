import fc from "fast-check";
import { expect, test } from "vitest";
import { type FormatName, parse, stringify } from "../../src/files.js";
import { failure } from "../support/failure.js";

const data = { b: [1, { c: "no" }], a: { id: 12345678901234567890n } };

test("each format's layout", () => {
  expect(stringify(data, "json", { indent: 0 })).toBe('{"b":[1,{"c":"no"}],"a":{"id":12345678901234567890}}\n');
  expect(stringify({ b: 1, a: [] }, "json", { indent: "\t", sortKeys: true })).toBe('{\n\t"a": [],\n\t"b": 1\n}\n');
  expect(stringify([{ a: 1 }, 2], "jsonl")).toBe('{"a":1}\n2\n');
  expect(stringify(data, "yaml")).toBe('b:\n  - 1\n  - c: "no"\na:\n  id: 12345678901234567890\n');
  expect(stringify(data, "toml")).toBe('b = [1, { c = "no" }]\n\n[a]\nid = 12345678901234567890\n');
  expect(stringify({ a: { b: [{ c: 1 }, {}] } }, "toml")).toBe("[[a.b]]\nc = 1\n\n[[a.b]]\n");
});

test("TOML's four kinds of date stay what they are", () => {
  const text = "a = 1979-05-27T07:32:00-08:00\nb = 1979-05-27T07:32:00\nc = 1979-05-27\nd = 07:32:00.250\n";
  expect(stringify(parse(text, "toml"), "toml")).toBe(text);
});

test("a Map, a Set and a Date are written as their content", () => {
  const value = { map: new Map([[1, new Set(["a"])]]), date: new Date(0), absent: undefined };
  expect(parse(stringify(value, "json"))).toStrictEqual({ map: { 1: ["a"] }, date: "1970-01-01T00:00:00.000Z" });
});

const cycle: Record<string, unknown> = {};
cycle.self = cycle;

test.each<[FormatName, unknown, string]>([
  ["toml", { a: [{ b: null }] }, '"a[0].b" as TOML: the format cannot hold null; remove the key'],
  ["toml", [1], "only a table"],
  ["json", { a: Number.NaN }, "NaN"],
  ["json", [undefined], "undefined"],
  ["yaml", { a: () => 1 }, "a function"],
  ["yaml", { a: /x/ }, "RegExp"],
  ["json", cycle, "contains itself"],
  ["jsonl", {}, "pass an array"],
])("%s refuses what it cannot hold (%#)", (format, value, part) => {
  expect(failure(() => stringify(value, format)).message).toContain(part);
});

test.each(["json", "yaml", "toml"] as const)("data too deep for %s is refused, and overflows no stack", (format) => {
  const nested = (depth: number): unknown => JSON.parse(`${'{"a":'.repeat(depth)}1${"}".repeat(depth)}`);
  expect(failure(() => stringify(nested(1001), format)).code).toBe("limit");
  expect(() => stringify(nested(1000), format)).not.toThrow(RangeError);
});

const pieces = [..." \n\t\r#:-'\"\\=~1|{,?\0\x85\u00a0\ufeff😀", "---", "<<", "no", "e3"];
const text = fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(""));
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, fc.boolean(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.bigInt({ min: 2n ** 53n })),
    fc.array(tie("value"), { maxLength: 3 }),
    fc.dictionary(text, tie("value"), { maxKeys: 3, noNullPrototype: true }),
  ),
}));

test.each(["json", "yaml", "toml"] as const)("what is written as %s reads back the same", (format) => {
  const property = fc.property(value, fc.constantFrom(0, 2, 4), (a, indent) => {
    expect(parse(stringify({ a }, format, { indent }), format)).toStrictEqual({ a });
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
});
