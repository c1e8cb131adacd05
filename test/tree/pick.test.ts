import { describe, expect, it } from "vitest";
import { omit, pick } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { frozen, Point } from "./support.js";

type Row = [data: unknown, paths: (string | PropertyKey[])[], result: unknown];
const tag = Symbol("tag");

describe("pick", () => {
  it.each<Row>([
    [{ a: { b: 1, c: 2, d: 3 }, e: 4 }, ["a.b", ["a", "d"]], { a: { b: 1, d: 3 } }],
    [{ a: { b: 1, c: 2 } }, ["a.b", "a"], { a: { b: 1, c: 2 } }],
    [{ lid: null }, ["lid.w"], { lid: null }],
    [{}, ["lid.w", "constructor"], {}],
    [{ lid: { h: 1 } }, ["lid.w"], { lid: {} }],
    [{ lid: "secret" }, ["lid.w"], {}],
    [{ a: undefined }, ["a"], { a: undefined }],
    [[{ a: 1, b: 2, c: 3 }], ["[0].a", "0.b", "[-1].a"], [{ a: 1, b: 2 }]],
    [["a", "b", "c"], ["[1]"], Object.assign([], { 1: "b" })],
    [["a", "b", "c"], ["[-2]"], Object.assign([], { 1: "b", length: 3 })],
    [["a", "b", "c"], ["[-4]"], []],
    [[{ x: 1 }, "text"], ["[0].x", "[-1].x"], Object.assign([{ x: 1 }], { length: 2 })],
    [["a", "b"], ["[-2].x", "[0]"], Object.assign(["a"], { length: 2 })],
    [{ a: { b: 1, c: 2 } }, ["a", "a.b"], { a: { b: 1, c: 2 } }],
    [{ a: "text" }, ["a", "a.b"], { a: "text" }],
    [null, [], null],
    [{ 0: "a", 1: "b" }, ["[1]"], { 1: "b" }],
    [new Point(1, 2), ["x", "sum"], { x: 1, sum: 3 }],
    [
      new Map([
        [1, "a"],
        [2, "b"],
      ]),
      ["[1]", "2"],
      new Map([[1, "a"]]),
    ],
    [{ [tag]: 1, a: 2 }, [[tag]], { [tag]: 1 }],
    [{ a: 1 }, [], {}],
    [{ a: 1 }, [""], { a: 1 }],
    [5, ["a"], undefined],
  ])("of %o takes %o", (data, paths, result) => {
    expect(pick(frozen(data), paths)).toStrictEqual(result);
  });

  it("writes nothing into what a getter gave for an earlier path", () => {
    const data = {
      get fresh() {
        return frozen({ a: 1, b: 2 });
      },
    };
    expect(pick(data, ["fresh", "fresh.a"])).toEqual({ fresh: { a: 1, b: 2 } });
  });

  it("takes, as omit does, a path for each of many rows", () => {
    const rows = frozen(Array.from({ length: 1500 }, (_, id) => ({ id, pin: "x" })));
    const paths = (key: string): string[] => rows.map((_, index) => `[${index}].${key}`);
    const ids = rows.map(({ id }) => ({ id }));
    expect(pick(rows, paths("id"))).toEqual(ids);
    expect(omit(rows, paths("pin"))).toEqual(ids);
    expect(failure(() => pick(rows, paths("."))).code).toBe("syntax");
  });

  it("shares what it picks", () => {
    const data = { a: { b: {} } };
    expect(pick(data, ["a.b"]).a.b).toBe(data.a.b);
  });
});

