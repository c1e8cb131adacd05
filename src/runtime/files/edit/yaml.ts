import type { ToStringOptions } from "yaml";
import type { Style } from "../formats/brackets.js";
import { customTag, formOf, forms, yamlTagOf } from "../formats/form.js";
import type { Entry, Outline } from "../formats/outline.js";
import { isTable, put } from "../formats/values.js";
import { flowKey, flowText, yamlText } from "../formats/yaml/write.js";
import type { Draft } from "./draft.js";
import { FlowEditor } from "./flow.js";
import type { Item, Restructuring, Site, Writer } from "./writer.js";
import { addTag, changeTag } from "./yaml-tags.js";

const FLOW_STYLE: Style = { own: flowText, leaf: flowText, key: flowKey, colon: ": ", comma: ", ", pad: " ", unit: "" };

// A key whose value starts on a later line, up to that line's share of the key's indentation.
const PARENT = String.raw`^( *)[^\s-].*:(?: +[&!]\S+)* *\r?\n(?: *\r?\n)*\1`;
const INDENTED_KEY = new RegExp(String.raw`${PARENT}( +)[^\s-]`, "m");
const FIRST_DASH = new RegExp(`${PARENT}( *)- `, "m");

function indented(lines: string, column: number): string {
  return lines.replace(/(?<=^|\n)(?=[^\n])/g, " ".repeat(column));
}

/** Writes changes into YAML. Without `blockText`, a string of several lines is quoted, which fits anywhere. */
export class YamlWriter implements Writer {
  readonly key = flowKey;
  private readonly options: ToStringOptions;
  private readonly flow: FlowEditor;

  constructor(
    private readonly draft: Draft,
    blockText: boolean,
  ) {
    const text = draft.uncommented();
    const indent = INDENTED_KEY.exec(text)?.[2]?.length ?? 2;
    const indentSeq = FIRST_DASH.exec(text)?.[2] !== "";
    this.options = { indent, indentSeq, blockQuote: blockText, defaultKeyType: "PLAIN" };
    this.flow = new FlowEditor(draft, FLOW_STYLE);
  }

  replace({ entry, parent }: Site, value: unknown, keepsTag: boolean): void {
    const { draft } = this;
    const old = entry.value;
    // A tag of YAML's own would force the old type on the new value.
    if (old.tag && !(keepsTag && customTag(old.tag))) changeTag(draft, entry, undefined);
    const quote = typeof value === "string" && !value.includes("\n") ? draft.text[old.start] : undefined;
    const options: ToStringOptions =
      quote === '"' || quote === "'" ? { defaultStringType: quote === '"' ? "QUOTE_DOUBLE" : "QUOTE_SINGLE" } : {};
    if (parent.layout === "documents") this.replaceDocument(old, this.block(value, options));
    else if (parent.layout === "block") this.replaceInBlock(entry, value, options);
    else {
      const colon = entry.key !== undefined && entry.lead === undefined ? ":" : "";
      const text = flowText(value, options);
      draft.replace(old.start, old.end, old.start === old.end ? `${colon} ${text}` : text);
    }
  }

  retag({ entry }: Site, tag: string | undefined): void {
    if (entry.value.tag) changeTag(this.draft, entry, tag);
    else addTag(this.draft, entry, tag as string);
  }

  restructure(site: Site, changes: Restructuring): void {
    const node = site.entry.value;
    if (node.layout === "flow") this.flow.restructure(node, changes);
    else if (node.layout === "block") this.restructureBlock(site, changes);
    else this.restructureDocuments(node, changes);
  }

  private block(value: unknown, options?: ToStringOptions): string {
    return yamlText(value, { ...this.options, ...options });
  }

  private entries(items: Item[]): string {
    const texts = items.map(({ key, value, spelling }) => {
      const holder = key === undefined ? [] : {};
      if (key !== undefined && spelling !== undefined) forms.set(holder, { keys: new Map([[key, spelling]]) });
      put(holder, key ?? "0", value);
      return this.block(holder);
    });
    return texts.join("");
  }

  private column(offset: number): number {
    return offset - this.draft.lineStart(offset);
  }

