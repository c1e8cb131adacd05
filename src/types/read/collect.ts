/**
 * One problem that `collect` found. Its message names the path and the kind of value there, never the value.
 *
 * @example
 * ```ts
 * import { collect, type Issue } from "typath/read";
 *
 * const result = collect(JSON.parse("{}"), (r) => r.int("age"));
 * const issues: Issue[] = result.ok ? [] : result.issues;
 * const paths = issues.map((issue) => issue.path); // => ["age"]
 * ```
 */
export interface Issue {
  /** The path from the root of the data. */
  path: string;
  /** Whether there is no value, or one that does not fit. */
  code: "missing" | "type";
  message: string;
}

/**
 * What `collect` returns: the value, or at least one issue.
 *
 * @example
 * ```ts
 * import { type Collected, collect } from "typath/read";
 *
 * const age: Collected<number> = collect({ age: 41 }, (r) => r.int("age")); // => { ok: true, value: 41 }
 * ```
 */
export type Collected<Value> = { ok: true; value: Value } | { ok: false; issues: Issue[] };
