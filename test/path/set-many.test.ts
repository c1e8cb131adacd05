import { autorun, observable, runInAction } from "mobx";
import { describe, expect, test } from "vitest";
import { setMany, setManyIn } from "../../src/index.js";
import { failure } from "../support/failure.js";

/** Runs `values` and then a write that is refused, with `target` under the key `it`. */
function failAfter(target: unknown, values: Record<string, unknown>): void {
  const data: unknown = { it: target, leaf: 1 };
  const all: Record<string, unknown> = { ...values, "leaf.below": 1 };
  expect(failure(() => setMany(data, all))).toMatchObject({ code: "refused", path: "leaf.below" });
}

describe("setMany", () => {
  test("writes in order, in place, and creates parents", () => {
    const data: unknown = { tags: ["a"] };
    expect(setMany(data, { server: { port: 1 }, "server.host": "h", "tags[1]": "b", "tags[-1]": "c" })).toBe(data);
    expect(setMany(data, { "rows[0].id": undefined })).toStrictEqual({
      tags: ["a", "c"],
      server: { port: 1, host: "h" },
      rows: [{ id: undefined }],
    });
  });

  test("a refusal takes back values, new keys, new parents and an array's growth", () => {
    const make = () => ({ a: 1, unset: undefined, none: null, list: Object.assign([], { 1: "b" }), z: 1 });
    const data = make();
    const writes = ["a", "['a']", "unset.x", "none[0]", "fresh.x", "fresh.y", "list[0]", "list[-1]", "list[7]"];
    failAfter(data, Object.fromEntries(writes.map((path, at) => [`it.${path}`, at])));
    expect(data).toStrictEqual(make());
    expect(Object.keys(data)).toEqual(Object.keys(make()));
  });

  test("a refusal takes back a write into one of the given values, and into an object with two parents", () => {
    const [given, shared] = [{ port: 1 }, { n: 1 }];
    failAfter({ a: shared, b: shared }, { "it.server": given, "it.server.port": 2, "it.a.n": 2, "it.b.n": 3 });
    expect([given, shared]).toEqual([{ port: 1 }, { n: 1 }]);
  });

  test("an inherited value is not left shadowed", () => {
    const child = Object.create({ size: 1, box: { n: 1 } });
    failAfter(child, { "it.size": 2, "it.box.n": 2 });
    expect([Object.keys(child), child.size, child.box]).toEqual([[], 1, { n: 1 }]);
  });

  test("a frozen target takes the earlier writes back", () => {
    const data: unknown = { a: 1, locked: Object.freeze([1]) };
    expect(failure(() => setMany(data, { a: 2, "locked[1]": 2 })).message).toContain('"locked" is frozen');
    expect(data).toEqual({ a: 1, locked: [1] });
  });

  test("no path reaches a prototype", () => {
    const data: unknown = {};
    expect(failure(() => setMany(data, JSON.parse('{"a": 1, "__proto__": {"x": 1}}'))).code).toBe("refused");
    expect(data).toStrictEqual({});
  });

  test.each([null, undefined, "a", [["a", 1]], new Map([["a", 1]])])("%j is no object of paths", (values) => {
    expect(failure(() => setMany({}, values as never)).code).toBe("type");
    expect(failure(() => setManyIn({}, values as never)).code).toBe("type");
  });
});

