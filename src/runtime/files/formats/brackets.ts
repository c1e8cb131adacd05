import { isTable } from "./values.js";
import { Verbatim } from "./verbatim.js";

/** How a format writes values in brackets: JSON, YAML's flow style, TOML's arrays and inline tables. */
export interface Style {
  leaf(value: unknown): string;
  key(key: string, spelling?: string): string;
  /** Takes the place of the usual text of a leaf that has its own, or of a YAML container with a form. */
  own?(value: unknown): string | undefined;
  colon: string;
  /** Between two entries on one line. */
  comma: string;
  /** Inside the braces of a table on one line. */
  pad: string;
  /** One level of indentation; empty keeps a value on one line. */
  unit: string;
}

/** A table's entry, or without a key a list's item. */
export function entryText(
  { key, value, spelling }: { key: string | undefined; value: unknown; spelling?: string | undefined },
  style: Style,
  newline?: string,
): string {
  return (key === undefined ? "" : style.key(key, spelling) + style.colon) + bracketed(value, style, newline);
}

/** The text of a storable value. `newline` starts each further line; without it, there is only one. */
export function bracketed(value: unknown, style: Style, newline?: string): string {
  const own = style.own?.(value);
  if (own !== undefined) return own;
  if (value instanceof Verbatim) return value.text;
  const isList = Array.isArray(value);
  if (!isList && !isTable(value)) return style.leaf(value);
  const inner = newline && style.unit ? newline + style.unit : undefined;
  const items = isList
    ? value.map((item) => bracketed(item, style, inner))
    : Object.entries(value).map(([key, item]) => entryText({ key, value: item }, style, inner));
  const pad = isList ? "" : style.pad;
  const body = inner ? inner + items.join(`,${inner}`) + newline : pad + items.join(style.comma) + pad;
  return (isList ? "[" : "{") + (items.length > 0 ? body : "") + (isList ? "]" : "}");
}
