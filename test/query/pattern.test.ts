import { describe, expect, test } from "vitest";
import { query } from "../../src/query.js";
import { failure } from "../support/failure.js";

/** Whether `text` matches, with the pattern written in the query and with it passed. */
function matches(root: "" | "$", text: string, pattern: string): boolean[] {
  const written = query([text], String(`${root}[?match(@, ${JSON.stringify(pattern)})]`));
  const passed = query([text], String(`${root}[?match(@, $pattern)]`), { pattern });
  return [written.length > 0, passed.length > 0];
}

describe.each([
  ["\\d+", "42", "4a"],
  ["\\D", "a", "1"],
  ["\\w+", "a_1", "é"],
  ["\\W", "-", "a"],
  ["a\\sb", "a\tb", "a-b"],
  ["\\S", "a", " "],
  ["[\\d.]+", "1.5", "1,5"],
  ["[^\\s\\d]", "a", "1"],
  ["(?i)é[a-c]", "ÉB", "EB"],
])("%s", (pattern, fitting, other) => {
  test("works without the root", () => {
    expect([matches("", fitting, pattern), matches("", other, pattern)].flat()).toEqual([true, true, false, false]);
  });

  test("matches nothing in a rooted query, as the RFC demands", () => {
    expect(matches("$", fitting, pattern)).toEqual([false, false]);
  });
});

test("an escaped backslash before a d is no shorthand", () => {
  expect(matches("$", "\\d", "\\\\d")).toEqual([true, true]);
});

test.each(["(", "a+?", "(?:a)", "a(?i)", "\\b", "[\\d-z]", "(a)\\1", "a{2,1}", 1, null])(
  "%j throws where it is written without the root, whatever the data",
  (pattern) => {
    const text = `[?search(@, ${JSON.stringify(pattern)})]`;
    expect(failure(() => query([], String(text)))).toMatchObject({ code: "syntax", position: 12 });
    expect(query(["a"], String(`$${text}`))).toEqual([]);
  },
);

test("an invalid pattern in the data matches nothing", () => {
  expect(query([{ rule: "(" }, { rule: "\\w" }], "[?match('a', @.rule)].rule")).toEqual(["\\w"]);
});

test.each(["", "$"])("^ and $ are anchors, with the root %j", (root) => {
  const found = (pattern: string) => query(["ab", "ba", "^a$"], String(`${root}[?search(@, $pattern)]`), { pattern });
  expect([found("^a"), found("a$"), found("\\^a[$]")]).toEqual([["ab"], ["ba"], ["^a$"]]);
});
