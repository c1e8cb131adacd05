import { runInNewContext } from "node:vm";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/compilers.js";
import { get, remove, removeIn, set, setIn, update, updateIn } from "../../src/index.js";
import { failure } from "../support/failure.js";

const loose = (value: unknown): any => value;

function deepFreeze<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

describe.each([
  ["set", (data: unknown, path: any, value: unknown) => set(data, path as string, value)],
  ["update", (data: unknown, path: any, value: unknown) => update(data, path as string, () => value)],
  ["setIn", (data: unknown, path: any, value: unknown) => setIn(deepFreeze(data), path as string, value)],
  ["updateIn", (data: unknown, path: any, value: unknown) => updateIn(deepFreeze(data), path as string, () => value)],
])("%s", (_, write) => {
  test.each([
    [{}, "byId.900000000", { byId: { "900000000": 1 } }],
    [{}, "a[0].b", { a: [{ b: 1 }] }],
    [{}, "a.0", { a: { 0: 1 } }],
    [{ cfg: null }, "cfg.port", { cfg: { port: 1 } }],
    [{ a: [0, 0] }, "a[-1]", { a: [0, 1] }],
    [{ a: [0] }, "a.1", { a: [0, 1] }],
    [{ a: [] }, "a[10000]", { a: Object.assign([], { 10000: 1 }) }],
    [{ a: {} }, "a[-1]", { a: { "-1": 1 } }],
    [{}, "constructor.prototype.x", { constructor: { prototype: { x: 1 } } }],
    [{}, "toString", { toString: 1 }],
    [{ m: new Map() }, "m[1].size", { m: new Map([[1, { size: 1 }]]) }],
    [{ bytes: Object.create(null) }, "bytes.a", { bytes: { a: 1 } }],
  ])("in %j writes %s, and get reads it back", (data, path, expected) => {
    const result = write(data, path, 1);
    expect(result).toEqual(expected);
    expect(get(result, path)).toBe(1);
  });

  test.each([
    [{}, "x.y[4000000000]", '"x.y" is too short for this index'],
    [{ a: [] }, "a[10001]", '"a" is too short for this index'],
    [{ a: [0] }, "a[-2]", '"a" is too short for this index'],
    [{}, "a[-1]", '"a" is too short for this index'],
    [{ a: 5 }, "a.b", '"a" is a number'],
    [{ a: "" }, "a.b.c", '"a" is a string'],
    [{ a: false }, "a.b", '"a" is a boolean'],
    [{ a: [] }, "a.length", '"a" is an array and takes only an index'],
    [{ a: [] }, "a.01", '"a" is an array and takes only an index'],
    [{ a: [0] }, "a.-1", '"a" is an array and takes only an index'],
    [{}, "a.__proto__.x", '"a" takes no new __proto__ key'],
  ])("in %j refuses %s, and leaves all as it was", (data, path, reason) => {
    const before = structuredClone(data);
    expect(failure(() => write(data, path, 1))).toMatchObject({
      code: "refused",
      path,
      message: `Cannot change "${path}": ${reason}`,
    });
    expect(data).toEqual(before);
  });

  test("writes a symbol key, and an own __proto__ as data", () => {
    const key = Symbol("key");
    expect(write({}, ["a", key], 1)).toEqual({ a: { [key]: 1 } });
    const result = write(JSON.parse('{"__proto__":{"a":1}}'), "__proto__.a", 2);
    expect([JSON.stringify(result), Object.getPrototypeOf(result)]).toEqual([
      '{"__proto__":{"a":2}}',
      Object.prototype,
    ]);
  });

  test("leaves what a prototype holds alone", () => {
    const defaults = { db: { port: 1, host: "h" } };
    expect(write(Object.create(defaults), "db.port", 2)).toHaveProperty("db", { port: 2, host: "h" });
    expect(defaults.db.port).toBe(1);
  });
});

