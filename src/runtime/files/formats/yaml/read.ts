import type { Alias, ParsedNode, YAMLMap } from "yaml";
import { spell } from "../../../path/format.js";
import type { Fail } from "../../error.js";
import { MAX_DEPTH, TOO_DEEP } from "../../limits.js";
import { parser } from "../../modules.js";
import { bracketed } from "../brackets.js";
import { jsonStyle } from "../json/write.js";
import { isTable, put } from "../values.js";
import { compose } from "./compose.js";
import { lacksLastNewline } from "./last-block.js";
import { isPlaceholder, Placeholder } from "./placeholder.js";
import { scalarValue } from "./scalar.js";
import { losesColon, ODD_SPACE } from "./slips.js";

/** What the aliases of one text may add to it, in values. */
const MAX_EXPANSION = 1_000_000;
/** A string counts as one more value for so many of its characters. */
const CHARACTERS_PER_VALUE = 100;

/** Whether a key is the merge key. A `%YAML 1.1` document has it as a symbol. */
export function isMergeKey(key: ParsedNode): boolean {
  return parser("yaml").isScalar(key) && key.type === "PLAIN" && key.source === "<<" && !key.tag?.endsWith(":str");
}

/** Turns syntax trees into values. Each alias gets a copy, so that changing one place never changes another. */
export class YamlReader {
  /** The node that each alias stands for. */
  readonly targets = new Map<Alias, ParsedNode>();
  /** The text of each key that is an alias or a collection. */
  private readonly oddKeys = new Map<ParsedNode, string>();
  private readonly anchors = new Map<string, ParsedNode>();
  private readonly open = new Set<ParsedNode>();
  private readonly keys: (string | number)[] = [];
  private readonly yaml = parser("yaml");
  private outermostAlias: Alias.Parsed | undefined;
  private expansion = 0;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly fail: Fail,
  ) {}

  /** The value of one document. */
  read(contents: ParsedNode | null): unknown {
    this.anchors.clear();
    return this.value(contents);
  }

  /** A key of a document that was read. A scalar keeps its spelling: `3.10` is not `3.1`. */
  keyText(key: ParsedNode): string {
    return this.yaml.isScalar(key) ? key.source : (this.oddKeys.get(key) as string);
  }

  private value(node: ParsedNode | null): unknown {
    if (!node) return null;
    if (this.yaml.isAlias(node)) return this.expand(node);
    if (this.outermostAlias) this.charge(node, this.outermostAlias);
    else if (node.anchor) this.anchors.set(node.anchor, node);
    if (this.yaml.isScalar(node)) {
      if (node.type === "PLAIN" && losesColon(this.text, node)) {
        this.fail(node.range[0] + node.source.indexOf(":") + 1, ODD_SPACE);
      }
      const value = scalarValue(node);
      return typeof value === "string" && lacksLastNewline(this.text, node) ? value.replace(/\n$/, "") : value;
    }
    if (isPlaceholder(node)) return new Placeholder(this.text.slice(node.range[0], node.range[1]));
    if (++this.depth > MAX_DEPTH) this.fail((this.outermostAlias ?? node).range[0], TOO_DEEP, "limit");
    if (node.anchor) this.open.add(node);
    const result = this.yaml.isMap(node) ? this.table(node) : node.items.map((item, index) => this.child(index, item));
    this.open.delete(node);
    this.depth--;
    return result;
  }

  private child(key: string | number, node: ParsedNode | null): unknown {
    this.keys.push(key);
    // A `%YAML 1.1` document's `!!omap` and `!!pairs` are lists of bare pairs.
    const value = this.yaml.isPair(node) ? this.table({ items: [node] } as never) : this.value(node);
    this.keys.pop();
    return value;
  }

  private charge(node: ParsedNode, alias: Alias.Parsed): void {
    this.expansion += 1 + (this.yaml.isScalar(node) ? Math.floor(node.source.length / CHARACTERS_PER_VALUE) : 0);
    if (this.expansion > MAX_EXPANSION)
      this.fail(alias.range[0], "its aliases expand past the limit of 1,000,000 values", "limit");
  }

  private expand(alias: Alias.Parsed): unknown {
    const target = this.targets.get(alias) ?? this.anchors.get(alias.source);
    if (!target) this.fail(alias.range[0], "no anchor before this alias has its name; quote text that starts with *");
    if (this.open.has(target))
      this.fail(alias.range[0], "this alias stands inside its own anchor, so the data has no end", "limit");
    this.targets.set(alias, target);
    const outer = this.outermostAlias;
    this.outermostAlias ??= alias;
    const value = this.value(target);
    this.outermostAlias = outer;
    return value;
  }

  private table(node: YAMLMap.Parsed): object {
    const result = {};
    const own = new Set<string>();
    for (const { key, value } of node.items) {
      if (isMergeKey(key)) {
        for (const source of [this.value(value)].flat()) {
          if (!isTable(source)) this.fail(key.range[0], "a merge key takes a mapping or a list of mappings");
          for (const name of Object.keys(source)) if (!Object.hasOwn(result, name)) put(result, name, source[name]);
        }
        continue;
      }
      const parsed = this.value(key);
      if (!this.yaml.isScalar(key))
        this.oddKeys.set(
          key,
          isTable(parsed) || Array.isArray(parsed) ? bracketed(parsed, jsonStyle("")) : String(parsed),
        );
      const name = this.keyText(key);
      // YAML takes no-break spaces for part of the key, which would silently flatten what they indent.
      if (this.yaml.isScalar(key) && key.type === "PLAIN" && name.startsWith("\u00a0")) {
        this.fail(key.range[0], "the line is indented with something other than spaces");
      }
      if (own.has(name)) {
        const keys = [...this.keys, name];
        this.fail(key.range[0], `duplicate key "${spell(keys)}"; remove one of the two`, "syntax", keys);
      }
      own.add(name);
      put(result, name, this.child(name, value));
    }
    return result;
  }
}

/** Each document of a YAML text, with its offset, and whether it holds nothing, as after a last `---`. */
export function* parseYaml(text: string, fail: Fail): Generator<{ value: unknown; start: number; blank: boolean }> {
  const reader = new YamlReader(text, fail);
  for (const { contents, range } of compose(text, fail)) {
    const value = reader.read(contents);
    yield { value, start: range[0], blank: value === null && contents?.range[0] === contents?.range[1] };
  }
}
