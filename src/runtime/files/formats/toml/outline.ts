import type * as tomlPatch from "@decimalturn/toml-patch";
import type { Fail } from "../../error.js";
import { parser } from "../../modules.js";
import { type Entry, emptyOutline, itemOf, type Outline, type Range, type TextOutline } from "../outline.js";
import { parseToml } from "./read.js";

type Block = tomlPatch.TomlDocument["cst"][number];
type Pair = Extract<Block, { equals: number }>;
type Header = Extract<Block, { items: unknown }>;

/** A table, or an array of tables, that headers and dotted keys make up. Its parts can lie all over the text. */
export interface Sections extends Outline {
  /** The stretches that hold it: each a header with its pairs, or a pair with a dotted key. */
  parts: Range[];
  /** In an inline table: the braces around it, whose entries are the pairs between the commas, and so the `parts`. */
  braces?: Outline | undefined;
  header?: Range;
  /** The last pair that gives it a key, and what that pair's dotted key starts with to get to it. */
  lastPair?: Range & { prefix: string };
  fields: Map<string, Entry>;
}

const KEY_PART = /"(?:[^"\\]|\\.)*"|'[^']*'|[^\s."']+/g;

function sections(kind: "table" | "list", { start, end }: Range, braces?: Outline): Sections {
  return { kind, layout: braces ? "flow" : "sections", braces, start, end, entries: [], parts: [], fields: new Map() };
}

class TomlOutliner {
  private readonly lineStarts: number[];

  constructor(private readonly text: string) {
    this.lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  }

  range({ loc: { start, end } }: Pick<Block, "loc">): Range {
    const offset = ({ line, column }: typeof start): number => (this.lineStarts[line - 1] as number) + column;
    return { start: offset(start), end: offset(end) };
  }

  /** Each part of a dotted key, with its place. */
  private names(key: Pair["key"]): (Range & { key: string })[] {
    const { start, end } = this.range(key);
    return Array.from(this.text.slice(start, end).matchAll(KEY_PART), ({ 0: raw, index }, part) => ({
      key: key.value[part] as string,
      start: start + index,
      end: start + index + raw.length,
    }));
  }

  /** The value under a key of `table`; `create` gives it if the key is new. */
  private enter(table: Sections, name: Range & { key: string }, statement: Range, create: () => Outline): Outline {
    let entry = table.fields.get(name.key);
    if (!entry) {
      entry = { start: statement.start, end: statement.end, key: name.key, names: [], value: create() };
      table.fields.set(name.key, entry);
      table.entries.push(entry);
    }
    entry.names.push(name);
    return entry.value;
  }

  private value(node: Pair["value"]): Outline {
    const range = this.range(node);
    if (!("items" in node)) return { kind: "leaf", ...range, entries: [] };
    if (this.text[range.start] === "[") {
      const entries = node.items.map(({ item }) => itemOf(this.value(item as Pair["value"])));
      return { kind: "list", layout: "flow", ...range, entries };
    }
    const table = sections("table", range, { kind: "table", layout: "flow", ...range, entries: [] });
    for (const { item } of node.items) this.pair(table, item as Pair);
    return table;
  }

  pair(section: Sections, pair: Pair): Range {
    const value = this.value(pair.value);
    const statement: Entry = { ...itemOf(value), ...this.range(pair) };
    section.braces?.entries.push(statement);
    let table = section;
    for (const [depth, name] of this.names(pair.key).entries()) {
      if (depth > 0) table.parts.push(statement);
      table.lastPair = { ...this.range(pair), prefix: this.text.slice(statement.start, name.start) };
      const isLast = depth === pair.key.value.length - 1;
      const create = (): Outline => (isLast ? value : sections("table", statement, section.braces));
      table = this.enter(table, name, statement, create) as Sections;
    }
    return statement;
  }

  /** The table that a header opens. `part` is the stretch of the header and its pairs. */
  header(root: Sections, { key }: Header, part: Range): Sections {
    let table = root;
    root.parts.push(part);
    for (const [depth, name] of this.names(key.item).entries()) {
      const appends = depth === key.item.value.length - 1 && this.text.startsWith("[[", part.start);
      table = this.enter(table, name, part, () => sections(appends ? "list" : "table", part)) as Sections;
      table.parts.push(part);
      if (appends) table.entries.push(itemOf(sections("table", part)));
      if (table.kind === "list") {
        table = (table.entries.at(-1) as Entry).value as Sections;
        table.parts.push(part);
      }
    }
    table.header = { ...part };
    return table;
  }
}

/** The outline of valid TOML. */
export function outlineToml(text: string, fail: Fail): TextOutline {
  const outline = emptyOutline(text);
  outline.values.push(parseToml(text, fail));
  const outliner = new TomlOutliner(text);
  const root = sections("table", outline.documents);
  outline.documents.entries.push(itemOf(root));
  const { TomlDocument } = parser("@decimalturn/toml-patch");
  let blocks: Block[];
  try {
    // The package calls `cst` internal, so package.json pins its version. It has no dependencies that could drift.
    blocks = new TomlDocument(text).cst;
  } catch {
    // The two parsers draw the line of what is valid a little differently, and this one's message quotes the text.
    return fail(0, "its syntax tree cannot be built", "refused");
  }
  for (const block of blocks) {
    const part = "items" in block ? outliner.range(block.key) : undefined;
    const table = part ? outliner.header(root, block as Header, part) : root;
    for (const row of "items" in block ? block.items : [block]) {
      if ("equals" in row) {
        const { end } = outliner.pair(table, row);
        if (part) part.end = end;
      } else outline.comments.push(outliner.range(row));
    }
  }
  outline.comments.sort((a, b) => a.start - b.start);
  return outline;
}
