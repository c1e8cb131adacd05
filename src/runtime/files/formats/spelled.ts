// A text's data with the spelling of its leaves, and the form of its YAML containers, for writing in the same format.
import { isDate } from "../../value/built-in.js";
import { copyForm, forms } from "./form.js";
import type { FormatName } from "./format.js";
import { spelledLiteral } from "./json/spelling.js";
import { entryAt, type Outline, type TextOutline } from "./outline.js";
import { keepFinerDigits } from "./toml/fine-time.js";
import { isTable, put } from "./values.js";
import { Verbatim } from "./verbatim.js";
import { Placeholder } from "./yaml/placeholder.js";
import { keySpelling, type Source, spelledScalar } from "./yaml/spelling.js";

interface Speller extends Source {
  format: FormatName;
  /** A document that is all in brackets has no layout to keep. */
  keepsFlow: boolean;
}

/** A container with `change` applied to each child, or a leaf as it is. */
export function mapChildren(value: unknown, change: (child: unknown, key: string | number) => unknown): unknown {
  if (Array.isArray(value)) return value.map(change);
  if (!isTable(value)) return value;
  const result = {};
  for (const key of Object.keys(value)) put(result, key, change(value[key], key));
  return result;
}

/** `mapChildren`, where the copy keeps the form. */
export function mapFormed(value: unknown, change: (child: unknown, key: string | number) => unknown): unknown {
  const copy = mapChildren(value, change);
  if (copy !== value) copyForm(value as object, copy as object);
  return copy;
}

function leaf(value: unknown, node: Outline, speller: Speller): unknown {
  const { text, format, exact } = speller;
  if (format === "yaml") return value instanceof Placeholder ? value : spelledScalar(value, node, speller);
  if (typeof value === "string" && !exact) return value;
  const source = text.slice(node.start, node.end);
  if (format !== "toml") return spelledLiteral(source, value);
  if (isDate(value)) keepFinerDigits(value, source);
  return source === String(value) ? value : new Verbatim(source.replaceAll("\r\n", "\n"), value, { format });
}

function giveForm(copy: object, node: Outline, { text, exact, keepsFlow }: Speller): void {
  const { tag, layout, start, end } = node;
  const keys = new Map<string, string>();
  for (const key of Array.isArray(copy) ? [] : Object.keys(copy)) {
    const entry = entryAt(node, key);
    const spelling = entry && keySpelling(entry, text);
    if (spelling !== undefined) keys.set(key, spelling);
  }
  const isFlow = exact ? keepsFlow && layout === "flow" && !text.slice(start, end).includes("\n") : tag !== undefined;
  forms.set(copy, { tag, isFlow, keys });
}

function spell(value: unknown, outline: Outline | undefined, speller: Speller): unknown {
  if (!outline) return value;
  const node = outline.target ?? outline;
  if (!Array.isArray(value) && !isTable(value)) return leaf(value, node, speller);
  const copy = mapChildren(value, (child, key) => spell(child, entryAt(node, key)?.value, speller));
  if (speller.format === "yaml") giveForm(copy as object, node, speller);
  return copy;
}

/** A copy of a text's documents in which numbers, dates and YAML's words keep their spelling, and with `exact` all does. */
export function spelled(
  { values, documents }: TextOutline,
  text: string,
  format: FormatName,
  exact: boolean,
): unknown[] {
  return values.map((value, index) => {
    const root = documents.entries[index]?.value;
    return spell(value, root, { text, format, exact, isYaml11: root?.isYaml11, keepsFlow: root?.layout !== "flow" });
  });
}

/** The first value in a spelled one, itself included, that passes `test`, and the keys that lead to it. */
export function findIn(
  value: unknown,
  test: (value: unknown) => boolean,
): { found: unknown; keys: (string | number)[] } | undefined {
  if (test(value)) return { found: value, keys: [] };
  for (const [key, child] of Array.isArray(value) ? value.entries() : isTable(value) ? Object.entries(value) : []) {
    const below = findIn(child, test);
    if (below) return { found: below.found, keys: [key, ...below.keys] };
  }
  return undefined;
}
