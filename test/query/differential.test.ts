import fc from "fast-check";
import { query as reference } from "json-p3";
import { expect, test } from "vitest";
import { normalizedPath, query, queryEntries } from "../../src/query.js";

const oneOf = fc.constantFrom;
const join = (...parts: (string | fc.Arbitrary<string>)[]): fc.Arbitrary<string> =>
  fc.tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part))).map((all) => all.join(""));
const list = (item: fc.Arbitrary<string>, minLength: number, maxLength: number, separator = ""): fc.Arbitrary<string> =>
  fc.array(item, { minLength, maxLength }).map((items) => items.join(separator));

const { document } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 3 }, oneOf(0, 1, 2, -1.5, "", "a", "ab", "B", true, false, null), tie("document")),
  document: fc.oneof(
    fc.array(tie("value"), { minLength: 1, maxLength: 4 }),
    fc.dictionary(oneOf("a", "b", "c'"), tie("value"), { noNullPrototype: true }),
  ),
}));

const blank = oneOf("", "", "", " ", "\n");
const integer = fc.integer({ min: -3, max: 3 }).map(String);
const bound = fc.oneof(fc.constant(""), integer);
const singular = join(oneOf("@", "@", "@", "$"), list(oneOf(".a", ".b", "['c\\'']", "[0]", "[-1]"), 0, 2));
const literal = oneOf("0", "1", "2.0", "-15e-1", "'a'", '"ab"', "''", "true", "false", "null");
const pattern = oneOf("'a'", "'a.*'", "'[^a]'", "'\\\\p{Lu}|b'", "'(ab?){1,2}'", "'('");

const { segments } = fc.letrec<Record<string, string>>((tie) => {
  const subquery = join(oneOf("@", "@", "$"), list(tie("segment"), 0, 2));
  const operand = fc.oneof(
    { arbitrary: singular, weight: 3 },
    { arbitrary: literal, weight: 2 },
    join("length(", singular, ")"),
    join(oneOf("count(", "value("), subquery, ")"),
  );
  return {
    test: fc.oneof(
      { maxDepth: 2, depthIdentifier: "query" },
      join(singular, blank, oneOf("==", "!=", "<", "<=", ">", ">="), blank, literal),
      join(operand, oneOf("==", "!=", "<", "<=", ">", ">="), operand),
      join(oneOf("", "!"), subquery),
      // json-p3 turns other values into text before it matches them, against the RFC; so only strings get there.
      singular.chain((text) =>
        join(`${text} >= '' && `, oneOf("match(", "search(", "!match("), `${text},`, pattern, ")"),
      ),
      join(oneOf("(", "!("), tie("test"), ")"),
      join(tie("test"), blank, oneOf("&&", "||"), blank, tie("test")),
    ),
    selector: fc.oneof(
      { maxDepth: 2, depthIdentifier: "query" },
      oneOf("*", "'a'", '"b"', "0", "1", "-1"),
      join(bound, ":", bound, fc.oneof(fc.constant(""), join(":", bound))),
      { arbitrary: join("?", blank, tie("test")), weight: 3 },
    ),
    segment: fc.oneof(
      join(oneOf(".", ".."), oneOf("a", "b", "*")),
      join(oneOf("[", "..["), blank, list(tie("selector"), 1, 2, ", "), "]"),
    ),
    segments: list(tie("segment"), 1, 2),
  };
});

test("generated queries give the values and paths that json-p3 gives, in both spellings", () => {
  let matched = 0;
  fc.assert(
    fc.property(document, segments as fc.Arbitrary<string>, (data, text) => {
      const expected = reference(`$${text}`, data as never);
      const entries = queryEntries(data, `$${text}`);
      expect(entries.map(({ keys }) => keys)).toEqual(expected.locations());
      expect(query(data, `$${text}`)).toEqual(expected.values());
      // The data has no key that the two ways of stepping treat differently.
      if (text.includes("'('")) expect(() => queryEntries(data, text)).toThrow("expected a pattern");
      else expect(queryEntries(data, text)).toEqual(entries);
      for (const { keys, value } of entries.slice(0, 2)) {
        expect(reference(normalizedPath(keys), data as never).values()).toEqual([value]);
      }
      if (entries.length > 0) matched++;
    }),
    { seed: 9535, numRuns: 10_000 },
  );
  expect(matched).toBeGreaterThan(3000);
});
