import { runInNewContext } from "node:vm";
import { describe, expect, it } from "vitest";
import { diff, equals } from "../../src/tree.js";
import { Point } from "./support.js";

class Money {
  constructor(readonly cents: number) {}
  get [Symbol.toStringTag](): string {
    return "Money";
  }
}

const bytes = (...values: number[]) => Uint8Array.from(values);
const map = (...entries: [unknown, unknown][]) => new Map(entries);

const cases: [name: string, left: unknown, right: unknown, equal: boolean][] = [
  ["key order", { a: 1, b: 2 }, { b: 2, a: 1 }, true],
  ["element order", [1, 2], [2, 1], false],
  ["NaN", [Number.NaN], [Number.NaN], true],
  ["signed zero", [0], [-0], true],
  ["bigint", [1n], [1n], true],
  ["bigint and number", 1n, 1, false],
  ["null and undefined", null, undefined, false],
  ["an undefined key and none", { a: undefined }, {}, false],
  ["two undefined keys", { a: undefined }, { b: undefined }, false],
  ["a hole and undefined", new Array(1), [undefined], true],
  ["array and object", [], {}, false],
  ["an own key and an inherited one", { constructor: Object }, { a: 1 }, false],
  ["an own key and a hidden one", { a: 1 }, Object.defineProperty({ b: 1 }, "a", { value: 1 }), false],
  ["no prototype", Object.assign(Object.create(null), { a: 1 }), { a: 1 }, true],
  ["another realm", runInNewContext("({ a: [1] })"), { a: [1] }, true],
  ["one time", new Date(5), new Date(5), true],
  ["two times", new Date(5), new Date(6), false],
  ["invalid dates", new Date(Number.NaN), new Date(Number.NaN), true],
  ["date and object", new Date(5), {}, false],
  ["Maps in any order", map(["a", [1]], [2, 2]), map([2, 2], ["a", [1]]), true],
  ["Map values", map(["a", 1]), map(["a", 2]), false],
  ["Map keys", map([1, 1]), map(["1", 1]), false],
  ["objects as Map keys", map([{ a: 1 }, 1], [{ a: 1 }, 2]), map([{ a: 1 }, 2], [{ a: 1 }, 1]), true],
  ["Sets", new Set([1, { a: 1 }]), new Set([{ a: 1 }, 1]), true],
  ["a Set's member counts once", new Set([{ a: 1 }, { a: 1 }]), new Set([{ a: 1 }, { a: 2 }]), false],
  ["instances", new Point(1, 2), new Point(1, 2), true],
  ["instances' fields", new Point(1, 2), new Point(1, 3), false],
  ["instance and object", new Point(1, 2), { x: 1, y: 2 }, false],
  ["patterns", /a/g, /a/g, true],
  ["flags", /a/g, /a/i, false],
  ["URLs", new URL("https://example.org/a"), new URL("https://example.org/b"), false],
  ["bytes", bytes(1, 2), bytes(1, 2), true],
  ["bytes that are no text", Buffer.from([0xfe]), Buffer.from([0xff]), false],
  ["buffers", bytes(1).buffer, bytes(2).buffer, false],
  ["views", new DataView(bytes(1, 2).buffer, 1), new DataView(bytes(2).buffer), true],
  ["errors", new Error("a"), new Error("a"), true],
  ["errors' causes", new Error("a", { cause: { n: 1 } }), new Error("a", { cause: { n: 2 } }), false],
  ["errors with one cause", new Error("a", { cause: { n: 1 } }), new Error("a", { cause: { n: 1 } }), true],
  ["errors of an aggregate", new AggregateError([1]), new AggregateError([2]), false],
  ["instances that name their kind", new Money(1), new Money(1), true],
  ["other instances that name their kind", new Money(1), new Money(2), false],
  ["errors' codes", Object.assign(new Error("a"), { code: 1 }), Object.assign(new Error("a"), { code: 2 }), false],
  ["promises", Promise.resolve(1), Promise.resolve(1), false],
  ["functions", () => 1, () => 1, false],
];

describe("equals, and diff with it", () => {
  it.each(cases)("%s", (_, left, right, equal) => {
    expect([equals(left, right), equals(right, left)]).toEqual([equal, equal]);
    expect([diff(left, right).length === 0, diff(right, left).length === 0]).toEqual([equal, equal]);
  });
});
