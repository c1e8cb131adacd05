import type { Collected, Issue } from "../../types/read/collect.js";
import type { Reader as TypedReader } from "../../types/read/reader.js";
import { PathError } from "../path/error.js";
import { tagOf } from "../value/built-in.js";
import { type Report, raise } from "./issue.js";
import { Reader } from "./reader.js";

/**
 * Builds a value from many reads, and reports every problem at once. A failed read returns a stand-in (`""`, `0`,
 * `false`, `[]`) so that the rest can run: keep `build` synchronous and free of side effects.
 *
 * @example
 * ```ts
 * import { collect } from "typath/read";
 *
 * const result = collect(JSON.parse('{ "age": "x" }'), (r) => ({ name: r.string("name"), age: r.int("age") }));
 * const paths = result.ok ? [] : result.issues.map((issue) => issue.path); // => ["name", "age"]
 * ```
 */
export function collect<Data, Value>(data: Data, build: (reader: TypedReader<Data>) => Value): Collected<Value>;
export function collect(data: unknown, build: (reader: never) => unknown): Collected<unknown> {
  // A message names its place, so the reads through one bad parent share an entry.
  const issues = new Map<string, Issue>();
  let report: Report = (issue) => issues.set(issue.message, issue);
  let value: unknown;
  try {
    value = build(new Reader(data, (issue, keys) => report(issue, keys)) as never);
  } catch (error) {
    // After an issue, a crash is most likely a stand-in's doing.
    if (!issues.size) throw error;
  }
  if (tagOf(value) === "Promise") throw new PathError("refused", "Cannot read with an asynchronous callback");
  // Nobody would hear of the issues of a reader that outlives this call.
  report = raise;
  return issues.size ? { ok: false, issues: [...issues.values()] } : { ok: true, value };
}
