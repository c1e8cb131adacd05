import { entryText, type Style } from "../formats/brackets.js";
import type { Entry, Outline } from "../formats/outline.js";
import type { Draft } from "./draft.js";
import type { Item, Restructuring } from "./writer.js";

/** Adds and removes entries between brackets, in any format. New ones are laid out as their neighbours are. */
export class FlowEditor {
  constructor(
    private readonly draft: Draft,
    private readonly style: Style,
  ) {}

  /** With `spreads`, an empty container gets a line for each new entry. */
  restructure(node: Outline, { removed, added }: Restructuring, spreads = false): void {
    const [first, last] = [node.entries[0], node.entries.at(-1)];
    const lastKept = node.entries.findLast((entry) => !removed.has(entry));
    const head = added.get(undefined);
    if (!first || !last) this.fill(node, head ?? [], spreads);
    else if (!lastKept && !head && !this.draft.commentIn(node)) this.draft.cut(node.start + 1, node.end - 1);
    else {
      const trailing = this.commaAfter(last) !== undefined;
      if (head) this.prepend(node, head, lastKept !== undefined, trailing);
      let runStart: number | undefined;
      for (const [index, entry] of node.entries.entries()) {
        const followed = lastKept !== undefined && entry.start < lastKept.start;
        if (!removed.has(entry)) {
          this.keep(node, entry, added.get(entry), followed || trailing);
          continue;
        }
        // Neighbours on one line go as one, or that line would be left blank.
        runStart ??= entry.start;
        const next = node.entries[index + 1];
        if (next && removed.has(next) && this.gap(entry, next)) continue;
        this.remove(runStart, entry, followed, head !== undefined && runStart === first.start);
        runStart = undefined;
      }
    }
  }

  private commaAfter(entry: Entry): number | undefined {
    const at = this.draft.skipComments(entry.end, /\s*/y);
    return this.draft.text[at] === "," ? at : undefined;
  }

  /** What stands between two entries, if that is only a comma and spaces. */
  private gap(entry: Entry, next: Entry | undefined): string | undefined {
    return next && /^ *, *$/.exec(this.draft.text.slice(entry.end, next.start))?.[0];
  }

  private texts(items: Item[], indent: string | undefined, beside?: Entry): string[] {
    const like = beside?.value.entries[0] ? this.draft.text.slice(beside.value.start, beside.value.end) : "";
    // Among a list's items of one line each, a new one takes one line too.
    const oneLine = like !== "" && !like.includes("\n") && items[0]?.key === undefined;
    const style = oneLine && like[0] === "{" ? { ...this.style, pad: like[1] === " " ? " " : "" } : this.style;
    const newline = indent === undefined || oneLine ? undefined : `\n${indent}`;
    return items.map((item) => (item.prefix ?? "") + entryText(item, style, newline));
  }

  private lines(items: Item[], indent: string, comma: boolean, beside?: Entry): string {
    return `${indent}${this.texts(items, indent, beside).join(`,\n${indent}`)}${comma ? "," : ""}\n`;
  }

  /** New entries on the line of `beside`, and what separates them from it. */
  private inline(node: Outline, beside: Entry, items: Item[]): [text: string, separator: string] {
    const gap = this.gap(node.entries[0] as Entry, node.entries[1]);
    const indent = gap ? undefined : this.draft.indentOf(beside.start);
    const separator = gap ?? (indent === undefined ? this.style.comma : `,\n${indent}`);
    return [this.texts(items, indent, beside).join(separator), separator];
  }

  private fill(node: Outline, items: Item[], spreads: boolean): void {
    const { draft, style } = this;
    const inside = draft.text.slice(node.start + 1, node.end - 1);
    const start = node.start + 1 + inside.trimEnd().length;
    if (spreads || inside.includes("\n")) {
      const lineStart = draft.lineStart(node.start);
      const indent = draft.indentOf(node.end - 1) ?? draft.text.slice(lineStart, draft.skip(/[ \t]*/y, lineStart));
      draft.replace(start, node.end - 1, `\n${this.lines(items, indent + (style.unit || "  "), false)}${indent}`);
    } else {
      const pad = node.kind === "table" ? style.pad : "";
      draft.replace(start, node.end - 1, pad + this.texts(items, undefined).join(style.comma) + pad);
    }
  }

  private prepend(node: Outline, items: Item[], followed: boolean, trailing: boolean): void {
    const first = node.entries[0] as Entry;
    const indent = this.draft.indentOf(first.start);
    // Right after the bracket's line, so that a comment above the first entry stays with it.
    const line = this.draft.restOfLine(node.start + 1);
    if (indent !== undefined && line !== undefined) {
      this.draft.insert(line, this.lines(items, indent, followed || trailing, first));
    } else {
      const [text, separator] = this.inline(node, first, items);
      this.draft.insert(first.start, followed ? text + separator : text);
    }
  }

  /** Puts `items` after an entry that stays. `endsWithComma` is for whichever then comes last. */
  private keep(node: Outline, entry: Entry, items: Item[] | undefined, endsWithComma: boolean): void {
    const { draft } = this;
    const comma = this.commaAfter(entry);
    const indent = draft.indentOf(entry.start);
    const line = draft.restOfLine(comma === undefined ? entry.end : comma + 1);
    if (items && indent !== undefined && line !== undefined) {
      if (comma === undefined) draft.insert(entry.end, ",");
      draft.insert(line, this.lines(items, indent, endsWithComma, entry));
      return;
    }
    if (items) draft.insert(entry.end, this.inline(node, entry, items).reverse().join(""));
    if (comma !== undefined && !endsWithComma) draft.cut(comma, comma + 1);
  }

  /** Removes what stands from `start` to the end of `entry`. With `succeeded`, new entries take its place. */
  private remove(start: number, entry: Entry, followed: boolean, succeeded: boolean): void {
    const { draft } = this;
    const comma = this.commaAfter(entry);
    const adjacent = comma === draft.skip(/[ \t]*/y, entry.end);
    if (comma !== undefined && !adjacent) draft.cut(comma, comma + 1);
    const end = adjacent ? comma + 1 : entry.end;
    const line = draft.restOfLine(end);
    const startsLine = draft.indentOf(start) !== undefined;
    if (line !== undefined && startsLine) draft.cut(draft.beforeSpaces(start), line, entry);
    else if (followed && line === undefined) draft.cut(start, draft.skip(/[ \t]*/y, end), entry);
    else draft.cut(succeeded ? start : draft.beforeSpaces(start), end, entry);
  }
}
