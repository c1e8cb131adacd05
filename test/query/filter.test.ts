import { describe, expect, test } from "vitest";
import { compileQuery, query, queryEntries, queryFirst, removeAll, updateAll } from "../../src/query.js";
import { failure } from "../support/failure.js";

describe("comparisons", () => {
  test("a bigint compares with numbers, and with a long literal digit for digit", () => {
    const ids = [5n, 5, 9007199254740992n, 9007199254740993n];
    expect(query(ids, "[?@ == 5]")).toEqual([5n, 5]);
    expect(query(ids, "[?@ > 5.5]")).toEqual(ids.slice(2));
    expect(query(ids, "$[?@ == 9007199254740993]")).toEqual([9007199254740993n]);
    expect(query(ids, "[?@ < 9007199254740993]")).toEqual(ids.slice(0, 3));
    expect(query(ids, "[?@ == '5']")).toEqual([]);
  });

  test("a long literal equals the number that JSON.parse makes of it", () => {
    const ids = JSON.parse("[9007199254740993]");
    expect([query(ids, "[?@ == 9007199254740993]"), query(ids, "[?@ < 9007199254740993]")]).toEqual([ids, []]);
  });

  test("strings are ordered and measured by code points", () => {
    expect(query(["😀", "～", "a", ""], "[?@ < '😀']")).toEqual(["～", "a", ""]);
    expect(query(["😀", "ab"], "[?length(@) == 1]")).toEqual(["😀"]);
  });

  test("dates compare by time, and containers by content", () => {
    const dates = [new Date(1), new Date(2), 1];
    expect(query(dates, "[?@ <= $when]", { when: new Date(1) })).toEqual([new Date(1)]);
    expect(query([{ a: [0], b: 1 }, { a: [0] }], "[?@ == $it]", { it: { b: 1, a: [-0] } })).toEqual([{ a: [0], b: 1 }]);
  });

  test("null, false and 0 exist; undefined does not", () => {
    expect(query([{ a: null }, { a: false }, { a: 0 }, { a: undefined }, {}], "[?@.a]")).toHaveLength(3);
  });

  test("length counts the entries of a Map and a Set", () => {
    expect(query([new Set([1]), new Set()], "[?length(@) == 0]")).toEqual([new Set()]);
    expect(query([new Map([[1, 2]]), new Map()], "[?length(@) == 1]")).toEqual([new Map([[1, 2]])]);
  });
});

describe("patterns", () => {
  const whole = (text: string, pattern: string): boolean =>
    query([text], "[?match(@, $pattern)]", { pattern }).length > 0;

  test.each([
    ["a-b", "a\\-b"],
    ["-", "[a\\-z]"],
    ["-", "[-a]"],
    ["-", "[a-]"],
    ["\u2028", "."],
    ["😀", "[^a]"],
    ["aaa", "a{2,}"],
    ["", "(a|)"],
    ["a/b,c", "a/b,c"],
    ["É1", "[\\p{Lu}\\p{Nd}]+"],
    ["a", "^*a"],
  ])("%j matches %j", (text, pattern) => expect(whole(text, pattern)).toBe(true));

  test.each([
    ["\n", "."],
    ["\r", "."],
    ["ab", "a|b"],
    ["a\n", "a"],
  ])("%j does not match %j", (text, pattern) => expect(whole(text, pattern)).toBe(false));

  test.each([
    ["aa", "(a)\\1"],
    ["a", "(?:a)"],
    ["a", "(?=a)a"],
    ["a", "a+?"],
    ["a", "[^]"],
    ["a", "\\p{Letter}"],
    ["a", "\\u0061"],
    ["[", "[[]"],
    ["a", "a)|(b"],
    ["a", "a\\"],
  ])("%j is not matched by %j, which is no I-Regexp", (text, pattern) => expect(whole(text, pattern)).toBe(false));
});

describe("parameters", () => {
  const tricky = "x' || @.name != 'x";
  const data = { users: [{ name: "x" }, { name: "y" }, { name: tricky }, {}] };

  test("stay values, in both spellings and every function", () => {
    const parameters = { name: tricky };
    const text = "users[?@.name == $name]";
    expect(query(data, text, parameters)).toEqual([parameters]);
    expect(query(data, `$.${text}`, parameters)).toEqual([parameters]);
    expect(queryFirst(data, text, parameters)).toEqual(parameters);
    expect(queryEntries(data, text, parameters).map(({ path }) => path)).toEqual(["users[2]"]);
    const copy = structuredClone(data);
    expect(updateAll(copy, `${text}.name`, () => "y", parameters)).toBe(1);
    expect(removeAll(copy, text, { name: "y" })).toBe(2);
  });

  test("are new for each call of a compiled query", () => {
    const named = compileQuery("users[?$name == @.name].name");
    expect([named(data, { name: "x" }), named(data, { name: "y" }), named(data, { name: null })]).toEqual([
      ["x"],
      ["y"],
      [],
    ]);
  });

  test("are no part of the grammar unless they are passed", () => {
    expect(failure(() => query([], String("$[?@ == $name]")))).toMatchObject({ code: "syntax", position: 8 });
  });

  test.each([{}, { name: undefined }, { other: 1 }])("%j lacks one, even where no candidate asks for it", (passed) => {
    expect(failure(() => query([], String("[?@ == $name]"), passed))).toMatchObject({
      code: "missing",
      message: 'Query "[?@ == $name]" lacks a value for $name',
    });
  });

  test.each(["constructor", "__proto__", "toString"])("$%s is not inherited", (name) => {
    expect(failure(() => query([1], `[?@ == $${name}]`, {})).code).toBe("missing");
    expect(query([1, 2], `[?@ == $${name}]`, { [name]: 2 })).toEqual([2]);
  });

  test.each([/x/, ["x"], 1, null])("refuse %o as a pattern, even where no candidate asks for it", (pattern) => {
    for (const text of ["[?match(@, $pattern)]", "$[?@[?!search(@, $pattern)]]"]) {
      expect(failure(() => query([], text, { pattern }))).toMatchObject({
        code: "type",
        message: `Query "${text}" takes the pattern $pattern as a string`,
      });
    }
    expect(query(["x"], "[?match($pattern, @)]", { pattern })).toEqual([]);
  });

  test("are refused as a selector, where they would be taken for a key", () => {
    const byId: unknown = { a: 1, $id: 2 };
    expect(failure(() => query(byId, "[$id]", { id: "a" }))).toMatchObject({ code: "syntax", position: 1 });
    expect(failure(() => query([], String("[?@[a, $id]]"), { id: "a" }))).toMatchObject({ position: 7 });
    expect([query(byId, "[$id]"), query(byId, "[$id]", {}), query(byId, "['$id']", { id: "a" })]).toEqual([
      [2],
      [2],
      [2],
    ]);
  });

  test("leave keys and strings with a dollar alone", () => {
    const schema = { $defs: [{ $ref: "$ref" }, { $ref: "other" }] };
    expect(query(schema, "$defs[?@.$ref == '$ref'].$ref", { ref: "other", defs: 1 })).toEqual(["$ref"]);
  });
});