  private replaceDocument(old: Outline, text: string): void {
    const { draft } = this;
    const startsLine = draft.indentOf(old.start) !== undefined;
    if (old.start === old.end) draft.insert(startsLine ? draft.lineStart(old.start) : draft.nextLine(old.start), text);
    else if (startsLine) draft.replace(draft.lineStart(old.start), old.end, text.slice(0, -1));
    else draft.replace(draft.beforeSpaces(old.start), old.end, `\n${text.slice(0, -1)}`);
  }

  /** The new value's first line goes after the colon or dash, and its other lines after that line's comment. */
  private replaceInBlock(entry: Entry, value: unknown, options: ToStringOptions): void {
    const { draft } = this;
    const { lead, value: old } = entry;
    const column = this.column(entry.start);
    let text =
      entry.key === undefined ? this.block([value], options).slice(1) : this.block({ k: value }, options).slice(2);
    // After an item's anchor or tag, a key on the same line would take that for its own.
    const nested = (isTable(value) || Array.isArray(value)) && Object.keys(value).length > 0;
    const { isFlow } = formOf(value);
    if (nested && !isFlow && !yamlTagOf(value) && entry.key === undefined && draft.text[(lead as number) - 1] !== "-")
      text = `\n ${text}`;
    const first = text.slice(0, text.indexOf("\n"));
    const after = draft.nextLine(old.end);
    // `? key` has no colon yet.
    if (lead === undefined) draft.insert(after, indented(`:${first}\n`, column));
    else if (old.start >= draft.nextLine(lead)) {
      draft.insert(lead, first);
      draft.cutLines(old);
    } else {
      const headerEnd = old.start < old.end ? draft.skip(/[|>][-+\d]*/y, old.start) : old.start;
      const isBlockText = headerEnd > old.start;
      if (isBlockText) draft.cut(draft.nextLine(old.start), after);
      const start = first && old.start > lead ? old.start : lead;
      draft.replace(start, isBlockText ? headerEnd : old.end, start === lead ? first : first.slice(1));
    }
    draft.insert(after, indented(text.slice(first.length + 1), column));
  }

  private restructureBlock({ entry: { value: node, lead }, keys }: Site, { removed, added }: Restructuring): void {
    const { draft } = this;
    const first = node.entries[0] as Entry;
    const column = this.column(first.start);
    // In `- a: 1`, the first entry shares its line with the dash.
    const compact = draft.indentOf(first.start) === undefined;
    const emptied = removed.size === node.entries.length;
    const head = added.get(undefined);
    let opening = head && this.entries(head);
    if (emptied && !head) {
      const empty = node.kind === "list" ? "[]" : "{}";
      if (compact || keys.length === 1) opening = `${empty}\n`;
      else draft.insert(lead as number, ` ${empty}`);
    }
    if (opening) {
      const lines = indented(opening, column).slice(column);
      draft.insert(first.start, emptied ? lines : lines + " ".repeat(column));
    }
    // Whether what follows an entry has to move up to where the block starts.
    let leading = compact || opening !== undefined;
    for (const entry of node.entries) {
      leading &&= removed.has(entry);
      const next = draft.nextLine(entry.end);
      if (leading) draft.cut(entry.start, emptied ? next : draft.skip(/\s*/y, next), entry);
      else if (removed.has(entry)) draft.cutLines(entry, entry);
      // A comment that moved up now stands there, and the entries after it have lines of their own.
      leading &&= !emptied && draft.text[draft.skip(/\s*/y, next)] !== "#";
      const items = added.get(entry);
      if (!items) continue;
      // Comments that are indented further belong to the entry's value.
      const at = draft.skip(new RegExp(`(?: {${column + 1},}#.*\\r?\\n)*`, "y"), next);
      draft.insert(at, indented(this.entries(items), column));
    }
  }

  private restructureDocuments({ entries, end }: Outline, { removed, added }: Restructuring): void {
    const { draft } = this;
    const starts = [...entries.map(({ start }) => draft.lineStart(start)), end];
    for (const [index, start] of starts.entries()) {
      const [entry, items] = [entries[index], added.get(entries[index - 1]) ?? []];
      for (const { value } of items) draft.insert(start, `---\n${this.block(value)}`);
      if (entry && removed.has(entry)) draft.cut(start, starts[index + 1] as number, entry);
      else if (entry && items.length > 0 && !draft.text.startsWith("---", start)) draft.insert(start, "---\n");
    }
  }
}
