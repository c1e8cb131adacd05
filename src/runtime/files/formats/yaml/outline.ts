import type { CST, Pair, ParsedNode, YAMLSeq } from "yaml";
import type { Fail } from "../../error.js";
import { parser } from "../../modules.js";
import { type Entry, emptyOutline, itemOf, type Outline, type TextOutline } from "../outline.js";
import { compose } from "./compose.js";
import { isPlaceholder } from "./placeholder.js";
import { isMergeKey, YamlReader } from "./read.js";

type ParsedPair = Pair<ParsedNode, ParsedNode | null>;

/** The dashes, colons, question marks, anchors and tags among some tokens. */
function marks(tokens: CST.SourceToken[] | undefined): CST.SourceToken[] {
  return tokens?.filter(({ type }) => type.endsWith("-ind") || type === "anchor" || type === "tag") ?? [];
}

function endOf(token: CST.SourceToken | undefined): number | undefined {
  return token && token.offset + token.source.length;
}

function tagText(tag: string): string {
  const short = tag.replace(/^tag:yaml\.org,2002:/, "!!");
  return short.startsWith("!") ? short : `!<${tag}>`;
}

class YamlOutliner {
  private readonly anchored = new Map<ParsedNode, Outline>();
  private readonly yaml = parser("yaml");

  constructor(
    private readonly text: string,
    private readonly reader: YamlReader,
  ) {}

  /** The outline of a node that the reader has read. One that has no text stands at `lead`. */
  outline(node: ParsedNode | null, lead: number): Outline {
    // The items of a `%YAML 1.1` document's `!!omap` are bare pairs, without a range.
    const [start, end] = node?.range && node.range[1] > node.range[0] ? node.range : [lead, lead];
    const outline: Outline = { kind: "leaf", start, end, entries: [] };
    if (node?.anchor) this.anchored.set(node, outline);
    if (node?.tag) outline.tag = tagText(node.tag);
    if (this.yaml.isAlias(node)) {
      outline.kind = "alias";
      outline.target = this.anchored.get(this.reader.targets.get(node) as ParsedNode);
    } else if (this.yaml.isCollection(node) && !isPlaceholder(node)) {
      outline.kind = this.yaml.isMap(node) ? "table" : "list";
      outline.layout = node.flow ? node.srcToken && "flow" : "block";
      outline.entries = this.yaml.isMap(node) ? node.items.map((pair) => this.pair(pair)) : this.items(node);
      // A block's own range takes in the comments after it.
      if (outline.layout !== "flow") {
        outline.start = outline.entries[0]?.start ?? start;
        outline.end = outline.entries.at(-1)?.end ?? end;
      }
    } else if (this.yaml.isScalar(node) && node.srcToken?.type === "block-scalar") {
      // The blank lines after a block of text are its own only where they are part of its value.
      const keeps = /(^|\n\s*)\n$/.test(node.source) && node.srcToken.source !== "";
      outline.end = keeps ? end - 1 : start + this.text.slice(start, end).trimEnd().length;
    }
    return outline;
  }

  private pair({ key, value, srcToken }: ParsedPair): Entry {
    const before = marks(srcToken?.start);
    const name = this.outline(key, endOf(before.at(-1)) ?? key.range[0]);
    const lead = endOf(marks(srcToken?.sep).at(-1));
    const outline = this.outline(value, lead ?? name.end);
    const text = isMergeKey(key) ? undefined : this.reader.keyText(key);
    return { start: before[0]?.offset ?? name.start, end: outline.end, key: text, names: [name], lead, value: outline };
  }

  private items(list: YAMLSeq.Parsed): Entry[] {
    const sources = ((list.srcToken as CST.BlockSequence | undefined)?.items ?? []).map(({ start }) => marks(start));
    // A comment between a block's items can be an item of the syntax tree.
    const leads = list.flow ? sources : sources.filter((tokens) => tokens.length > 0);
    return list.items.map((item, index) => {
      const lead = endOf(leads[index]?.at(-1));
      const value = this.outline(item, lead ?? list.range[0]);
      return { ...itemOf(value), start: leads[index]?.[0]?.offset ?? value.start, lead };
    });
  }
}

/** The outline of valid YAML. A document's entry starts at its `---`. */
export function outlineYaml(text: string, fail: Fail): TextOutline {
  const outline = emptyOutline(text);
  const reader = new YamlReader(text, fail);
  const outliner = new YamlOutliner(text, reader);
  for (const { contents, range, directives } of compose(text, fail, outline.comments)) {
    outline.values.push(reader.read(contents));
    const value = outliner.outline(contents, contents?.range[0] ?? range[0]);
    if (directives.yaml.version === "1.1") value.isYaml11 = true;
    outline.documents.entries.push({ ...itemOf(value), start: Math.min(range[0], value.start) });
  }
  return outline;
}