test("no spelling reaches a prototype or a built-in", () => {
  class Thing {
    method() {}
  }
  const watched = [
    Object,
    Object.prototype,
    Array.prototype,
    Map.prototype,
    Function.prototype,
    Thing,
    Thing.prototype,
  ];
  const snapshot = () =>
    [...watched, Object.prototype.toString, Thing.prototype.method].map((each) =>
      Reflect.ownKeys(each).map((key) => [key, Object.getOwnPropertyDescriptor(each, key)]),
    );
  const before = snapshot();
  const heads = [
    "__proto__",
    "constructor",
    "constructor.prototype",
    '["__proto__"]',
    "\\__proto__",
    "[__proto__]",
    "toString",
    "method",
    "made.prototype",
  ];
  const paths: unknown[] = heads.flatMap((head) =>
    ["", ".x", ".toString", ".method", ".keys"].map((tail) => head + tail),
  );
  paths.push(
    ["__proto__", "x"],
    [["__proto__"], "x"],
    [{ toString: () => "__proto__" }, "x"],
    [Object("__proto__"), "x"],
  );
  for (const path of paths) {
    for (const write of [set, setIn, remove, removeIn] as any[]) {
      for (const data of [{}, [], new Map(), new Thing(), { made: Thing }, Object.create(null)]) {
        const prototype = Object.getPrototypeOf(data);
        let result = data;
        try {
          result = write(data, path, { x: 1 });
        } catch (error) {
          expect(error).toHaveProperty("name", "PathError");
        }
        expect(Object.getPrototypeOf(typeof result === "boolean" ? data : result)).toBe(prototype);
      }
    }
  }
  expect(snapshot()).toEqual(before);
});

describe("in place", () => {
  test("set and update return the data; the updater gets the old value", () => {
    const data = { hits: 1 };
    expect(set(data, "hits", 2)).toBe(data);
    expect(update(data, "hits", (hits) => hits * 10)).toBe(data);
    expect(data.hits).toBe(20);
  });

  test("an updater that throws, or is none, leaves nothing behind", () => {
    const data = {};
    expect(() => update(data, "x.y", () => JSON.parse("{"))).toThrow(SyntaxError);
    expect(() => update(data, "x.y", undefined as never)).toThrow(TypeError);
    expect(data).toEqual({});
  });

  test.each([
    [{}, ""],
    [null, "a"],
    ["text", "a"],
    [{ run() {} }, "run.x"],
    [Object.freeze({ a: 1 }), "a"],
    [Object.seal({}), "a.b"],
    [Object.freeze([1]), "[0]"],
    [Object.freeze(new Map()), "a"],
    [new Uint8Array(1), "[1]"],
    [Object.defineProperty({}, "a", { get: () => 1 }), "a"],
  ])("%o refuses %j", (data, path) => expect(failure(() => set(loose(data), path, 2)).code).toBe("refused"));

  test("a frozen target is refused in a bundle that lost strict mode too", () => {
    const options = {
      entryPoints: [`${root}src/index.ts`],
      bundle: true,
      globalName: "typath",
      write: false,
      tsconfigRaw: {},
    } as const;
    const bundle = buildSync(options).outputFiles[0]?.text.replaceAll('"use strict";', "");
    expect(() => runInNewContext(`${bundle}; typath.set(Object.freeze({}), "a", 1)`)).toThrow("is frozen");
  });

  test("a frozen parent does not lock its child", () => {
    expect(set(Object.freeze({ a: { b: 1 } }), "a.b", 2)).toEqual({ a: { b: 2 } });
  });

  test("a class's accessors run, and a setter's error passes through", () => {
    class Dial {
      #state = { level: 0 };
      get state() {
        return this.#state;
      }
      set level(level: number) {
        if (level < 0) throw new TypeError("negative");
        this.#state.level = level;
      }
    }
    expect(set(new Dial(), "level", 1).state.level).toBe(1);
    expect(set(new Dial(), "state.level", 2).state.level).toBe(2);
    expect(() => set(new Dial(), "level", -1)).toThrow("negative");
  });
});

