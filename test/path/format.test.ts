import fc from "fast-check";
import { expect, test } from "vitest";
import { formatPath, fromPointer, get, PathError, parsePath, splitPath, toPointer } from "../../src/index.js";
import { failure } from "../support/failure.js";

const seeded = { seed: 20_26, numRuns: 5000 };
const tricky = fc.string({ unit: fc.constantFrom(...`.[]\\"'*$~/-01a \n😀`), maxLength: 9 });
const text = fc.oneof(tricky, fc.string({ unit: "binary" }));

test("parsePath undoes formatPath", () => {
  const keys = fc.array(fc.oneof(text, fc.maxSafeInteger(), fc.integer({ min: -2, max: 2 })));
  fc.assert(
    fc.property(keys, (given) => void expect(parsePath(formatPath(given))).toEqual(given)),
    seeded,
  );
});

test("any text is a path, or a syntax error with a position inside it", () => {
  const outcomes = new Set<string>();
  const check = (path: string) => {
    try {
      const keys = parsePath(path);
      const data = keys.reduceRight<unknown>((value, key) => ({ [key]: value }), "leaf");
      expect([get(data, path), parsePath(formatPath(keys))]).toEqual(["leaf", keys]);
      outcomes.add("path");
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      expect(error.position).toBeGreaterThanOrEqual(0);
      expect(error.position).toBeLessThanOrEqual(path.length);
      outcomes.add(error.code);
    }
  };
  fc.assert(fc.property(text, check), seeded);
  expect(outcomes).toEqual(new Set(["path", "syntax"]));
});

test.each([
  [[], ""],
  [["a", 0, "b", -1], "a[0].b[-1]"],
  [["0", "Born At"], "0.Born At"],
  [["a.b", "", 'q"\\'], '["a.b"][""]["q\\"\\\\"]'],
  [["$", "*", "$ref"], '["$"]["*"].$ref'],
])("%j is written %s", (keys, path) => expect(formatPath(keys)).toBe(path));

test.each([[Symbol("key")], [1.5], [Number.NaN], [2 ** 53]])("%o has no spelling", (key) => {
  expect(failure(() => formatPath(["a", key])).code).toBe("refused");
  expect(failure(() => toPointer(["a", key])).code).toBe("refused");
});

test("changing what parsePath returned leaves later reads alone", () => {
  const data = { a: { b: 1 } };
  expect(get(data, "a.b")).toBe(1);
  parsePath("a.b").pop();
  expect([get(data, "a.b"), parsePath("a.b")]).toEqual([1, ["a", "b"]]);
});

test("fromPointer undoes toPointer", () => {
  fc.assert(
    fc.property(fc.array(text), (keys) => void expect(fromPointer(toPointer(keys))).toEqual(keys)),
    seeded,
  );
  expect(toPointer("a[0]['~/']")).toBe("/a/0/~0~1");
  expect(fromPointer("/~01//0")).toEqual(["~1", "", "0"]);
});

test.each([
  ["a", 0],
  ["/a~", 2],
  ["/~2", 1],
  ["#/a", 0],
])("the pointer %s is malformed at %i", (pointer, position) => {
  expect(failure(() => fromPointer(pointer))).toMatchObject({ code: "syntax", position });
});

test("splitPath gives string keys, and knows no escapes", () => {
  expect(splitPath("a::0::b.c\\::", "::")).toEqual(["a", "0", "b.c\\", ""]);
  expect(splitPath("", "/")).toEqual([]);
  expect(failure(() => splitPath("a", "")).code).toBe("syntax");
  expect(failure(() => splitPath("/".repeat(1000), "/")).code).toBe("limit");
});

test.each([parsePath, fromPointer, (given: string) => splitPath(given, "/")])(
  "a parser takes only text (%#)",
  (parse) => {
    expect(failure(() => parse(["a"] as never)).code).toBe("syntax");
  },
);
