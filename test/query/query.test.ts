import { describe, expect, test } from "vitest";
import { compileQuery, normalizedPath, query, queryEntries, queryFirst } from "../../src/query.js";
import { failure } from "../support/failure.js";

/** `levels` objects inside each other, each under the key `a`, around `leaf`. */
function nest(levels: number, leaf: unknown = 1): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = { a: value };
  return value;
}

describe("data that is no JSON", () => {
  class Circle {
    radius = 2;
    get diameter(): number {
      return this.radius * 2;
    }
  }

  test.each(["", "$"])("a name finds a getter, and a wildcard only own fields, after %j", (root) => {
    expect(query([new Circle()], `${root}[*].diameter`)).toEqual([4]);
    expect(query([new Circle()], `${root}[*].*`)).toEqual([2]);
    expect(query(Object.create({ inherited: 1 }), `${root}.*`)).toEqual([]);
  });

  test.each(["", "$"])("a Map's entries are its children, after %j", (root) => {
    const map = new Map<unknown, unknown>([
      ["a", { n: 1 }],
      [1, { n: 2 }],
    ]);
    expect(queryEntries(map, `${root}..n`).map(({ path }) => path)).toEqual(["a.n", "[1].n"]);
    expect(query(map, `${root}['a', 1, '1', 'size'].n`)).toEqual([1, 2]);
    expect(query(map, `${root}.size`)).toEqual([]);
  });

  test("an entry under an object has a value, but no path", () => {
    const data = { byUser: new Map([[{}, 1]]) };
    expect(query(data, "byUser.*")).toEqual([1]);
    expect(failure(() => queryEntries(data, "byUser.*"))).toMatchObject({ code: "refused", path: "byUser" });
  });

  test("undefined is never a match, and null is", () => {
    const list = [null, undefined, { a: undefined }];
    list[4] = null;
    for (const text of ["*", "[:]", "[0,1,2,3,4]", "..*", "[?1 == 1]"]) {
      expect(query(list, text)).toEqual([null, { a: undefined }, null]);
    }
    expect(query(undefined, "$")).toEqual([]);
  });

  test("strings and functions are leaves", () => {
    const leaves = ["text", Object.assign(() => 0, { a: 1 })];
    for (const text of ["*.*", "*.length", "*[0]", "*[:]", "..a"]) expect(query(leaves, text)).toEqual([]);
  });

  test.each(["constructor", "__proto__", "toString", "map"])("%s is found only as data", (key) => {
    for (const root of ["", "$"]) {
      expect(query([{}, []], `${root}[*].${key}`)).toEqual([]);
      expect(query([{}, []], `${root}[?@.${key}]`)).toEqual([]);
      expect(query(JSON.parse(`{"${key}": 1}`), `${root}..${key}`)).toEqual([1]);
    }
  });

  test("what is added to Object.prototype later is not found", () => {
    const added = compileQuery("['added', *]");
    expect(added({})).toEqual([]);
    Object.assign(Object.prototype, { added: 1 });
    try {
      expect(added({})).toEqual([]);
    } finally {
      Reflect.deleteProperty(Object.prototype, "added");
    }
  });
});

test("entries spell each place one way", () => {
  const data = { list: ["a", "b"], "x.y": { 0: "c" } };
  const last = { path: "list[1]", keys: ["list", 1], value: "b" };
  expect(queryEntries(data, "list[-1, '1']")).toEqual([last, last]);
  expect(queryEntries(data, "['x.y'][0]")).toEqual([{ path: '["x.y"].0', keys: ["x.y", "0"], value: "c" }]);
  expect(queryEntries(data, "$")).toEqual([{ path: "", keys: [], value: data }]);
});

test.each(["*.id", "..id", "[:].id", "[0,1].id", "[?@.id].id"])("queryFirst stops at the first match of %s", (text) => {
  const unread = {
    get id(): never {
      throw new Error("read");
    },
  };
  expect(queryFirst([{ id: 0 }, unread], text)).toBe(0);
  expect(queryFirst([], text)).toBeUndefined();
});

test("a query from the root runs once for a whole filter", () => {
  let reads = 0;
  const data = {
    list: [1, 2, 3],
    get least(): number {
      reads++;
      return 2;
    },
  };
  expect([query(data, "list[?@ >= value($.least)]"), reads]).toEqual([[2, 3], 1]);
});

