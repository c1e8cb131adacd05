/** A stretch of a text, from `start` up to `end`. */
export interface Range {
  start: number;
  end: number;
}

/** A value's place in its text. Every format is outlined in these terms, for `locate` and for edits. */
export interface Outline extends Range {
  kind: "leaf" | "table" | "list" | "alias";
  /** How a container is written: in brackets, by YAML's indentation, or as TOML's headers and dotted keys. */
  layout?: "flow" | "block" | "sections";
  /** In the text's order, with duplicates and merge keys. */
  entries: Entry[];
  /** What an alias stands for. */
  target?: Outline;
  /** The entries that a YAML merge key brings in; the first of a key counts. */
  inherited?: Entry[];
}

/** A key or a list's item, with its value. It starts at the key, or at a YAML item's dash. */
export interface Entry extends Range {
  /** Undefined for an item and for a merge key. */
  key: string | undefined;
  /** The key's own text, where that can be replaced by another. */
  name?: Range | undefined;
  value: Outline;
}

/** The outline of a whole text. */
export interface TextOutline {
  documents: Entry[];
  comments: Range[];
}