describe("omit", () => {
  it.each<Row>([
    [{ a: { b: 1, c: 2 }, d: 3 }, ["a.b", "d"], { a: { c: 2 } }],
    [{ a: { b: 1 } }, ["a.b", "a"], {}],
    [{ a: { b: 1 } }, ["a", "a.b"], {}],
    [
      [
        [1, 2],
        [3, 4, 5],
      ],
      ["[0]", "[0][0]", "[1][0]", "[-1][-1]"],
      [[4]],
    ],
    [["a", "b", "c", "d"], ["[0]", "[1]", "1", "[-1]"], ["c"]],
    [Object.assign([], { 0: "a", 2: "c", 3: "d" }), ["[0]"], Object.assign([], { 1: "c", 2: "d" })],
    [[0, { a: 1, b: 2 }], ["[0]", "[1].a"], [{ b: 2 }]],
    [
      new Map([
        [1, "a"],
        [2, "b"],
      ]),
      ["[1]", "2"],
      new Map([[2, "b"]]),
    ],
    [{ [tag]: 1, a: 2 }, ["a"], { [tag]: 1 }],
  ])("of %o drops %o", (data, paths, result) => {
    expect(omit(frozen(data), paths)).toStrictEqual(result);
  });

  it("shares untouched branches, keeps prototypes, and returns the data when nothing is there", () => {
    const data = { kept: {}, point: new Point(1, 2), lid: null as { w: 1 } | null };
    const result = omit(data, ["point.x"]);
    expect(result.kept).toBe(data.kept);
    expect(result.point).toBeInstanceOf(Point);
    expect([Object.keys(result.point), data.point.x]).toEqual([["y"], 1]);
    expect(omit(data, ["lid.w"])).toBe(data);
  });

  it("keeps an error's message and stack, and refuses to copy another built-in object", () => {
    const error = Object.assign(new TypeError("late"), { code: 1, token: "secret" });
    const copy = omit({ error }, ["error.token"]).error;
    expect([copy instanceof TypeError, copy.message, copy.stack]).toEqual([true, "late", error.stack]);
    expect(Object.keys(copy)).toEqual(["code"]);
    expect(failure(() => omit({ bytes: new Uint8Array(2) }, ["bytes[0]"])).message).toBe(
      'Cannot change "bytes[0]": "bytes" is a built-in object, which cannot be copied',
    );
  });

  it("refuses a built-in's inherited key, which would stay in the result", () => {
    const data: unknown = { url: new URL("https://ann:secret@example.org"), pattern: /a/ };
    for (const path of ["url.password", "pattern.source"]) {
      expect(failure(() => omit(data, [path]))).toMatchObject({ code: "refused", path });
    }
    expect(omit(data, ["url.token"])).toBe(data);
  });

  it("refuses the root and an array's length", () => {
    expect(failure(() => omit({} as unknown, [String("")])).code).toBe("refused");
    expect(failure(() => omit([1] as unknown, ["length"])).code).toBe("refused");
  });
});

it.each([pick, omit] as ((data: unknown, paths: unknown) => unknown)[])(
  "%o refuses what is no list of paths",
  (select) => {
    expect(failure(() => select({ a: 1 }, "a")).message).toBe("Expected an array of paths, not a string");
    expect(failure(() => select({ a: 1 }, ["a..b"])).code).toBe("syntax");
    expect(failure(() => select({ a: 1 }, [[["__proto__"]]])).code).toBe("syntax");
  },
);

describe.each([
  ["omit", omit, "omitAll"],
  ["pick", pick, "query"],
] as [string, (data: unknown, paths: unknown) => unknown, string][])("a * in %s", (_, select, instead) => {
  it.each(["users[*].pin", "users.*.pin", "users[*]", "none[*].pin", ["users", "*"]].map((path) => [path]))(
    "is refused on an array: %j",
    (path) => {
      const error = failure(() => select({ users: [{ pin: "secret" }], none: [] }, [path]));
      expect(error.code).toBe("refused");
      expect(error.message).toContain(`is an array: for every element, use ${instead} from typath/query`);
    },
  );

  it("is a plain key in an object", () => {
    expect(select({ "*": 1, a: 2 }, ["*"])).toEqual(select === pick ? { "*": 1 } : { a: 2 });
  });
});