describe("setMany and setters", () => {
  const tooOld = new RangeError("too old");
  class Person {
    #name = "Ann";
    #status = "draft";
    declare years?: number;
    cents = 100;
    get name() {
      return this.#name;
    }
    set name(name) {
      this.#name = name;
    }
    get age(): number | undefined {
      return this.years;
    }
    set age(age) {
      this.years = age ?? 0;
      if (!age || age > 150) throw tooOld;
    }
    set euros(euros: number) {
      this.cents = euros * 100;
    }
    get status() {
      return this.#status;
    }
    set status(status) {
      if (status === "draft") throw new Error("already sent");
      this.#status = status;
    }
  }

  test("a setter's own error is thrown, and all is as it was, its own half-done work too", () => {
    const person = new Person();
    expect(() => setMany(person, { name: "Bo", age: 200 })).toThrow(tooOld);
    expect([person.name, Object.entries(person)]).toEqual(["Ann", [["cents", 100]]]);
  });

  test("a setter that refuses the old value, or has no getter, is undone through its fields", () => {
    const person = new Person();
    failAfter(person, { "it.age": 30, "it.euros": 5 });
    expect(Object.entries(person)).toEqual([["cents", 100]]);
  });

  test("a write that cannot be undone is reported, and the others are undone", () => {
    const person = new Person();
    expect(() => setMany(person, { name: "Bo", status: "sent", age: 200 })).toThrow(
      expect.objectContaining({
        message: "RangeError: too old; an earlier write cannot be undone",
        errors: [tooOld, new Error("already sent")],
      }),
    );
    expect([person.name, person.status]).toEqual(["Ann", "sent"]);
  });

  test("a malformed path throws before any setter runs", () => {
    const person = new Person();
    expect(failure(() => setMany(person, { status: "sent", [String("a..b")]: 1 })).code).toBe("syntax");
    expect(person.status).toBe("draft");
  });

  test("a MobX store is put back, and stays observable", () => {
    const store = observable({ count: 1, list: [1], byId: new Map([["a", 1]]) });
    failAfter(store, { "it.count": 2, "it.fresh": 1, "it.list[1]": 2, "it.byId.a": 2, "it.byId.b": 2 });
    expect(JSON.stringify(store)).toBe('{"count":1,"list":[1],"byId":[["a",1]]}');
    const seen: number[] = [];
    const stop = autorun(() => seen.push(store.count));
    runInAction(() => setMany(store, { count: 3 }));
    stop();
    expect(seen).toEqual([1, 3]);
  });
});

describe("setMany and keyed containers", () => {
  test("a Map gets its entries back, in their order", () => {
    const map = new Map<string, unknown>(Object.entries({ a: undefined, b: 1 }));
    failAfter(map, { "it.a": 1, "it.c.d": 1, "it.b": 2 });
    expect([...map]).toEqual(Object.entries({ a: undefined, b: 1 }));
  });

  test.each([URLSearchParams, FormData, Headers])("%o gets a repeated key back", (Kind) => {
    const container = new Kind();
    for (const [at, key] of ["set-cookie", "b", "set-cookie"].entries()) container.append(key, `${at}`);
    const before = [...container];
    failAfter(container, { "it.set-cookie": "x", "it.fresh": "x" });
    expect([...container]).toEqual(before);
  });

  test("a container's own error takes the earlier writes back", () => {
    const headers = new Headers({ a: "1" });
    expect(() => setMany(headers, { a: "2", "no name": "x" })).toThrow(TypeError);
    expect([...headers]).toEqual([["a", "1"]]);
  });
});

describe("setManyIn", () => {
  test("copies what it changes, and shares the rest", () => {
    const state = Object.freeze({ user: Object.freeze({ name: "Ann", age: 1 }), ages: new Map([["a", 1]]), tags: [] });
    const next = setManyIn(state as unknown, { "user.name": "Bo", "user.age": 2, "ages.a": 2, "ages.b": 3 });
    expect(next).toEqual({ user: { name: "Bo", age: 2 }, ages: new Map(Object.entries({ a: 2, b: 3 })), tags: [] });
    expect((next as typeof state).tags).toBe(state.tags);
    expect([...state.ages]).toEqual([["a", 1]]);
  });

  test("returns the data when nothing changes", () => {
    const state = { user: { name: "Ann" } };
    expect(setManyIn(state, { "user.name": "Ann" })).toBe(state);
    expect(setManyIn(state, {})).toBe(state);
  });

  test("changes neither a given value nor the other parent's view of a shared object", () => {
    const [given, shared] = [{ port: 1 }, { n: 1 }];
    const next = setManyIn({ a: shared, b: shared } as unknown, { server: given, "server.port": 2, "a.n": 2 });
    expect(next).toEqual({ a: { n: 2 }, b: { n: 1 }, server: { port: 2 } });
    expect([given, shared]).toEqual([{ port: 1 }, { n: 1 }]);
  });

  test("copies an object once, however many of its keys are set", () => {
    const made = new Set<unknown>();
    class Counted extends Map<string, number> {
      override set(key: string, value: number) {
        made.add(this);
        return super.set(key, value);
      }
    }
    setManyIn(new Counted(), { a: 1, b: 2, c: 3 });
    expect(made.size).toBe(1);
  });
});
