import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { get, has, remove, removeIn, set, setIn, setMany } from "../../src/index.js";
import { diff, equals, pick } from "../../src/tree.js";

/** A `ReadonlyMap` that is no `Map`. */
class Table {
  #rows;
  constructor(entries) {
    this.#rows = new Map(entries);
  }
  get size() {
    return this.#rows.size;
  }
  get(key) {
    return this.#rows.get(key);
  }
  has(key) {
    return this.#rows.has(key);
  }
  forEach(visit) {
    this.#rows.forEach(visit);
  }
  keys() {
    return this.#rows.keys();
  }
  values() {
    return this.#rows.values();
  }
  entries() {
    return this.#rows.entries();
  }
  [Symbol.iterator]() {
    return this.entries();
  }
}

/** Its writes return a changed copy, as those of Immutable.js do. */
class Persistent extends Table {
  set(key, value) {
    return new Persistent([...this, [key, value]]);
  }
  delete(key) {
    return new Persistent([...this].filter(([other]) => other !== key));
  }
}

describe("what has the members of a Map", () => {
  test("is read by its entries", () => {
    const data = { rows: new Table([["a", { id: 1 }]]) };
    expect([get(data, "rows.a.id"), get(data, "rows.size")]).toEqual([1, undefined]);
    expect(equals(data, { rows: new Map([["a", { id: 1 }]]) })).toBe(true);
  });

  test.each([Table, Persistent])("takes no write that it would lose (%#)", (Kind) => {
    const rows = new Kind([["a", 1]]);
    expect(() => set(rows, "a", 2)).toThrow("read-only");
    expect(() => remove(rows, "a")).toThrow("read-only");
    expect(() => setIn(rows, "a", 2)).toThrow("cannot be copied");
    expect([[...rows], Object.keys(rows)]).toEqual([[["a", 1]], []]);
  });
});

describe("what only resembles a Map", () => {
  test("parsed data with the names of its members stays plain data", () => {
    const names = ["get", "has", "set", "forEach", "keys", "values", "entries", "size", "append", "delete"];
    const data = Object.fromEntries(names.map((name) => [name, { id: name }]));
    expect(names.map((name) => get(data, [name, "id"]))).toEqual(names);
    expect(setIn(data, "get.id", "x")).toEqual({ ...data, get: { id: "x" } });
  });

  test("an object with methods named get and has stays an object", () => {
    const routes = { get: () => "handler", has: () => true, set() {}, prefix: "/api" };
    expect(get(routes, "prefix")).toBe("/api");
    expect(has(routes, "other")).toBe(false);
    expect(set(routes, "prefix", "/v2").prefix).toBe("/v2");
  });

  test("a Set and a WeakMap have no entries to step to", () => {
    expect(get(new Set(["a"]), "size")).toBe(1);
    expect(get(new Set(["a"]), "a")).toBeUndefined();
    expect(get(new WeakMap(), "a")).toBeUndefined();
  });

  test("a proxy that throws for unknown keys is read", () => {
    const environment = new Proxy(
      { PORT: 80 },
      {
        get(target, key) {
          if (!(key in target)) throw new ReferenceError(`No variable ${String(key)}`);
          return target[key];
        },
      },
    );
    expect(get({ environment }, "environment.PORT")).toBe(80);
  });
});

describe("hidden state", () => {
  const secret = Symbol("secret");
  class Tagged {
    constructor(value) {
      this.name = "same";
      this[secret] = value;
    }
  }
  class Opaque {
    #value;
    constructor(value) {
      this.#value = value;
    }
    reveal() {
      return this.#value;
    }
  }
  class Printable extends Opaque {
    toJSON() {
      return this.reveal();
    }
  }

  test.each([Tagged, Printable])("tells instances apart by symbol-keyed fields or toJSON (%#)", (Kind) => {
    expect(equals(new Kind([1]), new Kind([1]))).toBe(true);
    expect(equals(new Kind([1]), new Kind([2]))).toBe(false);
    expect(diff({ at: new Kind([1]) }, { at: new Kind([1]) })).toEqual([]);
    expect(diff({ at: new Kind([1]) }, { at: new Kind([2]) })).toMatchObject([{ path: "at" }]);
  });

  test("an instance that shows nothing equals only itself", () => {
    const one = new Opaque(1);
    expect([equals({ one }, { one }), equals(one, new Opaque(1))]).toEqual([true, false]);
    expect(diff({ one }, { one: new Opaque(2) })).toMatchObject([{ path: "one" }]);
  });
});

