import { parser } from "../../modules.js";
import type { Entry, Outline } from "../outline.js";
import { Verbatim } from "../verbatim.js";
import { BREAKS_FLOW, quoted } from "./write.js";

/** How much of a text's spelling a copy of its data keeps, and what that text is. */
export interface Source {
  text: string;
  /** With it, quotes, blocks of text and brackets stay too; without, only what a reader could take for other data. */
  exact: boolean;
  isYaml11?: boolean | undefined;
}

/** A block of text without its indentation and comment, if it then has the same value wherever it is put. */
function movableBlock(source: string, value: unknown): string | undefined {
  const [first = "", ...lines] = source.split(/\r?\n/);
  const header = /^[|>]-?(?=\s|$)/.exec(first)?.[0];
  const indent = lines.find((line) => line.trim() !== "")?.search(/[^ ]/);
  if (!header || indent === undefined) return undefined;
  const block = [header, ...lines.map((line) => line.slice(indent))].join("\n");
  const { contents, errors } = parser("yaml").parseDocument(`${block.replace(/\n(?=[^\n])/g, "\n ")}\n`);
  return errors.length === 0 && contents?.toJSON() === value ? block : undefined;
}

/** A YAML scalar with its spelling and tag, or as it is where it has none to keep. */
export function spelledScalar(
  value: unknown,
  { start, end, tag }: Outline,
  { text, exact, isYaml11 }: Source,
): unknown {
  const source = text.slice(start, end);
  const keep = (inFlow: string, inBlock?: string): Verbatim =>
    new Verbatim(inFlow, value, { format: "yaml", tag, inBlock, isYaml11 });
  if (/^[|>]|\n/.test(source)) {
    const block = exact && typeof value === "string" ? movableBlock(source, value) : undefined;
    return block || tag ? keep(quoted(String(value)), block) : value;
  }
  if (source === "") return exact || tag ? keep(value === null && !tag ? "null" : '""', "") : value;
  if (/^["']/.test(source)) return exact || tag ? keep(source) : value;
  // To a YAML 1.1 reader, `yes` and `"yes"` are not the same.
  if (typeof value === "string") return keep(BREAKS_FLOW.test(source) ? quoted(value) : source, source);
  return exact || tag || source !== String(value) ? keep(source) : value;
}

/** A key's text with its tag. Written anew from its name, `on` or `200` would get quotes, and be another key. */
export function keySpelling({ key, names: [name] }: Entry, text: string): string | undefined {
  const { start, end, tag, kind } = (name as Outline).target ?? (name as Outline);
  const written = text.slice(start, end);
  const isMovable = kind === "leaf" ? !/^[|>]|\n/.test(written) : /^[[{][^\n*&]*$/.test(written);
  // The name of a key that is a collection is its JSON, which is YAML too.
  const source = isMovable ? written : kind === "leaf" ? quoted(key as string) : key;
  if (tag) return `${tag} ${source || '""'}`;
  return source === "" ? "null" : source;
}
