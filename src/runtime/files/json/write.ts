import { MAX_DEPTH } from "../limits.js";
import { isAwkward, isTable, numberText, storable, Verbatim } from "../values.js";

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

/** The JSON of a storable value. `unit` is one level of indentation, `newline` what starts each further line. */
export function jsonText(value: unknown, unit: string, newline = "\n"): string {
  if (value instanceof Verbatim) return value.text;
  if (typeof value === "bigint") return String(value);
  if (typeof value === "number") return numberText(value);
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  const [inner, outer, colon] = unit ? [newline + unit, newline, ": "] : ["", "", ":"];
  const items = Array.isArray(value)
    ? value.map((item) => jsonText(item, unit, inner))
    : Object.entries(value).map(([key, item]) => JSON.stringify(key) + colon + jsonText(item, unit, inner));
  const body = items.length > 0 ? inner + items.join(`,${inner}`) + outer : "";
  return Array.isArray(value) ? `[${body}]` : `{${body}}`;
}

/** Any value as JSON without a final newline, at `JSON.stringify`'s speed where that loses nothing. */
export function stringifyJson(value: unknown, unit: string, sortKeys = false, base?: readonly PropertyKey[]): string {
  if (!sortKeys && isPlain(value, 0)) return JSON.stringify(value, null, unit);
  return jsonText(storable(value, "json", sortKeys, base), unit);
}
