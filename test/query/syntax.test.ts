import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { formatPath, PathError } from "../../src/index.js";
import { compileQuery, normalizedPath, query, queryEntries } from "../../src/query.js";
import { parse } from "../../src/runtime/path/parse.js";
import { singularKeys } from "../../src/runtime/query/singular.js";
import { failure } from "../support/failure.js";

const data: unknown = {
  a: [10, 11, 12, 13],
  o: { x: 1, y: 2, "0": "zero", "-1": "minus", "007": "bond", "1:a": "odd", "x,y": "comma", " x ": "blank" },
  "*": "star",
  $: "dollar",
  $ref: "ref",
  $defs: { x: "def" },
  "Born At": 1815,
  "x.y": "dot",
  "": "empty",
  rows: [
    { "content-type": "text", tags: ["p", "q"], größe: 1 },
    { "content-type": "a].b'c", tags: [], größe: 2 },
  ],
};

describe("a path with selectors", () => {
  test.each<[string, unknown[]]>([
    ["", [data]],
    [".", [data]],
    ...["a.*", "a[*]", "a[]", ".a[]", "a.[]", "a.[*]", "a[ * ]", "a[:]"].map((text): [string, unknown[]] => [
      text,
      [10, 11, 12, 13],
    ]),
    ["a[1:3]", [11, 12]],
    ["a[ -2 : ]", [12, 13]],
    ["a[::-2]", [13, 11]],
    ["a[::0]", []],
    ["a[ 1 ]", [11]],
    ["o[ 'x' ]", [1]],
    ["a[0,2]", [10, 12]],
    ["a[ 3 , 0:2, ?@ == 12 ]", [13, 10, 11, 12]],
    ["o['y', \"x\"]", [2, 1]],
    ["o[y, x]", [2, 1]],
    ["o[x\\,y]", ["comma"]],
    ["o[ x ]", ["blank"]],
    ["o[1:a]", ["odd"]],
    ["o[007]", ["bond"]],
    ["..x", [1, "def"]],
    ["rows..[1].größe", [2]],
    ["rows[0]..*", ["text", ["p", "q"], 1, "p", "q"]],
    ["\\*", ["star"]],
    ["['*']", ["star"]],
    ["['$']", ["dollar"]],
    [".$", ["dollar"]],
    ["$ref", ["ref"]],
    ["$defs.*", ["def"]],
    ["Born At", [1815]],
    ["x\\.y", ["dot"]],
    ['[""]', ["empty"]],
    ["rows[?@.content-type == 'text'].größe", [1]],
    ['rows[?@["content-type"] == "a].b\'c"].größe', [2]],
    ["rows[?@.tags.0 == 'p'].größe", [1]],
    ["rows[?@.größe == $.o.y].größe", [2]],
    ["rows[?(@.tags[?@ == 'q'])].größe", [1]],
  ])("%s", (text, expected) => expect(query(data, text)).toEqual(expected));
});

test.each<[path: string, found: unknown]>([
  ["a.length", 4],
  ["a['0']", 10],
  ["o[0]", "zero"],
  ["o[-1]", "minus"],
  ["rows[?@.tags.length == 2].größe", 1],
])("%s steps as a path does, but not after a root", (text, found) => {
  expect(query(data, text)).toEqual([found]);
  expect(query(data, `$.${text}`)).toEqual([]);
});

test.each<[string, number, string]>([
  ["a.", 2, 'a key or "*"'],
  ["a..", 3, 'a key or "*"'],
  ["a...b", 3, 'a key or "*"'],
  ["a[0", 3, '"," or "]"'],
  ["a[b.c]", 3, '"," or "]"'],
  ["a[0]b", 4, '"." or "["'],
  ["a\\", 1, '"." or "["'],
  ["a[0,]", 4, "a selector"],
  ["a['b]", 5, "a closing quote"],
  ["a[?]", 3, "a query, a literal or a function"],
  ["a[?@ = 1]", 5, '"=="'],
  ["$[?(@.b=1)]", 7, '"=="'],
  ["a[?1 = @]", 5, '"=="'],
  ["a[?@ === 1]", 5, '"=="'],
  ["a[?@ !== 1]", 5, '"!="'],
  ["a[?@ =~ /b/]", 5, "match() or search()"],
  ["a[?!@ in [1]]", 6, '"… in …" or "!(… in …)"'],
  ["$.a[?@ in [1]]", 7, 'comparisons joined by "||"'],
  ["a[?@ not in [1]]", 5, '"!(… in …)"'],
  ["a[?@ in (1, 2)]", 8, "a list such as [1, 2] or $name"],
  ["a[?@ in [1 2]]", 11, '"," or "]"'],
  ["a[?@ in [1,]]", 11, "a literal"],
  ["a[?@ in [@.b]]", 9, "a literal"],
  ["a[?@ in $.b[*]]", 8, "a query for one value"],
  ["a[?@ > 1 AND @ < 3]", 9, '"&&"'],
  ["a[?@.b & @.c]", 7, '"&&"'],
  ["a[?@.b or @.c]", 7, '"||"'],
  ["a[?not @.b]", 3, '"!"'],
  ["a[?!b]", 4, 'a query such as @.key, or "("'],
  ["a[?@.b + 1 == 2]", 7, "an operator or the filter's end"],
  ["a[?@.b", 6, '"," or "]"'],
  ["a[?b == 1]", 3, "@.b or 'b'"],
  ["a[?.b == 1]", 3, "@.b"],
  ["a[?@.b == größe]", 10, "@.größe or 'größe'"],
  ["a[?len(@) == 1]", 3, "a value; the functions are length, count, value, match and search"],
  ["a[?@.* == 1]", 3, "a query for one value"],
  ["a[?length(@)]", 12, "a comparison"],
  ["a[?(@.b]", 7, '")"'],
  ["a[?@ == '\\d']", 9, "a closing quote or a valid escape"],
  ["a[9007199254740992:]", 2, "a safe integer"],
  ["$[]", 2, "a selector"],
  ["$[a]", 2, "a selector"],
  ["$.[0]", 2, 'a key or "*"'],
  ["$.0", 2, 'a key or "*"'],
  ["$.a-b", 3, '"." or "["'],
  ["$ ", 1, '"." or "["'],
  [" $.a", 0, '"$"'],
])("%j is malformed at %i", (text, position, what) => {
  expect(failure(() => compileQuery(text))).toMatchObject({
    code: "syntax",
    path: text,
    position,
    message: `Malformed query "${text}" at position ${position}: expected ${what}`,
  });
});

