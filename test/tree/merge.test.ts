import { describe, expect, it } from "vitest";
import { merge, mergePatch, mergeWith } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { frozen, Point } from "./support.js";

const tag = Symbol("tag");

describe("merge", () => {
  it.each<[unknown[], unknown]>([
    [[{ a: { b: 1, c: 1 } }, { a: { c: 2, d: 2 } }, { a: { d: 3 } }], { a: { b: 1, c: 2, d: 3 } }],
    [[{ a: [1, 2] }, { a: [3] }], { a: [3] }],
    [[{ a: { b: 1 } }, { a: null }, { a: { c: 1 } }], { a: { c: 1 } }],
    [[{ a: [1] }, { a: { b: 1 } }], { a: { b: 1 } }],
    [[{ a: 1 }, undefined, { a: undefined, b: undefined }], { a: 1, b: undefined }],
    [
      [
        { a: 1, b: 1n },
        { a: Number.NaN, b: 2n },
      ],
      { a: Number.NaN, b: 2n },
    ],
    [[{ a: new Date(1) }, { a: new Date(2) }], { a: new Date(2) }],
    [[{ a: new Date(1) }, { a: { b: 1 } }], { a: { b: 1 } }],
    [[{ a: new Map([[1, 1]]) }, { a: new Map([[2, 2]]) }], { a: new Map([[2, 2]]) }],
    [[{ a: new Point(1, 2) }, { a: { y: 5 } }], { a: new Point(1, 5) }],
    [[{ a: { z: 1 } }, { a: new Point(1, 2) }], { a: new Point(1, 2) }],
    [[{ z: 1 }, new Point(1, 2)], { z: 1, x: 1, y: 2 }],
    [[{}, { constructor: { a: 1 } }], { constructor: { a: 1 } }],
    [[{ a: 1 }, 5], 5],
    [[null, { a: 1 }, null], { a: 1 }],
    [[null, null], null],
    [[{ a: 1 }, false, { b: 1 }, 0, "", Number.NaN, 0n], { a: 1, b: 1 }],
    [[false, { a: 1 }], { a: 1 }],
    [
      [
        { a: true, b: 1, c: "c" },
        { a: false, b: 0, c: "" },
      ],
      { a: false, b: 0, c: "" },
    ],
    [[{ [tag]: { a: 1 } }, { [tag]: { b: 2 } }], { [tag]: { a: 1, b: 2 } }],
    [[], undefined],
  ])("of %o gives %o", (sources, result) => {
    expect(merge(...frozen(sources))).toEqual(result);
  });

  it("returns a new object that shares the branches which only one source has", () => {
    const [first, second] = [
      { a: {}, both: { c: {} } },
      { b: {}, both: {} },
    ];
    const result = merge(first, second);
    expect(result.a).toBe(first.a);
    expect(result.b).toBe(second.b);
    expect(result.both.c).toBe(first.both.c);
    expect(merge(first, {})).not.toBe(first);
    expect(merge(first, undefined)).not.toBe(first);
  });

  it("refuses a callback after the sources of mergeWith", () => {
    expect(failure(() => mergeWith({}, { a: 1 }, () => 2)).message).toContain("takes no callback");
  });

  it("gives the result the class of a source that is an instance", () => {
    expect(merge(new Point(1, 2), { y: 5 }).sum).toBe(6);
    expect(merge({ x: 0, z: 0 }, new Point(1, 2)).sum).toBe(3);
  });

  it("keeps apart two places that held one object", () => {
    const shared = frozen({ n: 0 });
    expect(merge({ a: shared, b: shared }, { a: { n: 1 } }, { b: { m: 2 } })).toEqual({
      a: { n: 1 },
      b: { n: 0, m: 2 },
    });
  });
});

describe("mergeWith", () => {
  const sources = frozen([{ a: { list: [1] } }, { a: { list: [[2]] } }, { a: { list: [3] } }]);

  it("appends or replaces arrays", () => {
    expect(mergeWith({ arrays: "concat" }, ...sources)).toEqual({ a: { list: [1, [2], 3] } });
    expect(mergeWith({ arrays: "replace" }, ...sources)).toEqual({ a: { list: [3] } });
  });

  it.each([{ arrays: "append" }, { port: 80 }, "concat"])("refuses %o for options", (options) => {
    expect(failure(() => mergeWith(options as never, ...sources)).message).toContain('{ arrays: "concat" }');
  });
});

describe("mergePatch", () => {
  it.each<[unknown, unknown, unknown]>([
    [{ a: { b: 1, c: 2 } }, { a: { b: null, d: [null] } }, { a: { c: 2, d: [null] } }],
    [{ a: null }, { b: { c: { d: null } } }, { a: null, b: { c: {} } }],
    [[1], { a: 1 }, { a: 1 }],
    [{ a: 1 }, null, null],
    [{ a: 1 }, false, false],
    [{ a: 1 }, undefined, { a: 1 }],
    [{ a: 1 }, { a: undefined, b: new Date(1) }, { a: 1, b: new Date(1) }],
    [new Point(1, 2), { y: 5 }, new Point(1, 5)],
    [
      new Map([
        ["a", 1],
        ["b", 2],
      ]),
      { a: null, c: 3 },
      new Map([
        ["b", 2],
        ["c", 3],
      ]),
    ],
  ])("patches %o with %o", (data, patch, result) => {
    expect(mergePatch(frozen(data), frozen(patch))).toStrictEqual(result);
  });

  it("returns the data itself when nothing changes", () => {
    const data = { a: { b: 1 } };
    expect(mergePatch(data, { a: { b: 1, c: null } })).toBe(data);
  });
});
