import { describe, expect, test } from "vitest";
import { get, has, remove, set, setIn } from "../../src/index.js";
import { diff, equals } from "../../src/tree.js";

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
