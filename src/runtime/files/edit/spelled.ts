import { equals } from "../../tree/equals.js";
import { entryAt, type Outline } from "../formats/outline.js";
import { isTable, put, tags, Verbatim } from "../formats/values.js";

// Text that needs no quotes anywhere in YAML. To a YAML 1.1 reader, `yes` and `"yes"` are not the same.
const WORD = /^[\w.][\w.:+/-]*$/;

/** A container with `change` applied to each child, or a leaf as it is. */
export function mapChildren(value: unknown, change: (child: unknown, key: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  if (!isTable(value)) return value;
  const result = {};
  for (const key of Object.keys(value)) put(result, key, change(value[key], key));
  return result;
}

/** A leaf's text where it can stand anywhere on a line, if there is one. */
function spelling(value: unknown, source: string): string | undefined {
  if (typeof value === "string") return source === value && WORD.test(value) ? source : undefined;
  return value === null || /^[|>]|\n/.test(source) ? undefined : source;
}

/** A copy of a text's value in which numbers, dates and YAML's words have their spelling there, and all their tags. */
export function spelled(value: unknown, outline: Outline | undefined, text: string): unknown {
  if (!outline) return value;
  const { start, end, tag } = outline.target ?? outline;
  if (Array.isArray(value) || isTable(value)) {
    const copy = mapChildren(value, (child, key) => spelled(child, entryAt(outline, key)?.value, text));
    if (tag) tags.set(copy as object, tag);
    return copy;
  }
  const source = spelling(value, text.slice(start, end));
  if (tag) return new Verbatim(`${tag} ${source ?? JSON.stringify(value)}`, value);
  return source === undefined || (typeof value !== "string" && source === String(value))
    ? value
    : new Verbatim(source, value);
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
