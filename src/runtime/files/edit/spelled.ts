import { equals } from "../../tree/equals.js";
import { entryAt, type Outline } from "../outline.js";
import { isTable, put, Verbatim } from "../values.js";

function mapChildren(value: unknown, change: (child: unknown, key: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  if (!isTable(value)) return value;
  const result = {};
  for (const key of Object.keys(value)) put(result, key, change(value[key], key));
  return result;
}

/** A copy of a text's value in which each number and date has the spelling that it has there. */
export function spelled(value: unknown, outline: Outline | undefined, text: string): unknown {
  if (!outline) return value;
  if (typeof value === "number" || typeof value === "bigint" || value instanceof Date) {
    const { start, end } = outline.target ?? outline;
    const source = text.slice(start, end);
    // `!!int "5"` is a number only with its tag.
    return source === String(value) || /^["'|>]/.test(source) ? value : new Verbatim(source, value);
  }
  return mapChildren(value, (child, key) => spelled(child, entryAt(outline, key)?.value, text));
}

/** A copy without spellings, for comparing. TOML's dates are of a class that no other date would equal. */
export function plain(value: unknown): unknown {
  if (value instanceof Verbatim) return plain(value.value);
  return value instanceof Date ? new Date(value.getTime()) : mapChildren(value, plain);
}

/** Whether the text of `old` can stay for `next`: `1.10` serves for 1.1, though not for a `1.1` that is so spelled. */
export function serves(old: unknown, next: unknown): boolean {
  if (next instanceof Verbatim)
    return next.text === (old instanceof Verbatim ? old.text : String(old)) && equals(plain(old), plain(next));
  return equals(plain(old), plain(next));
}