describe("copies", () => {
  const state = deepFreeze({ user: { name: "Ann", score: Number.NaN, nick: undefined }, tags: ["a"] });

  test("share untouched branches", () => {
    const next = setIn(state, "user.name", "Bo");
    expect([next.user.name, state.user.name, next.tags === state.tags]).toEqual(["Bo", "Ann", true]);
  });

  test("are not made when nothing changes", () => {
    expect(setIn(state, "user.score", Number.NaN)).toBe(state);
    expect(setIn(state, "user.nick", undefined)).toBe(state);
    expect(updateIn(state, "tags", (tags) => tags)).toBe(state);
    expect(removeIn(loose(state), "user.age")).toBe(state);
    expect(setIn({}, "a", undefined)).toStrictEqual({ a: undefined });
  });

  test("may replace the root", () => expect(setIn(loose(1), "", 2)).toBe(2));

  test("stay what they are", () => {
    class Point {
      x = 0;
      twice() {
        return this.x * 2;
      }
    }
    class Tally extends Map<string, number> {
      label = "tally";
    }
    class Stack extends Array<number> {}
    const tally = new Tally([["a", 1]]);
    const bytes = Buffer.from([1, 2]);
    expect(setIn(Object.freeze(new Point()), "x", 2).twice()).toBe(4);
    expect(setIn(tally, "b", 2)).toStrictEqual(
      new Tally([
        ["a", 1],
        ["b", 2],
      ]),
    );
    expect(setIn(Stack.from([1]), "[0]", 2)).toStrictEqual(Stack.from([2]));
    expect(setIn(loose(bytes), "[0]", 9)).toStrictEqual(Buffer.from([9, 2]));
    expect([tally.size, bytes[0]]).toEqual([1, 1]);
    expect(setIn(loose(new Date(5)), "note", 1).getTime()).toBe(5);
    expect(setIn(loose(new Set([1])), "note", 1).has(1)).toBe(true);
    expect(setIn(loose(new RangeError("why")), "code", 1)).toMatchObject({
      name: "RangeError",
      message: "why",
      code: 1,
    });
    expect(Object.getPrototypeOf(setIn(Object.create(null), "a", 1))).toBeNull();
  });

  test("run no setter, which might change the original", () => {
    class Wrapper {
      inner = { size: 1 };
      get size() {
        return this.inner.size;
      }
      set size(size: number) {
        this.inner.size = size;
      }
    }
    const original = new Wrapper();
    expect([setIn(original, "size", 2).size, original.size]).toEqual([2, 1]);
  });
});

describe("remove", () => {
  test.each([
    [{ a: 1, b: 2 }, "a", { b: 2 }],
    [{ a: undefined }, "a", {}],
    [{ a: [1, 2, 3] }, "a[1]", { a: [1, 3] }],
    [{ a: [1, 2, 3] }, "a.0", { a: [2, 3] }],
    [{ a: [1, 2, 3] }, "a[-1]", { a: [1, 2] }],
    [{ m: new Map([[1, 1]]) }, "m[1]", { m: new Map() }],
    [JSON.parse('{"__proto__":1}'), "__proto__", {}],
  ])("from %j takes %s", (data, path, expected) => {
    expect(removeIn(deepFreeze(structuredClone(data)), path)).toStrictEqual(expected);
    expect(remove(data, path)).toBe(true);
    expect(data).toStrictEqual(expected);
  });

  test.each(["no.q", "q.q", "list[1]", "list[-2]", "list.name", "toString", "shared"])(
    "%s is not there to take",
    (path) => {
      const data = Object.assign(Object.create({ shared: 1 }), { q: 1, list: [1] });
      expect(remove(data, path)).toBe(false);
      expect({ ...data, shared: data.shared }).toEqual({ q: 1, list: [1], shared: 1 });
    },
  );

  test.each([
    [{}, ""],
    [[1], "length"],
    [Object.freeze({ a: 1 }), "a"],
    [Object.seal([1, 2]), "[0]"],
  ])("%j refuses %j", (data, path) => {
    const before = structuredClone(data);
    expect(failure(() => remove(loose(data), path)).code).toBe("refused");
    expect(data).toEqual(before);
  });
});

test.each(["keys", "get", "constructor", "toString"])("a write below a Map's entry %j is made in place", (key) => {
  const entry = { a: 0, b: 0 };
  const map = new Map([[key, entry]]);
  set(map, [key, "a"], 1);
  remove(map as unknown, [key, "b"]);
  expect(map.get(key)).toBe(entry);
  expect(entry).toEqual({ a: 1 });
});
