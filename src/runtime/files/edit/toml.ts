import { bracketed, entryText, type Style } from "../brackets.js";
import type { Entry, Outline, Range } from "../outline.js";
import type { Sections } from "../toml/outline.js";
import { headerName, TOML_STYLE, takesHeaders, tomlSections } from "../toml/write.js";
import { isTable } from "../values.js";
import type { Draft } from "./draft.js";
import { FlowEditor } from "./flow.js";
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

  constructor(private readonly draft: Draft) {
    this.style = { ...TOML_STYLE, colon: /^[ \t]*[\w.-]+( *= *)/m.exec(draft.text)?.[1] === "=" ? "=" : " = " };
    this.flow = new FlowEditor(draft, this.style);
  }

  outgrows({ layout, kind }: Outline, value: unknown): boolean {
    return layout === "sections" && !(kind === "table" ? isTable(value) : Array.isArray(value) && takesHeaders(value));
  }

  replace({ entry: { value: old } }: Site, value: unknown): void {
    const text = typeof value === "string" && requoted(value, this.draft.text.slice(old.start, old.start + 3));
    this.draft.replace(old.start, old.end, text || bracketed(value, this.style));
  }

  restructure({ entry, keys }: Site, changes: Restructuring): void {
    const node = entry.value as Sections;
    if (node.layout === "flow") {
      this.flow.restructure(node, changes);
      return;
    }
    for (const removed of changes.removed) this.remove(removed);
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

  private remove(entry: Entry): void {
    const { draft } = this;
    for (const part of entry.value.layout === "sections" ? (entry.value as Sections).parts : [entry]) {
      draft.cutLines(part, entry);
      if (!this.isHeader(part)) continue;
      // One blank line that set the section apart goes with it.
      const [start, end] = [draft.lineStart(part.start), draft.nextLine(part.end)];
      const blank = start > 0 ? draft.lineStart(start - 1) : end;
      draft.cut(blank, draft.skip(/[ \t]*\r?\n/y, blank));
    }
  }

  /** The start of the line at `offset`, or of the comment lines right above it. */
  private aboveComments(offset: number): number {
    const { draft } = this;
    let start = draft.lineStart(offset);
    while (start > 0 && draft.commentIn({ start: draft.lineStart(start - 1), end: start })) {
      if (draft.restOfLine(draft.lineStart(start - 1)) === undefined) break;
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
    const pairs = items
      .map((item) => (isSection(item) ? "" : `${start}${entryText(item.key, item.value, style)}\n`))
      .join("");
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
