import { runInNewContext } from "node:vm";
import { describe, expect, onTestFinished, test } from "vitest";
import { get, getOrThrow, getter, has } from "../../src/index.js";
import { failure } from "../support/failure.js";

const loose = (value: unknown): unknown => value;

describe("get", () => {
  test("a fallback replaces undefined only", () => {
    const data = loose({ none: null, zero: 0, empty: "", no: false, gone: undefined });
    const keys = ["none", "zero", "empty", "no", "gone", "absent", "none.below"];
    expect(keys.map((key) => get(data, key, "x"))).toEqual([null, 0, "", false, "x", "x", "x"]);
  });

  test.each([
    ["this realm", (source: string) => JSON.parse(source)],
    ["another realm", (source: string) => runInNewContext(`(${source})`)],
  ])("what every object or array of %s inherits is not found", (_, make) => {
    for (const key of Object.getOwnPropertyNames(Object.prototype)) {
      expect([key, get(make("{}"), key), has(make("{}"), key)]).toEqual([key, undefined, false]);
    }
    for (const key of Reflect.ownKeys(Array.prototype).filter(
      (name) => typeof name === "string" && name !== "length",
    )) {
      expect([key, get(make("[]"), [key]), has(make("[]"), [key])]).toEqual([key, undefined, false]);
    }
    expect(get(make("[]"), [Symbol.iterator])).toBeUndefined();
  });

  test("a polluted Object.prototype is not read, even by a path that is cached", () => {
    expect(get(loose({}), "isAdmin")).toBeUndefined();
    Object.defineProperty(Object.prototype, "isAdmin", { value: true, configurable: true });
    onTestFinished(() => void Reflect.deleteProperty(Object.prototype, "isAdmin"));
    expect([get(loose({}), "isAdmin"), has(loose({}), "isAdmin")]).toEqual([undefined, false]);
    expect(get({ isAdmin: true }, "isAdmin")).toBe(true);
  });

  test("nor is a polluted Array.prototype", () => {
    const realm = runInNewContext("Array.prototype.isAdmin = true; []");
    expect([get(realm, "isAdmin"), has(realm, "isAdmin")]).toEqual([undefined, false]);
  });

  test("a proxy may make up an array's elements", () => {
    expect(get(new Proxy<string[]>([], { get: (_, key) => key }), "[3]")).toBe("3");
  });

  test("other inherited keys, objects without a prototype, frozen ones and proxies are read", () => {
    const bare = Object.assign(Object.create(null), { port: 1, toString: 2 });
    expect([get(bare, "port"), get(bare, "toString"), get(bare, "constructor")]).toEqual([1, 2, undefined]);
    expect(get(Object.create(bare), "port")).toBe(1);
    expect(get(Object.create({ port: 1 }), "port")).toBe(1);
    expect(get(Object.create({ constructor: 1 }), "constructor")).toBeUndefined();
    expect(get(Object.freeze({ a: Object.freeze([1]) }), "a[-1]")).toBe(1);
    expect(get(new Proxy({}, { get: (_, key) => ({ key }) }), "any.key")).toBe("any");
    expect(get(new Proxy([1, 2], {}), "[-1]")).toBe(2);
  });

  test("a getter runs once, and its error passes through", () => {
    let calls = 0;
    const data = {
      get counted() {
        return ++calls;
      },
      get broken(): never {
        throw new RangeError("broken");
      },
    };
    expect([get(data, "counted"), calls]).toEqual([1, 1]);
    expect(() => get(data, "broken")).toThrow(RangeError);
  });

  test.each([[undefined], [null], [0], [{}], [[["__proto__"]]], [["a", null]], [["a", {}]], [new Array(1)], [[1n]]])(
    "%o is no path",
    (path) => expect(failure(() => get({}, path as never)).code).toBe("syntax"),
  );

  test("a path of 65,536 characters or 1,000 keys is the longest", () => {
    const paths = (more: number) => [
      "a".repeat(65_536 + more),
      ".a".repeat(1000 + more),
      "[0]".repeat(1000 + more),
      Array(1000 + more).fill("a"),
    ];
    for (const path of paths(0)) expect(get({}, path)).toBeUndefined();
    for (const path of [...paths(1), "]".repeat(70_000)]) expect(failure(() => get({}, path)).code).toBe("limit");
  });

  test("reads stay right while the cache fills and starts over", () => {
    const data = loose({ a: { b: 1 } });
    let found = 0;
    for (let serial = 0; serial < 20_000; serial++) {
      found += Number(get(data, `${serial}`.padEnd(1000, "x"), 0)) + Number(get(data, "a.b"));
    }
    expect(found).toBe(20_000);
  });
});

describe("getOrThrow", () => {
  const data = loose({
    server: { port: 1, key: "hunter2", tls: null, gone: undefined },
    rows: [],
    map: new Map([["north", 1]]),
  });

  test("null is a value", () => expect(getOrThrow(data, "server.tls")).toBeNull());

  test.each([
    ["server.prot", '"server" is an object without "prot"; did you mean "port"?'],
    ["sever.port", 'the data is an object without "sever"; did you mean "server"?'],
    ["server.timeout", '"server" is an object without "timeout"'],
    ["server.key.x", '"server.key" is a string'],
    ["server.tls.cert", '"server.tls" is null'],
    ["server.gone", '"server.gone" is undefined'],
    ["rows[0].id", '"rows" is an array without [0]'],
    ["map.nrth", '"map" is a Map without "nrth"; did you mean "north"?'],
  ])("%s says where it stopped", (path, reason) => {
    expect(failure(() => getOrThrow(data, path))).toMatchObject({
      code: "missing",
      path,
      position: undefined,
      message: `No value at "${path}": ${reason}`,
    });
  });

  test("the error's path is formatted from its keys", () => {
    expect(failure(() => getOrThrow(data, ".a[b\\.c].[0]"))).toMatchObject({
      path: 'a["b.c"][0]',
      keys: ["a", "b.c", 0],
    });
  });
});

describe("has", () => {
  test("a key that holds undefined is there, a hole is not", () => {
    expect([has({ a: undefined }, "a"), has([undefined], "[0]"), has(new Map([["a", undefined]]), "a")]).toEqual([
      true,
      true,
      true,
    ]);
    expect([has(new Array(1), "[0]"), has(loose("text"), "length"), has(loose(null), "a")]).toEqual([
      false,
      false,
      false,
    ]);
  });

  test("the guard sees only a value that is there", () => {
    const seen: unknown[] = [];
    const isOne = (value: unknown) => seen.push(value) > 0 && value === 1;
    expect(["a", "b", "c"].map((key) => has({ a: 1, b: 2 }, key, isOne))).toEqual([true, false, false]);
    expect(seen).toEqual([1, 2]);
  });
});

describe("getter", () => {
  test("ignores map's other arguments, and later changes to an array path", () => {
    const keys = ["a"];
    const read = getter(keys);
    keys[0] = "b";
    expect([{ a: 1, b: 2 }, {}].map(read)).toEqual([1, undefined]);
  });

  test("refuses a malformed path at once", () => expect(failure(() => getter(String("a["))).position).toBe(2));
});
