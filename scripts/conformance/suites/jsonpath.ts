// The JSONPath Compliance Test Suite, for RFC 9535: values, their order and their normalized paths.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { PathError } from "../../../src/index.js";
import { compileQuery, normalizedPath, query, queryEntries } from "../../../src/query.js";
import type { SuiteResult } from "../index.js";

interface Case {
  name: string;
  selector: string;
  invalid_selector?: true;
  document?: unknown;
  result?: unknown[];
  result_paths?: string[];
  results?: unknown[][];
  results_paths?: string[][];
}

function passes({ selector, document, ...expected }: Case): boolean {
  if (expected.invalid_selector) {
    compileQuery(selector)(document);
    return false;
  }
  const entries = queryEntries(document, selector);
  const actual = [
    query(document, selector),
    entries.map(({ value }) => value),
    entries.map(({ keys }) => normalizedPath(keys)),
  ];
  // Where the RFC leaves the order open, a case lists every order that it allows.
  const paths = expected.results_paths ?? [expected.result_paths];
  return (expected.results ?? [expected.result]).some((values, order) =>
    isDeepStrictEqual(actual, [values, values, paths[order]]),
  );
}

export function run(folder: string): SuiteResult {
  const { tests }: { tests: Case[] } = JSON.parse(readFileSync(join(folder, "cts.json"), "utf8"));
  const failures = tests.flatMap((test) => {
    try {
      return passes(test) ? [] : [`${test.name}: ${test.selector}`];
    } catch (error) {
      const refused = test.invalid_selector && error instanceof PathError && error.code === "syntax";
      return refused ? [] : [`${test.name}: ${error}`];
    }
  });
  return { passed: tests.length - failures.length, failures };
}
