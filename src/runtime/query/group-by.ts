import type { Get } from "../../types/path/get.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import { isDate } from "../value/built-in.js";
import { column } from "./rows.js";

/**
 * Groups rows by their value at a path, in the order of first appearance. Rows without one go under `undefined`.
 *
 * @example
 * ```ts
 * import { groupBy } from "typath/query";
 *
 * const repos = [{ owner: { id: 1 } }, { owner: { id: 2 } }, { owner: { id: 1 } }];
 * const byOwner = groupBy(repos, "owner.id");
 * const owners = [...byOwner.keys()]; // type: number[] => [1, 2]
 * ```
 */
export function groupBy<Row, const P extends AnyPath>(
  rows: readonly Row[],
  path: Path<Row, P>,
): Map<Get<Row, P>, Row[]>;
export function groupBy(rows: readonly unknown[], path: AnyPath): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  // A Map tells objects apart by identity, so the first date of each instant stands for the others.
  const dates = new Map<number, Date>();
  for (const [index, value] of column(rows, path).entries()) {
    if (isDate(value) && !dates.has(value.getTime())) dates.set(value.getTime(), value);
    const key = isDate(value) ? dates.get(value.getTime()) : value;
    const group = groups.get(key);
    if (group) group.push(rows[index]);
    else groups.set(key, [rows[index]]);
  }
  return groups;
}
