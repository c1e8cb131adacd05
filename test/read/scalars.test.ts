import { describe, expect, test } from "vitest";
import { failure } from "../support/failure.js";
import { over } from "./support.js";

type Scalar = "string" | "number" | "int" | "bigint" | "boolean";

describe("without coerce", () => {
  test.each<[Scalar, unknown, unknown]>([
    ["string", " a ", " a "],
    ["string", "", ""],
    ["number", -1.5, -1.5],
    ["number", 0, 0],
    ["number", Infinity, Infinity],
    ["int", 0, 0],
    ["int", Number.MIN_SAFE_INTEGER, Number.MIN_SAFE_INTEGER],
    ["bigint", 2n ** 70n, 2n ** 70n],
    ["bigint", 0n, 0n],
    ["bigint", 7, 7n],
    ["boolean", false, false],
    ["boolean", true, true],
  ])("%s takes %o, with a fallback and under every modifier", (type, value, result) => {
    const r = over({ value });
    for (const reader of [r, r.optional, r.try, r.coerce]) {
      expect(reader[type]("value")).toBe(result);
      expect(reader[type]("value", "fallback")).toBe(result);
    }
  });

  test.each<[Scalar, unknown, string]>([
    ["string", 1, "a number; expected a string"],
    ["string", null, "null; expected a string"],
    ["string", ["a"], "an array; expected a string"],
    ["string", Object("a"), "an object; expected a string"],
    ["string", () => "a", "a function; expected a string"],
    ["number", "1", "a string; expected a number"],
    ["number", 1n, "a bigint; expected a number"],
    ["number", NaN, "NaN; expected a number"],
    ["int", 1.5, "a fraction; expected an integer"],
    ["int", 2 ** 53, "out of range; expected an integer"],
    ["int", -Infinity, "out of range; expected an integer"],
    ["int", NaN, "NaN; expected an integer"],
    ["int", true, "a boolean; expected an integer"],
    ["bigint", 2 ** 53, "out of range; expected an integer"],
    ["bigint", "1", "a string; expected an integer"],
    ["boolean", "true", "a string; expected a boolean"],
    ["boolean", 0, "a number; expected a boolean"],
  ])("%s refuses %o", (type, value, message) => {
    const error = failure(() => over({ a: [value] })[type]("a[0]"));
    expect(error).toMatchObject({ code: "type", path: "a[0]", keys: ["a", 0], message: `"a[0]" is ${message}` });
  });
});

describe("with coerce", () => {
  test.each<[Scalar, unknown, unknown]>([
    ["int", " 8080 ", 8080],
    ["int", "8080\r\n", 8080],
    ["int", "+5", 5],
    ["int", "-5", -5],
    ["int", "007", 7],
    ["int", "1e3", 1000],
    ["int", "2.0", 2],
    ["int", 5n, 5],
    ["number", ".5", 0.5],
    ["number", "5.", 5],
    ["number", "-1.5E-2", -0.015],
    ["number", "1.234", 1.234],
    ["bigint", " 9007199254740993 ", 9007199254740993n],
    ["bigint", "+12345678901234567890", 12345678901234567890n],
    ["bigint", "-007", -7n],
    ["bigint", "1e3", 1000n],
    ["string", 8080, "8080"],
    ["string", 0, "0"],
    ["string", false, "false"],
    ["string", 2n ** 64n, "18446744073709551616"],
    ...["true", "TRUE", " Yes ", "on", "1", 1].map((word): [Scalar, unknown, unknown] => ["boolean", word, true]),
    ...["False", "no", "OFF", "0", 0].map((word): [Scalar, unknown, unknown] => ["boolean", word, false]),
  ])("%s converts %o", (type, value, result) => {
    expect(over(value).coerce[type]()).toBe(result);
  });

  const noNumbers = ["", " ", "12px", "80a", "1,5", "1 000", "1_000", "0x10", "0b1", "Infinity", "NaN", "1e999", "e"];
  const others = [null, [], [1], ["true"], {}, new Date(0), Symbol("1"), Object.create(null), NaN];
  test.each<[Scalar, unknown[]]>([
    ["number", [...noNumbers, "--1", "1.2.3", ".", "٣", true]],
    ["int", [...noNumbers, "1.5", "9007199254740993", 2n ** 53n, false]],
    ["bigint", [...noNumbers, "1.5", "1e30", "1n", 2 ** 53, true]],
    ["boolean", ["", "2", 2, "maybe", "truee", "yes no", "null"]],
    ["string", [() => "a"]],
  ])("%s never guesses", (type, values) => {
    for (const value of [...values, ...others]) expect(failure(() => over(value).coerce[type]()).code).toBe("type");
  });
});

describe("oneOf", () => {
  test("takes an option, falsy ones too", () => {
    for (const value of ["", 0, false, null, "info"]) {
      expect(over({ value }).oneOf("value", ["info", "", 0, false, null])).toBe(value);
    }
  });

  test("lists the options, not the value", () => {
    expect(failure(() => over({ level: "loud" }).oneOf("level", ["debug", "info"])).message).toBe(
      '"level" is a string; expected one of debug, info',
    );
  });

  test("tells its options from an array path", () => {
    expect(over("a").oneOf(["a", "b"])).toBe("a");
    expect(over({ a: { b: "x" } }).oneOf(["a", "b"], ["x"])).toBe("x");
    expect(over({}).oneOf(["a", "b"], ["x", "y"], "y")).toBe("y");
  });

  test("converts only with coerce, and keeps letter case", () => {
    expect(failure(() => over("2").oneOf([1, 2])).code).toBe("type");
    expect(over(" +2 ").coerce.oneOf([1, 2])).toBe(2);
    expect(over("0").coerce.oneOf([1, 0])).toBe(0);
    expect(over(2).coerce.oneOf(["1", "2"])).toBe("2");
    expect(over(" false ").coerce.oneOf(["auto", false])).toBe(false);
    expect(over("1").coerce.oneOf([1, "1"])).toBe("1");
    for (const value of ["INFO", {}, " "])
      expect(failure(() => over(value).coerce.oneOf(["info", "", 0])).code).toBe("type");
  });
});
