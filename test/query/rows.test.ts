import { describe, expect, test } from "vitest";
import { groupBy, sortBy, summarize } from "../../src/query.js";
import { failure } from "../support/failure.js";

const rows = Object.freeze([
  { id: 0, name: "b", price: 10, owner: { id: 1 } },
  { id: 1, name: "a", price: null },
  { id: 2, name: "b", price: 9, owner: { id: 2 } },
  { id: 3, name: "a", price: 10, owner: { id: 1 } },
  { id: 4, name: "a" },
]);
const ids = (some: { id: number }[]): number[] => some.map(({ id }) => id);

describe("sortBy", () => {
  test("is stable and puts missing values last, in either order", () => {
    expect(ids(sortBy(rows, "price"))).toEqual([2, 0, 3, 1, 4]);
    expect(ids(sortBy(rows, { by: "price", order: "desc" }))).toEqual([0, 3, 2, 1, 4]);
  });

  test("breaks ties by the later paths", () => {
    expect(ids(sortBy(rows, "name", { by: "price", order: "desc" }))).toEqual([3, 1, 4, 0, 2]);
    expect(ids(sortBy(rows, ["owner", "id"], { by: ["id"], order: "desc" }))).toEqual([3, 0, 2, 4, 1]);
  });

  test("gives mixed values one order", () => {
    const numbers = [-Infinity, 1n, 1.5, 9007199254740992n, 9007199254740993n];
    const sorted = [...numbers, "", "10", "B", "a", "～", "😀", false, true, new Date(1), new Date(2), {}];
    expect(sortBy([Number.NaN, undefined, ...sorted.toReversed()], "")).toEqual([...sorted, Number.NaN, undefined]);
  });

  test("sorts by the rows themselves without a path", () => {
    expect(sortBy([10, null, 2, 1])).toEqual([1, 2, 10, null]);
    expect(sortBy(rows)).toEqual(rows);
  });

  test.each(["asc", "desc"])("refuses %j in the place of a path, unless a row has that key", (word) => {
    expect(failure(() => sortBy(rows, "name", word)).message).toContain(`{ by, order: "${word}" }`);
    expect(ids(sortBy([{ id: 0 }, { id: 1, [word]: "a" }], String("name"), word))).toEqual([1, 0]);
    expect(ids(sortBy(rows, "name", { by: word }))).toEqual([1, 3, 4, 0, 2]);
    expect([sortBy(rows, word), sortBy([], "name", word)]).toEqual([rows, []]);
  });

  test("refuses an unknown order and a malformed path, even without rows", () => {
    expect(failure(() => sortBy([], { by: "a", order: "down" } as never)).code).toBe("type");
    expect(failure(() => sortBy([], String("a..b"))).code).toBe("syntax");
    expect(failure(() => sortBy([], {} as never)).code).toBe("syntax");
  });
});

describe("groupBy", () => {
  test("keeps the order of groups and rows, with missing values under undefined", () => {
    expect([...groupBy(rows, "owner.id")].map(([key, group]) => [key, ids(group)])).toEqual([
      [1, [0, 3]],
      [undefined, [1, 4]],
      [2, [2]],
    ]);
  });

  test("keeps keys as they are, and puts equal dates together", () => {
    const groups = groupBy([1, "1", "__proto__", new Date(1), new Date(1)], "");
    expect([...groups.keys()]).toEqual([1, "1", "__proto__", new Date(1)]);
  });
});

describe("summarize", () => {
  test("passes over missing values", () => {
    expect(summarize(rows, "price")).toEqual({ count: 3, sum: 29, min: 9, max: 10, mean: 29 / 3 });
    expect(summarize([-2n, -4], "")).toEqual({ count: 2, sum: -6, min: -4, max: -2, mean: -3 });
  });

  test("has no minimum, maximum or mean of nothing", () => {
    expect(summarize([], "a")).toStrictEqual({ count: 0, sum: 0, min: undefined, max: undefined, mean: undefined });
  });

  test.each([
    ["12", "a string"],
    [Number.NaN, "NaN"],
    [[1], "an array"],
  ])("names the row that holds %j", (n, found) => {
    expect(failure(() => summarize<unknown, "n">([{ n: 1 }, { n }], "n"))).toMatchObject({
      code: "type",
      keys: [1, "n"],
      message: `Expected a number at "[1].n", found ${found}`,
    });
  });
});

test.each([sortBy, groupBy, summarize])("%o refuses what is no array", (call) => {
  const error = failure(() => (call as (rows: unknown, path: string) => unknown)({ a: 1 }, "a"));
  expect(error).toMatchObject({ code: "type", message: "Expected an array of rows, found an object" });
});
