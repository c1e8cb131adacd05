import { describe, expect, test } from "vitest";
import { type FormatName, parse } from "../../src/files.js";
import { failure } from "../support/failure.js";

describe("values", () => {
  test.each<[FormatName, string, unknown]>([
    ["json", '{ /* a */ "a": [1, 2,], // b\n}', { a: [1, 2] }],
    ["json", '{"a":1,"a":2}', { a: 2 }],
    ["json", '{"a":1,"a":2,}', { a: 2 }],
    [
      "json",
      '[9007199254740991, 9007199254740993, "12345678901234567890", 1e20]',
      [2 ** 53 - 1, 2n ** 53n + 1n, "12345678901234567890", 1e20],
    ],
    ["json", "[-12345678901234567890, 0.12345678901234567,]", [-12345678901234567890n, 0.12345678901234566]],
    ["jsonl", '1\n\n  \r\n{"a":12345678901234567890}\n', [1, { a: 12345678901234567890n }]],
    ["jsonl", "", []],
    ["yaml", "", null],
    ["yaml", "---\na: 1\n---\n", { a: 1 }],
    [
      "yaml",
      "id: 12345678901234567890\nn: 5\nno: no\n3.10: x",
      { id: 12345678901234567890n, n: 5, no: "no", "3.10": "x" },
    ],
    ["yaml", "a: &a {x: 1, y: 1}\nb: {y: 2, <<: *a}", { a: { x: 1, y: 1 }, b: { x: 1, y: 2 } }],
    ["yaml", "- &a {x: 1}\n- &b {x: 2, y: 2}\n- <<: [*a, *b]", [{ x: 1 }, { x: 2, y: 2 }, { x: 1, y: 2 }]],
    ["toml", "", {}],
    ["toml", "a.b = 9223372036854775807\n[[c]]\nd = 1", { a: { b: 9223372036854775807n }, c: [{ d: 1 }] }],
  ])("%s: %j", (format, text, value) => expect(parse(text, format)).toStrictEqual(value));

  test("an alias gets a copy of its anchor's value", () => {
    const [first, second] = parse("- &a {x: 1}\n- *a", "yaml") as object[];
    expect(second).toEqual(first);
    expect(second).not.toBe(first);
  });

  test.each<[FormatName, string]>([
    ["json", '{"__proto__": {"x": 1}}'],
    ["json", '{"__proto__": {"x": 1},}'],
    ["yaml", "__proto__: {x: 1}"],
    ["yaml", "<<: {__proto__: {x: 1}}"],
    ["toml", "__proto__.x = 1"],
  ])("__proto__ is an own key in %s: %j", (format, text) => {
    const value = parse(text, format) as object;
    expect(Object.entries(value)).toEqual([["__proto__", { x: 1 }]]);
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });
});

test.each<[string, unknown]>([
  ['// why\n{"a": 1}', { a: 1 }],
  ['["a"]', ["a"]],
  ['["a"]\nb = 1', { a: { b: 1 } }],
  ["# why\n[a]\nb = 1", { a: { b: 1 } }],
  ["a: b = c", { a: "b = c" }],
  ["- 1", [1]],
  ['{"a":1}\n{"a":2}', [{ a: 1 }, { a: 2 }]],
])("without a format, the content of %j decides", (text, value) => expect(parse(text)).toEqual(value));

test.each(["ação", "þýðing", "«\xa0été\xa0»", "····", "Größe", "Ärger über Öl"])(
  "%s in Windows-1252 is read",
  (text) => {
    expect(parse(Buffer.from(`"${text}"`, "latin1"), "json")).toBe(text);
  },
);

describe("errors", () => {
  test.each<[FormatName | undefined, string, string]>([
    ["json", "", "it is empty"],
    ["json", '{\n  "a": SECRET\n}', "line 2, column 8"],
    ["json", '{"a": "SECRET"\n "b": 2}', "line 2, column 2: expected a comma"],
    ["json", '{"a": ["SECRET"', "ends in the middle of a value"],
    ["json", "```json\n1\n```", "Markdown code fence"],
    ["json", "[NaN]", "JSON has no NaN"],
    ["yaml", "a:\u00a0SECRET\nb: 1", "no-break"],
    ["json", "{“a”: 1}", "typographic quote"],
    ["json", '"SECRET"\n2', "loadAll"],
    ["jsonl", '{"a":1}\n{"a":"SECRET"\n{"a":3}\n', "line 2, column 14"],
    ["yaml", "a:\n\tb: SECRET", "line 2, column 1: a tab is used for indentation"],
    ["yaml", "a:\n  b: SECRET\n  b: 2", 'line 3, column 3: duplicate key "a.b"'],
    ["yaml", "a: *SECRET", "no anchor"],
    ["yaml", 'a: "SECRET', "line 1"],
    ["yaml", "a: SECRET\n---\nb: 2", "line 2, column 1: a second document starts here; read them all with loadAll"],
    ["yaml", "&a [*a]", "inside its own anchor"],
    ["toml", 'a = "SECRET"\na = 2', "line 2, column 1: duplicate key"],
    ["toml", "a = SECRET", "line 1, column 5"],
    ["toml", "a = 2026-02-30", "line 1, column 5"],
    [undefined, "<a>SECRET</a>", "looks like XML"],
    [undefined, '{"a": SECRET}', "Invalid JSON"],
    ["xml" as never, "", 'Unknown format "xml"'],
  ])("%s: %j", (format, text, part) => {
    const { message } = failure(() => parse(text, format));
    expect(message).toContain(part);
    expect(message).not.toMatch(/SECRET|\n/);
  });

  test.each<[string, number[], string]>([
    ["gzip", [0x1f, 0x8b, 8, 0], "gzip"],
    ["UTF-32", [0xff, 0xfe, 0, 0, 0x31, 0, 0, 0], "UTF-32"],
    ["cut-off UTF-16", [0xff, 0xfe, 0x31, 0, 0x31], "cut off"],
    ["Windows-1251", [0x22, 0xc3, 0xee, 0xed, 0xe0, 0x22], "neither Unicode nor Windows-1252"],
    ["Shift JIS", [0x22, 0x83, 0x49, 0x83, 0x55, 0x22], "neither Unicode nor Windows-1252"],
    ["two encodings", [0x22, 0xc3, 0xa9, 0xe9, 0x22], "mixed with another encoding"],
  ])("bytes in %s", (_name, bytes, part) => {
    expect(failure(() => parse(Uint8Array.from(bytes), "json")).message).toContain(part);
  });
});

describe("limits", () => {
  const nested = (depth: number): string => "[".repeat(depth) + "]".repeat(depth);

  test.each<[FormatName, string]>([
    ["json", ""],
    ["jsonl", ""],
    ["yaml", ""],
    ["toml", "a = "],
  ])("%s takes deep data, and refuses more than 1,000 levels", (format, prefix) => {
    expect(JSON.stringify(parse(prefix + nested(500), format))).toContain(nested(500));
    for (const depth of [1001, 1_000_000])
      expect(failure(() => parse(prefix + nested(depth), format)).code).toBe("limit");
  });

  test("an anchor may be used thousands of times", () => {
    expect(parse(`- &a {x: 1, y: [2]}\n${"- *a\n".repeat(9999)}`, "yaml")).toHaveLength(10_000);
  });
});
