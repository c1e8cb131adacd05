import type { AnyPath } from "../../types/parse.js";
import { column } from "./rows.js";

export function groupBy(rows: readonly unknown[], path: AnyPath): Map<unknown, unknown[]> {
  const groups = new Map<unknown, unknown[]>();
  // A Map tells objects apart by identity, so the first date of each instant stands for the others.
  const dates = new Map<number, Date>();
  for (const [index, value] of column(rows, path).entries()) {
    if (value instanceof Date && !dates.has(+value)) dates.set(+value, value);
    const key = value instanceof Date ? dates.get(+value) : value;
    const group = groups.get(key);
    if (group) group.push(rows[index]);
    else groups.set(key, [rows[index]]);
  }
  return groups;
}
