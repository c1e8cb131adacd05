import { describe, expect, it } from "vitest";
import { flatten, unflatten, type Visit, walk } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { frozen, Point } from "./support.js";

function trace(data: unknown, orders: Record<string, "skip" | "stop"> = {}): string {
  const events: string[] = [];
  walk(data, {
    enter({ path }) {
      events.push(`+${path}`);
      return orders[path];
    },
    leave: ({ path }) => events.push(`-${path}`),
  });
  return events.join(" ");
}

describe("walk", () => {
  const data = { a: [1], b: 2 };

  it("enters parents first and leaves them last", () => {
    expect(trace(data)).toBe("+ +a +a[0] -a[0] -a +b -b -");
    expect(trace(5)).toBe("+ -");
  });

  it("skips a value's children, and stops at once", () => {
    expect(trace(data, { a: "skip" })).toBe("+ +a -a +b -b -");
    expect(trace(data, { "a[0]": "stop" })).toBe("+ +a +a[0]");
  });

  it("hands out keys that can be kept", () => {
    const visits: Visit[] = [];
    walk({ "x.y": [7] }, { leave: (visit) => visits.push(visit) });
    expect(visits[0]).toEqual({ path: '["x.y"][0]', keys: ["x.y", 0], value: 7 });
  });

  it("enters instances and Maps, but no Date, Set, byte array or Map with keys that no path spells", () => {
    expect(trace(new Point(1, 2))).toBe("+ +x -x +y -y -");
    expect(trace(new Map<unknown, number>().set(1, 0).set("1", 0))).toBe("+ +[1] -[1] +1 -1 -");
    for (const leaf of [new Date(), new Set([1]), new Uint8Array(1), new Map([[{}, 1]])])
      expect(trace(leaf)).toBe("+ -");
  });

  it("refuses a bare function for a visitor", () => {
    expect(failure(() => walk(data, (() => {}) as never)).message).toContain("enter or a leave");
  });
});

describe("flatten", () => {
  it.each<[unknown, object]>([
    [{ a: { b: [1, { c: null }] } }, { "a.b[0]": 1, "a.b[1].c": null }],
    [
      { "a.b": 1, a: { 0: 2, "": 3 } },
      { '["a.b"]': 1, "a.0": 2, 'a[""]': 3 },
    ],
    [
      { a: {}, b: [], c: undefined },
      { a: {}, b: [], c: undefined },
    ],
    [[[1]], { "[0][0]": 1 }],
    [{}, {}],
    [[], { "": [] }],
    [5, { "": 5 }],
    [
      { p: new Point(1, 2), m: new Map([["a", 1]]) },
      { p: new Point(1, 2), m: new Map([["a", 1]]) },
    ],
  ])("turns %o into %o and back", (data, flat) => {
    expect(flatten(data)).toStrictEqual(flat);
    expect(unflatten(flat)).toStrictEqual(data);
  });

  it("refuses a key too long for a path", () => {
    expect(failure(() => flatten({ ["k".repeat(70_000)]: 1 })).code).toBe("limit");
  });
});

describe("unflatten", () => {
  it("takes the paths in any order", () => {
    const data = { list: Array.from({ length: 20_000 }, (_, index) => index) };
    expect(unflatten(Object.fromEntries(Object.entries(flatten(data)).reverse()))).toEqual(data);
  });

  it("adds to a given container without changing it", () => {
    expect(unflatten(frozen({ a: { b: { c: 1 } }, "a.b.d": 2 }))).toEqual({ a: { b: { c: 1, d: 2 } } });
    expect(unflatten({ "a.b": 1, a: {} })).toEqual({ a: { b: 1 } });
  });

  it.each<[object, string]>([
    [{ a: "secret", "a.b": 1 }, 'Cannot change "a.b": "a" is already a string'],
    [{ "a.b": 1, a: "secret" }, 'Cannot change "a": "a" is already set by another path'],
    [{ "a[b]": 1, "a.b": 2 }, 'Cannot change "a.b": "a.b" is already set by another path'],
    [{ "a[0]": 1, "a.length": 0 }, 'Cannot change "a.length": "a" is an array and takes only an index'],
    [{ "a[4000000000]": 1 }, 'Cannot change "a[4000000000]": "a" is too short for this index'],
    [{ "a..b": 1 }, 'Malformed path "a..b" at position 2'],
    [[1], "unflatten takes an object of values by path, not an array"],
  ])("refuses %o", (flat, message) => {
    expect(failure(() => unflatten(flat)).message).toBe(message);
  });
});
