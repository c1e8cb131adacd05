// Run by realm.test.ts. Jest runs a test in a realm of its own, so what Node's modules return is foreign to it.
const { statSync } = require("node:fs");
const { expect, test } = require("@jest/globals");
const { get, set, setIn } = require("../../dist/index.cjs");
const { query } = require("../../dist/query.cjs");
const { read } = require("../../dist/read.cjs");
const { diff, equals } = require("../../dist/tree.cjs");

const make = () => ({ stock: new Map([["tea", 1]]), at: new Date(5), tags: new Set(["a"]), rule: /a/ });

test("these values are of another realm", () => {
  expect(structuredClone(make()).stock instanceof Map).toBe(false);
  expect(statSync(__filename).mtime instanceof Date).toBe(false);
});

test("a Date is read", () => {
  const stats = statSync(__filename);
  expect(read(stats).date("mtime").getTime()).toBe(stats.mtime.getTime());
});

test("a Map is entered, written and copied", () => {
  const clone = structuredClone(make());
  expect([get(clone, "stock.tea"), ...query(clone, "stock.*")]).toEqual([1, 1]);
  expect(setIn(clone, "stock.tea", 2).stock.get("tea")).toBe(2);
  expect(clone.stock.get("tea")).toBe(1);
  expect(set(clone, "stock.tea", 3).stock.get("tea")).toBe(3);
});

test("a clone equals its original until it changes", () => {
  const clone = structuredClone(make());
  expect(equals(clone, make())).toBe(true);
  expect(diff(clone, make())).toEqual([]);
  clone.at.setTime(6);
  expect(diff(clone, make()).map((change) => change.path)).toEqual(["at"]);
});
