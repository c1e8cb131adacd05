import { describe, expect, test } from "vitest";
import type { Reader } from "../../src/read.js";
import { failure } from "../support/failure.js";
import { over } from "./support.js";

const isText = (value: unknown): value is string => typeof value === "string";

describe.each<[string, (r: Reader<unknown, undefined>, ...fallback: [] | [unknown]) => unknown]>([
  ...(["string", "number", "int", "bigint", "boolean", "date", "keys"] as const).map((name): [string, any] => [
    name,
    (r: any, ...fallback: unknown[]) => r[name]("a.b", ...fallback),
  ]),
  ["oneOf", (r: any, ...fallback) => r.oneOf("a.b", ["x"], ...fallback)],
  ["as", (r: any, ...fallback) => r.as("a.b", isText, ...fallback)],
  ["list", (r: any, ...fallback) => r.list("a.b", () => 1, ...fallback)],
  ["record", (r: any, ...fallback) => r.record("a.b", () => 1, ...fallback)],
])("%s", (_, take) => {
  const absent = [undefined, {}, { a: null }, { a: 5 }, { a: {} }, { a: { b: undefined } }];

  test("throws for a missing value and for null", () => {
    for (const data of absent) expect(failure(() => take(over(data)))).toMatchObject({ code: "missing", path: "a.b" });
    expect(failure(() => take(over({ a: { b: null } })))).toMatchObject({ code: "type", path: "a.b" });
  });

  test("gives the fallback or undefined for them, when asked", () => {
    for (const r of [...absent, { a: { b: null } }].map(over)) {
      for (const reader of [r, r.optional, r.try, r.coerce]) expect(take(reader, "instead")).toBe("instead");
      for (const reader of [r.optional, r.try, r.optional.coerce, r.coerce.try]) expect(take(reader)).toBeUndefined();
      expect(take(r, undefined)).toBeUndefined();
    }
  });

  test("excuses another type only under try", () => {
    const r = over({ a: { b: Symbol() } });
    for (const reader of [r, r.optional, r.coerce.optional]) {
      expect(failure(() => take(reader, "instead"))).toMatchObject({ code: "type", path: "a.b" });
    }
    for (const reader of [r.try, r.try.optional, r.coerce.try]) expect(take(reader, "instead")).toBe("instead");
    expect(take(r.try)).toBeUndefined();
  });
});

test.each(["list", "record", "as", "oneOf"])("%s says that it lacks its callback, schema or options", (name) => {
  const r = over({ a: "a" });
  for (const reader of [r, r.at("a"), r.optional, r.try] as any[]) {
    for (const args of [[], ["a"], ["b", undefined], [["a", "b"], "a"]]) {
      expect(failure(() => reader[name](...args))).toMatchObject({
        code: "refused",
        message: "Cannot read without a callback, schema or options",
      });
    }
  }
});

describe("modifiers", () => {
  test("a port of 80a is an error, not the default", () => {
    const r = over({ PORT: "80a", EMPTY: "", GOOD: "80" });
    expect(failure(() => r.coerce.int("PORT", 3000)).code).toBe("type");
    expect(failure(() => r.coerce.int("EMPTY", 3000)).code).toBe("type");
    expect([r.try.coerce.int("PORT", 3000), r.try.coerce.int("GOOD", 3000), r.try.int("GOOD", 1)]).toEqual([
      3000, 80, 1,
    ]);
  });

  test("leave the reader that they come from as it was", () => {
    const r = over({ n: "1" });
    expect([r.coerce.int("n"), r.try.int("n")]).toEqual([1, undefined]);
    expect(failure(() => r.int("n")).code).toBe("type");
  });

  test("go on through at and json", () => {
    const r = over({ env: { PORT: "80" }, body: '{"n":"1"}' });
    expect([r.coerce.at("env").int("PORT"), r.coerce.json("body").int("n")]).toEqual([80, 1]);
    expect([r.optional.at("no").int("x"), r.try.json("body").int("n")]).toEqual([undefined, undefined]);
  });

  test("try outlasts a getter that throws, and a malformed path", () => {
    const r = over({
      get broken() {
        throw new RangeError();
      },
    });
    expect([r.try.int("broken", 1), r.try.int(String("a..b"), 2)]).toEqual([1, 2]);
    expect(() => r.int("broken", 1)).toThrow(RangeError);
    expect(failure(() => r.optional.int(String("a..b"))).code).toBe("syntax");
    expect(failure(() => r.int(null as never)).code).toBe("syntax");
  });
});

describe("list", () => {
  test("gives each element's reader and index", () => {
    const r = over({ grid: [[1], [2, 3]] });
    expect(r.list("grid", (row) => row.list((cell, index) => `${cell.path} ${index} ${cell.int()}`))).toEqual([
      ["grid[0][0] 0 1"],
      ["grid[1][0] 0 2", "grid[1][1] 1 3"],
    ]);
  });

  test("finds a hole missing", () => {
    expect(failure(() => over(Array(1)).list((item) => item.int()))).toMatchObject({ code: "missing", path: "[0]" });
  });

  test("takes nothing but an array", () => {
    for (const value of ["ab", { length: 0 }, new Set()])
      expect(failure(() => over(value).list(() => 1)).code).toBe("type");
  });

  test("hands coerce on to its items, while optional and try are about the whole", () => {
    const r = over({ ports: ["80", null] });
    expect(r.coerce.list("ports", (port) => port.int("", 0))).toEqual([80, 0]);
    expect(failure(() => r.coerce.optional.list("ports", (port) => port.int())).path).toBe("ports[1]");
    expect(r.coerce.try.list("ports", (port) => port.int(), [1])).toEqual([1]);
    expect(r.coerce.list("ports", (port) => port.try.int())).toEqual([80, undefined]);
  });
});

