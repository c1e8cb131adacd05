import { MAX_DEPTH } from "../../limits.js";
import { bracketed, type Style } from "../brackets.js";
import { isAwkward, isTable, numberText, storable } from "../values.js";

/** Whether `JSON.stringify` writes all of `value`, exactly. A cycle ends at the depth limit. */
function isPlain(value: unknown, depth: number): boolean {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return true;
  if (typeof value === "number") return Number.isFinite(value) && !isAwkward(value);
  if (depth === MAX_DEPTH) return false;
  if (Array.isArray(value)) {
    for (const item of value) if (!isPlain(item, depth + 1)) return false;
    return true;
  }
  if (!isTable(value)) return false;
  for (const key in value) if (!isPlain(value[key], depth + 1)) return false;
  return true;
}

/** JSON as `JSON.stringify` lays it out. `unit` is one level of indentation. */
export function jsonStyle(unit: string): Style {
  const leaf = (value: unknown): string =>
    typeof value === "string" ? JSON.stringify(value) : typeof value === "number" ? numberText(value) : String(value);
  return { leaf, key: leaf, colon: unit ? ": " : ":", comma: ",", pad: "", unit };
}

/** Any value as JSON without a final newline, at `JSON.stringify`'s speed where that loses nothing. */
export function stringifyJson(value: unknown, unit: string, sortKeys = false, base?: readonly PropertyKey[]): string {
  if (!sortKeys && isPlain(value, 0)) return JSON.stringify(value, null, unit);
  return bracketed(storable(value, "json", { sortKeys, base }), jsonStyle(unit), "\n");
}