test("a compiled query can be mapped over rows, and run inside itself", () => {
  const ids = compileQuery("..id");
  const outer = {
    get id(): unknown {
      return ids({ id: 2 });
    },
  };
  expect([{ id: 1 }, outer].map(ids)).toEqual([[1], [[2]]]);
});

test("normalizedPath escapes as the RFC does, and refuses what that cannot spell", () => {
  expect(normalizedPath([])).toBe("$");
  expect(normalizedPath(["a", 0, "0"])).toBe("$['a'][0]['0']");
  expect(normalizedPath(["'\"\\\b\f\n\r\t\v\x7f/😀"])).toBe("$['\\'\"\\\\\\b\\f\\n\\r\\t\\u000b\x7f/😀']");
  for (const key of [-1, 1.5, Symbol(), "\ud800"]) expect(failure(() => normalizedPath([key])).code).toBe("refused");
});

describe("limits", () => {
  test.each(["..x", "$..*", "[?@..x]", "[?count($..x) > 0]"])("%s reports where a cycle closes", (text) => {
    const ring = { next: { next: { next: {} } } };
    ring.next.next.next = ring;
    const error = failure(() => query({ ring }, text));
    expect(error).toMatchObject({ code: "limit", path: "ring.next.next.next" });
    expect(error.message).toContain("cycle");
  });

  test("a cycle is noticed within a few rounds", () => {
    let rounds = 0;
    const data = {
      get self(): unknown {
        rounds++;
        return data;
      },
    };
    expect(failure(() => query(data, "..x")).path).toBe("self");
    expect(rounds).toBeLessThan(10);
  });

  test("a shared branch is no cycle, and a cycle is no fault where nothing descends", () => {
    const shared = { x: 1, self: {} };
    expect(query([shared, [shared, [shared]]], "..x")).toEqual([1, 1, 1]);
    shared.self = shared;
    expect(query(shared, "*.*.x")).toEqual([1]);
  });

  test("comparing cycles is refused", () => {
    const data: unknown[][] = [[], []];
    for (const list of data) list.push(list);
    expect(failure(() => query(data, "[?@ == $[1]]")).code).toBe("limit");
  });

  test("a descent enters 1000 levels and no more", () => {
    expect(query(nest(1000), "..a")).toHaveLength(1000);
    expect(failure(() => query(nest(1001), "..a")).message).toContain("1000 levels");
    expect(failure(() => queryEntries(nest(100_000), "..b")).code).toBe("limit");
  });

  test("the longest query below the deepest descent fits the stack", () => {
    const data = nest(999, { b: nest(998) });
    expect(queryFirst(data, `..b${"[?@, 0]".repeat(99)}${".a".repeat(899)}`)).toBe(1);
  });

  test.each([
    ["parentheses", `$[?${"(".repeat(20_000)}@${")".repeat(20_000)}]`],
    ["negations", `$[?${"!(".repeat(200)}@${")".repeat(200)}]`],
    ["filters", `$${"[?@".repeat(200)}${"]".repeat(200)}`],
    ["filters in calls", `$${"[?count(@".repeat(200)}${")>0]".repeat(200)}`],
    ["calls", `$[?${"length(".repeat(200)}@${")".repeat(200)}>0]`],
    ["wildcards", ".*".repeat(101)],
    ["keys", ".a".repeat(1001)],
    ["characters", "a".repeat(65_537)],
  ])("too many %s are refused", (_, text) => expect(failure(() => compileQuery(text)).code).toBe("limit"));

  test("a long chain of alternatives is no nesting", () => {
    const text = `[?${Array.from({ length: 5000 }, (_, index) => `@.a==${index}`).join("||")}]`;
    expect(query([{ a: 4999 }, { a: 5000 }], text)).toEqual([{ a: 4999 }]);
  });

  test("a pattern that is too much for the engine is refused without being quoted", () => {
    const error = failure(() => query(["a"], "[?match(@, $pattern)]", { pattern: `secret|${"a?".repeat(200_000)}` }));
    expect(error.code).toBe("limit");
    expect(error.message).not.toContain("secret");
  });

  test("queries still parse once the cache has filled", () => {
    for (let index = 0; index < 5000; index++) expect(query({ [index]: index }, `[${index}]`)).toEqual([index]);
  });
});
