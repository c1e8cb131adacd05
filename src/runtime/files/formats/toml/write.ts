import { isDate } from "../../../value/built-in.js";
import { entryText, type Style } from "../brackets.js";
import { isTable, numberText } from "../values.js";

function leaf(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
  if (isDate(value)) return value.toISOString().replace(/\.000(?!\d)/, "");
  if (typeof value !== "number") return String(value);
  return Number.isFinite(value) ? numberText(value) : String(value).toLowerCase().replace("infinity", "inf");
}

export const TOML_STYLE: Style = {
  leaf,
  key: (key) => (/^[\w-]+$/.test(key) ? key : leaf(key)),
  colon: " = ",
  comma: ", ",
  pad: " ",
  unit: "",
};

/** Whether a value can stand under headers: a table, or an array of them. */
export function takesHeaders(value: unknown): boolean {
  return isTable(value) || (Array.isArray(value) && value.length > 0 && value.every(isTable));
}

/** `a.b` for the keys of a table. A header leaves out the indexes of arrays. */
export function headerName(keys: readonly (string | number)[]): string {
  return keys.flatMap((key) => (typeof key === "string" ? [TOML_STYLE.key(key)] : [])).join(".");
}

/** The sections of a value that `takesHeaders` and stands at `keys`. Each ends with a newline. */
export function tomlSections(value: unknown, keys: readonly (string | number)[], style = TOML_STYLE): string[] {
  if (Array.isArray(value)) return value.flatMap((table, index) => tomlSections(table, [...keys, index], style));
  const entries = Object.entries(value as object);
  const pairs = entries.flatMap(([key, item]) =>
    takesHeaders(item) ? [] : `${entryText({ key, value: item }, style)}\n`,
  );
  const below = entries.flatMap(([key, item]) => (takesHeaders(item) ? tomlSections(item, [...keys, key], style) : []));
  const name = headerName(keys);
  if (name && typeof keys.at(-1) === "number") return [`[[${name}]]\n${pairs.join("")}`, ...below];
  // A table that only holds others needs no header of its own.
  if (pairs.length === 0 && below.length > 0) return below;
  return [(name && `[${name}]\n`) + pairs.join(""), ...below];
}
