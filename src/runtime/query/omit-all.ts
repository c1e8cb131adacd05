import type { OmittedAll, QueryList } from "../../types/query/omit-all.js";
import type { LastArgument } from "../../types/query/parameters.js";
import { PathError } from "../path/error.js";
import { REMOVED, refuse } from "../path/write.js";
import { type Branch, findBranches, rebuild } from "./rebuild.js";
import { kindOf } from "./rows.js";

/**
 * A copy of the data without the matches of some queries, and a type without those keys. It shares the untouched
 * branches, and arrays close their gaps. When nothing matches it returns the data.
 *
 * @example
 * ```ts
 * import { omitAll } from "typath/query";
 *
 * const team = { users: [{ name: "Ann", password: "x" }] };
 * const shown = omitAll(team, ["users[*].password"]); // type: { users: { name: string }[] } => { users: [{ name: "Ann" }] }
 * ```
 */
export function omitAll<Data, const List extends readonly string[], const Passed extends unknown[] = []>(
  data: Data,
  queries: QueryList<Data, List>,
  ...parameters: LastArgument<Data, List[number], Passed>
): OmittedAll<Data, List>;
export function omitAll(data: unknown, queries: unknown, parameters?: unknown): unknown {
  if (!Array.isArray(queries)) throw new PathError("type", `Expected an array of queries, found ${kindOf(queries)}`);
  const root = findBranches(data, queries, parameters);
  if (root.isMatch) refuse([], 0, "itself cannot be omitted");
  const keys: PropertyKey[] = [];
  const omit = (branch: Branch): unknown => (branch.isMatch ? REMOVED : rebuild(branch, keys, omit));
  return omit(root);
}