test.each([undefined, null, 1, [["a"]], {}])("%j is no query", (text) => {
  expect(failure(() => query(data, text as never))).toMatchObject({ code: "syntax", message: "Query is no string" });
});

test("singularKeys tells a plain path from a query for many places", () => {
  expect(["", "a.b[0]", "$.a['b'][-1]", "\\*"].map(singularKeys)).toEqual([[], ["a", "b", 0], ["a", "b", -1], ["*"]]);
  for (const text of ["*", "a[]", "a[0:1]", "a[0,1]", "..a", "a[?@]"]) expect(singularKeys(text)).toBeUndefined();
});

const textOf = (pieces: string[]): fc.Arbitrary<string> =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 12, size: "max" });

test("text without selectors has the keys of that path, or is malformed as that path is", () => {
  const attempt = (read: () => unknown): unknown => {
    try {
      return read();
    } catch (error) {
      return (error as PathError).code;
    }
  };
  // What a query reads otherwise: `..`, `[]`, and blanks around an index or a quoted key.
  const special = /\.\.|\[\]|\[\s+[-\d"']|[\d"']\s+\]/;
  const paths = textOf([..."ab01-. []\\'\"\n😀", "[0]", "['", "']"]).filter((text) => !special.test(text));
  fc.assert(
    fc.property(paths, (text) => {
      expect(attempt(() => singularKeys(text))).toEqual(attempt(() => parse(text)));
    }),
    { seed: 9535, numRuns: 20_000 },
  );
});

test("a formatted path and a normalized one are queries for their one place", () => {
  const keys = fc.array(fc.oneof(fc.nat(3), textOf([..."a*$?:,.[]\\'\"@0 \n\0\x7f😀"])), { maxLength: 3 });
  fc.assert(
    fc.property(keys, (path) => {
      const document = path.reduceRight<unknown>(
        (value, key) => (typeof key === "number" ? [...Array(key).fill(0), value] : { [key]: value, other: 0 }),
        "leaf",
      );
      const entry = { path: formatPath(path), keys: path, value: "leaf" };
      expect(queryEntries(document, normalizedPath(path))).toEqual([entry]);
      expect(queryEntries(document, entry.path)).toEqual([entry]);
    }),
    { seed: 9535, numRuns: 3000 },
  );
});

test("arbitrary text gives a result or a PathError with a position", () => {
  const pieces = [..."$@.*[]?(),:!<>-01ae '\"\\\n\ud800😀", "..", "[?", "==", "&&", "||", "$x", "null", "\\u", "rows"];
  const calls = ["length(", "count(", "match(", "search(", "value("];
  const starts = fc.constantFrom("", "$", "a[?", "$..[?@", "$[?match(@,'");
  const rest = fc.oneof(textOf([...pieces, ...calls]), fc.string({ unit: "binary" }));
  const outcomes = { results: 0, errors: 0 };
  fc.assert(
    fc.property(starts, rest, fc.constantFrom("", "]", "')]"), (...parts) => {
      const text = parts.join("");
      try {
        query(data, text);
        outcomes.results++;
      } catch (error) {
        outcomes.errors++;
        if (!(error instanceof PathError)) throw error;
        return error.code === "syntax" && error.position !== undefined && error.position <= text.length;
      }
      return true;
    }),
    { seed: 9535, numRuns: 50_000 },
  );
  expect(Math.min(outcomes.results, outcomes.errors)).toBeGreaterThan(2000);
});