describe("record and keys", () => {
  test.each([
    { a: 1, "b.c": 2 },
    Object.assign(Object.create(null), { a: 1, "b.c": 2 }),
    new Map(Object.entries({ a: 1, "b.c": 2 })),
  ])("read %o", (limits) => {
    const r = over({ limits });
    expect(r.keys("limits")).toEqual(["a", "b.c"]);
    expect(r.record("limits", (limit, key) => [key, limit.path, limit.int()])).toEqual({
      a: ["a", "limits.a", 1],
      "b.c": ["b.c", 'limits["b.c"]', 2],
    });
  });

  test("give a Map's number keys as strings", () => {
    const r = over(new Map([[1, "a"]]));
    expect([r.keys(), r.record((item, key) => [key, item.path, item.string()])]).toEqual([
      ["1"],
      { 1: ["1", "[1]", "a"] },
    ]);
  });

  test("keep __proto__ as an own key", () => {
    const record = over(JSON.parse('{"__proto__":{"admin":true}}')).record((item) => item.value());
    expect(Object.entries(record)).toEqual([["__proto__", { admin: true }]]);
    expect(Object.getPrototypeOf(record)).toBe(Object.prototype);
  });

  test("refuse what they would read only in part", () => {
    const clash = new Map<unknown, number>().set(1, 1).set("1", 2);
    for (const value of [[1], "ab", new Date(), new Set([1]), clash, new Map([[{}, 1]])]) {
      expect(failure(() => over(value).record((item) => item.value())).code).toBe("type");
      expect(failure(() => over(value).keys()).code).toBe("type");
    }
  });

  test("say why a Set will not do", () => {
    expect(failure(() => over({ a: new Set() }).keys("a")).message).toBe('"a" is iterable; expected an object');
  });

  test("read process.env", () => {
    expect(over(process.env).keys()).toEqual(Object.keys(process.env));
  });
});

describe("at", () => {
  test("goes through missing keys, and fails only at the read", () => {
    const city = over({ user: {} }).at("user").at("home").at(["city", 0]);
    expect([city.path, city.has(), city.kind(), city.value()]).toEqual([
      "user.home.city[0]",
      false,
      "missing",
      undefined,
    ]);
    expect(failure(() => city.string("name"))).toMatchObject({
      code: "missing",
      keys: ["user", "home", "city", 0, "name"],
      message: 'Cannot read "user.home.city[0].name": "user.home" is missing',
    });
  });

  test("keeps its place when the caller reuses the array path", () => {
    const path = ["a"];
    const a = over({ a: 1, b: 2 }).at(path);
    path[0] = "b";
    expect([a.path, a.int()]).toEqual(["a", 1]);
  });
});

describe("json", () => {
  test("reads on inside the text, with paths from the root", () => {
    const body = over({ event: { body: `\uFEFF${JSON.stringify({ inner: '{"naem":[1]}' })}` } }).json("event.body");
    expect(body.json("inner").int("naem[0]")).toBe(1);
    expect(body.at("inner").json().keys()).toEqual(["naem"]);
    expect(failure(() => body.json("inner").int("name")).message).toBe(
      '"event.body.inner.name" is missing; did you mean "naem"?',
    );
  });

  test.each(["{secret", "", 5, {}, null])("refuses %o without quoting it", (body) => {
    const error = failure(() => over({ body }).json("body"));
    expect(error).toMatchObject({ code: "type", path: "body" });
    expect(error.message).toMatch(/^"body" is (null|an? \w+); expected JSON text$/);
    expect(error.cause).toBeUndefined();
  });

  test("has nothing below it when excused", () => {
    expect(failure(() => over({}).json("body")).code).toBe("missing");
    for (const body of [over({}).optional.json("body"), over({ body: "{" }).try.json("body")]) {
      expect([body.kind(), body.string(), body.int("a", 3)]).toEqual(["missing", undefined, 3]);
    }
  });
});

describe("value, has and kind", () => {
  test.each([
    [null, "null"],
    [[], "array"],
    [new Map(), "map"],
    [new Date(NaN), "date"],
    [new Set(), "object"],
    ["", "string"],
    [0, "number"],
    [0n, "bigint"],
    [false, "boolean"],
    [Symbol(), "symbol"],
    [() => 1, "function"],
    [undefined, "undefined"],
  ])("%o is of kind %s", (value, kind) => {
    const r = over({ a: [value] });
    expect([r.has("a[-1]"), r.kind("a[0]"), r.at("a[0]").kind()]).toEqual([true, kind, kind]);
    expect(r.value("a.0")).toBe(value);
  });

  test.each(["b", "a.length", "toString", "constructor", "__proto__"])("%s is missing", (path) => {
    const r = over({ a: "text" });
    expect([r.has(path), r.kind(path), r.value(path)]).toEqual([false, "missing", undefined]);
  });

  test("are about the data itself without a path", () => {
    const r = over(null);
    expect([r.has(), r.kind(), r.value(), r.path]).toEqual([true, "null", null, ""]);
  });
});
