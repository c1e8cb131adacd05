/** A stretch of a text, from `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}

/** A value's place in its text. Every format is outlined in these terms, for `locate` and for edits. */
export interface Outline extends Range {
  kind: "leaf" | "table" | "list" | "alias";
  /**
   * How a container is written: in brackets, by YAML's indentation, as TOML's headers and dotted keys, or as a text's
   * documents. One without a layout has no delimiters of its own, as the pair in `[a: 1]` has none.
   */
  layout?: "flow" | "block" | "sections" | "documents" | undefined;
  /** In the text's order, with duplicates and merge keys. */
  entries: Entry[];
  /** A YAML tag, as it is written. */
  tag?: string;
  /** Whether a document stands under `%YAML 1.1`. */
  isYaml11?: true;
  /** What an alias stands for. */
  target?: Outline | undefined;
  /** The result of `fieldsOf`. */
  fields?: Map<string, Entry>;
}

/** A key or a list's item, with its value. It starts at the key, or at a YAML item's dash. */
export interface Entry extends Range {
  /** Undefined for an item and for a merge key. */
  key: string | undefined;
  /** Where the key is written: TOML repeats a table's key in each header below it. */
  names: Range[];
  /** In YAML, the offset after the colon or dash and the value's anchor and tag. */
  lead?: number | undefined;
  value: Outline;
}

/** A whole text: its documents' values, the list of their outlines, and its comments in order. */
export interface TextOutline {
  values: unknown[];
  documents: Outline;
  comments: Range[];
}

/** A list's item that is nothing but its value. */
export function itemOf(value: Outline): Entry {
  return { start: value.start, end: value.end, key: undefined, names: [], value };
}

/** The outline of a text without documents, for a format's reader to fill. */
export function emptyOutline(text: string): TextOutline {
  const documents: Outline = { kind: "list", layout: "documents", start: 0, end: text.length, entries: [] };
  return { values: [], documents, comments: [] };
}

/** The entries that a table's merge keys bring in. Of two with one key, the first counts. */
export function inheritedBy(table: Outline): Map<string, Entry> {
  const sources = table.entries
    .filter(({ key }) => key === undefined)
    .map(({ value }) => value.target ?? value)
    .flatMap((source) => (source.kind === "list" ? source.entries.map(({ value }) => value.target ?? value) : source));
  return new Map(sources.reverse().flatMap((source) => [...fieldsOf(source)]));
}

/** The entry that gives each key of a table its value. */
function fieldsOf(table: Outline): Map<string, Entry> {
  if (!table.fields) {
    table.fields = inheritedBy(table);
    for (const entry of table.entries) if (entry.key !== undefined) table.fields.set(entry.key, entry);
  }
  return table.fields;
}

/** The entry under `key`, through an alias or a merge key too. */
export function entryAt(outline: Outline, key: PropertyKey): Entry | undefined {
  const node = outline.target ?? outline;
  if (node.kind === "table") return fieldsOf(node).get(String(key));
  if (typeof key === "number") return node.entries.at(key);
  return /^(0|[1-9]\d*)$/.test(String(key)) ? node.entries[Number(key)] : undefined;
}