describe("an absent key", () => {
  class Nulling extends Table {
    get(key) {
      return super.get(key) ?? null;
    }
  }
  class Throwing extends Table {
    get(key) {
      if (!this.has(key)) throw new RangeError("No such row");
      return super.get(key);
    }
  }

  test.each([Nulling, Throwing])("is undefined, whatever the container's get makes of it (%#)", (Kind) => {
    const rows = new Kind([["a", 1]]);
    expect([get(rows, "a"), get(rows, "b"), get(rows, "b", 2)]).toEqual([1, undefined, 2]);
  });

  test("of a Map with a default gives that default", () => {
    class Counts extends Map {
      get(key) {
        return super.get(key) ?? 0;
      }
    }
    expect(get(new Counts(), "a")).toBe(0);
  });
});

describe("a subclass of Map", () => {
  class Lists extends Map {
    append(key, item) {
      this.set(key, [...(this.get(key) ?? []), item]);
    }
  }

  test("with an append is none of the web's containers", () => {
    const make = () => new Lists([["a", [1]]]);
    expect(set(make(), "a[0]", 2).get("a")).toEqual([2]);
    expect(setIn(make(), "a[0]", 2)).toEqual(new Lists([["a", [2]]]));
    expect(equals(make(), new Map(make()))).toBe(true);
    expect(pick(make(), ["a[0]"]).get("a")).toEqual([1]);

    const data = { lists: make(), id: 1 };
    expect(() => setMany(data, { "lists.a": [2], "id.x": 1 })).toThrow("is a number");
    expect(data.lists.get("a")).toEqual([1]);
  });

  test("with private fields is not copied, since the copy would lack them", () => {
    class Limited extends Map {
      #limit = 3;
      get isFull() {
        return this.size >= this.#limit;
      }
    }
    class Counting extends Map {
      #writes = 0;
      set(key, value) {
        this.#writes += 1;
        return super.set(key, value);
      }
      get writes() {
        return this.#writes;
      }
    }
    for (const map of [new Limited(), new Counting(), new (class extends Counting {})()]) {
      expect(() => setIn(map, "a", 1)).toThrow("cannot be copied");
      expect(set(map, "a", 1).get("a")).toBe(1);
    }
  });

  test("is copied by its entries, whatever it iterates over", () => {
    class Values extends Map {
      [Symbol.iterator]() {
        return this.values();
      }
    }
    expect([...setIn(new Values([["a", [1, 2]]]), "b", [3]).keys()]).toEqual(["a", "b"]);
  });
});

test("a Map that was frozen as Immer does it is copied, and the copy can be changed", () => {
  const map = new Map([["a", 1]]);
  const value = () => {
    throw new Error("frozen");
  };
  Object.freeze(Object.defineProperties(map, { set: { value }, clear: { value }, delete: { value } }));
  expect([...setIn(map, "a", 2).set("b", 3).values()]).toEqual([2, 3]);
  expect(removeIn(map, "a").size).toBe(0);
  expect([...map]).toEqual([["a", 1]]);
});

test("a proxy that makes up a value for any key is asked for one name only, and stays an object", () => {
  const target = { size: 1 };
  const api = new Proxy(target, { get: (_, key) => target[key] ?? (() => key) });
  expect(get(api, "size")).toBe(1);
  const lists = new Proxy({}, { get: (own, key) => (own[key] ??= []) });
  get(lists, "a");
  expect(Reflect.ownKeys(lists)).toEqual(["has", "a"]);
});

test("the copy of an array of another realm keeps its holes", () => {
  expect(Object.keys(setIn(runInNewContext("[1, , 3]"), "[0]", 2))).toEqual(["0", "2"]);
});
