import { bracketed, entryText, type Style } from "../formats/brackets.js";
import type { Entry, Outline, Range } from "../formats/outline.js";
import type { Sections } from "../formats/toml/outline.js";
import { headerName, TOML_STYLE, takesHeaders, tomlSections } from "../formats/toml/write.js";
import { isTable } from "../formats/values.js";
import type { Draft } from "./draft.js";
import { FlowEditor } from "./flow.js";
import { InlineTables } from "./toml-inline.js";
import type { Item, Restructuring, Site, Writer } from "./writer.js";

/** A string in the quotes that `old` opens with, where they can hold it. */
function requoted(value: string, old: string): string | undefined {
  if (/^('''|""")/.test(old) && value.includes("\n") && !/[^\P{Cc}\n\t]|\\|'''|"""|['"]$/u.test(value)) {
    return `${old}\n${value}${old}`;
  }
  return old.startsWith("'") && !/[\p{Cc}']/u.test(value) ? `'${value}'` : undefined;
}

/** Writes changes into TOML. */
export class TomlWriter implements Writer {
  readonly key = TOML_STYLE.key;
  private readonly style: Style;
  private readonly flow: FlowEditor;
  private readonly inline: InlineTables;

  constructor(private readonly draft: Draft) {
    this.style = { ...TOML_STYLE, colon: /^[ \t]*[\w.-]+( *= *)/m.exec(draft.text)?.[1] === "=" ? "=" : " = " };
    this.flow = new FlowEditor(draft, this.style);
    this.inline = new InlineTables(draft);
  }

  outgrows(outline: Outline, value: unknown): boolean {
    const fits = outline.kind === "table" ? isTable(value) : Array.isArray(value) && takesHeaders(value);
    return outline.layout === "sections" && this.isHeader(outline) && !fits;
  }

  replace({ entry }: Site, value: unknown): void {
    const { parts = [], braces } = entry.value as Partial<Sections>;
    // A table of dotted keys gives way to the value in its first pair: `a.b = 1` becomes `a = 2`.
    const [first, ...others] = parts as Entry[];
    if (first) {
      let last = entry;
      while (last.value !== first.value) last = last.value.entries[0] as Entry;
      this.draft.cut((entry.names[0] as Range).end, (last.names[0] as Range).end);
      if (braces) this.inline.remove(braces, others);
      else this.remove(others);
    }
    const old = (first ?? entry).value;
    const text = typeof value === "string" && requoted(value, this.draft.text.slice(old.start, old.start + 3));
    this.draft.replace(old.start, old.end, text || bracketed(value, this.style));
  }

  restructure({ entry, keys }: Site, changes: Restructuring): void {
    const node = entry.value as Sections;
    if (node.braces) this.inline.restructure(node, node.braces, changes);
    else if (node.layout === "flow") this.flow.restructure(node, changes);
    else this.restructureSections(node, keys, changes);
  }

  finish(): void {
    this.inline.write(this.flow);
  }

  private restructureSections(node: Sections, keys: Site["keys"], changes: Restructuring): void {
    for (const entry of changes.removed) {
      this.remove(entry.value.layout === "sections" ? (entry.value as Sections).parts : [entry], entry);
    }
    if (node.kind === "table") this.addKeys(node, keys, changes);
    else {
      for (const [after, items] of changes.added) {
        const text = items.flatMap(({ value }) => tomlSections(value, [...keys, 0], this.style)).join("\n");
        if (after) this.draft.insert(this.endOf(after.value as Sections), `\n${text}`);
        else this.draft.insert(this.aboveComments(node.start), `${text}\n`);
      }
    }
  }

  private isHeader({ start }: Range): boolean {
    return this.draft.text[start] === "[";
  }

  private remove(parts: Range[], owner?: Entry): void {
    const { draft } = this;
    for (const part of parts) {
      draft.cutLines(part, owner);
      if (!this.isHeader(part)) continue;
      // One blank line that set the section apart goes with it.
      const [start, end] = [draft.lineStart(part.start), draft.nextLine(part.end)];
      const blank = start > 0 ? draft.lineStart(start - 1) : end;
      draft.cut(blank, draft.skip(/[ \t]*\r?\n/y, blank));
    }
  }

  /** The start of the line at `offset`, or of the comment lines right above it, but for a directive to tools. */
  private aboveComments(offset: number): number {
    const { draft } = this;
    let start = draft.lineStart(offset);
    while (start > 0 && draft.commentIn({ start: draft.lineStart(start - 1), end: start })) {
      if (draft.restOfLine(draft.lineStart(start - 1)) === undefined) break;
      if (/^#[:!]/.test(draft.text.slice(draft.lineStart(start - 1), start))) break;
      start = draft.lineStart(start - 1);
    }
    return start;
  }

  /** The offset after a table's last section, and after comment lines that no header follows. */
  private endOf({ parts }: Sections): number {
    const end = this.draft.nextLine((parts.at(-1) as Range).end);
    return this.draft.skip(/(?:[ \t]*#.*\r?\n)+(?![ \t]*[[#])/y, end);
  }

  private addKeys(table: Sections, keys: Site["keys"], { removed, added }: Restructuring): void {
    const { draft, style } = this;
    const { lastPair, header } = table;
    const isRoot = keys.length === 1;
    const dotted = Boolean(lastPair?.prefix);
    // Where tables are written inline, as a package's dependencies are, a new one is too.
    const usesHeaders =
      !dotted && (isRoot || table.entries.some(({ value }) => this.isHeader(value) && value.layout === "sections"));
    const items = [...added.values()].flat();
    const isSection = ({ value }: Item): boolean => usesHeaders && takesHeaders(value);
    const sections = items
      .filter(isSection)
      .flatMap(({ key, value }) => tomlSections(value, [...keys, key as string], style));
    const above = lastPair ?? header;
    const start = above ? (draft.indentOf(above.start) ?? "") + (lastPair?.prefix ?? "") : "";
    const pairs = items.map((item) => (isSection(item) ? "" : `${start}${entryText(item, style)}\n`)).join("");
    // Without a header of its own, a table would vanish with its last key.
    const vanishes = !header && !isRoot && items.length === 0 && removed.size === table.entries.length;

    if (vanishes && dotted)
      draft.insert(draft.nextLine((above as Range).end), `${start.replace(/\s*\.\s*$/, "")}${style.colon}{}\n`);
    else if (above) draft.insert(draft.nextLine(above.end), pairs);
    else if (isRoot && table.parts[0]) draft.insert(this.aboveComments(table.parts[0].start), pairs && `${pairs}\n`);
    else if (isRoot) draft.insert(table.end, pairs);
    else if (pairs || vanishes) sections.unshift(`[${headerName(keys)}]\n${pairs}`);
    if (sections.length === 0) return;
    const gap = (draft.text || pairs) && !(isRoot && /\n\r?\n$/.test(draft.text.slice(-3))) ? "\n" : "";
    draft.insert(isRoot ? table.end : this.endOf(table), gap + sections.join("\n"));
  }
}
