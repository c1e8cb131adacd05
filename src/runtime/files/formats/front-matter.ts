import { PathError } from "../../path/error.js";
import { failIn, type Position, positionAt } from "../error.js";
import type { FormatName } from "./format.js";

/** What stands around a Markdown file's front matter. */
export interface Surround {
  /** Up to and with the opening fence. Empty where there is no front matter. */
  before: string;
  /** From the closing fence on. */
  after: string;
}

/** The one part of a Markdown text that is data. */
interface FrontMatter {
  text: string;
  format: FormatName;
  base: Position;
  /** The text after as many blank lines as keep the line numbers those of the file. */
  padded: string;
  surround: Surround;
}

const OPENING = /^\s*(---|\+\+\+)[ \t]*(?:\r\n?|\n)/;
// Pandoc also ends YAML with `...`.
const CLOSING = { yaml: /^(---|\.\.\.)[ \t]*$/m, toml: /^\+\+\+[ \t]*$/m };

/** Whether only a file's front matter is read. Naming JSON as its format says that it is no Markdown after all. */
export function isMarkdown(name: string | undefined, format: unknown): boolean {
  const mayBe = format === undefined || format === "yaml" || format === "toml";
  return mayBe && /\.(md|mdx|mdc|markdown|mdown|mkd|qmd|rmd)$/i.test(name ?? "");
}

/** Whether a Markdown text has front matter, and something after it. */
export function hasBody(markdown: string): boolean {
  const [before, fence] = OPENING.exec(markdown) ?? [];
  if (before === undefined) return false;
  const rest = markdown.slice(before.length);
  const closing = CLOSING[fence === "+++" ? "toml" : "yaml"].exec(rest);
  return closing !== null && rest.slice(closing.index + closing[0].length).trim() !== "";
}

/** Finds YAML between two lines of `---`, or TOML between two of `+++`. */
export function splitFrontMatter(markdown: string, name: string | undefined): FrontMatter {
  const fail = failIn(markdown, "front matter", { name });
  if (/^\s*\{\s*"/.test(markdown)) fail(0, "it is JSON, and only YAML and TOML are read there", "refused");
  const [before = "", fence] = OPENING.exec(markdown) ?? [];
  const format = fence === "+++" ? "toml" : "yaml";
  const rest = markdown.slice(before.length);
  const end = fence ? rest.search(CLOSING[format]) : 0;
  if (end < 0) fail(before.indexOf(fence as string), `no second line of ${fence} closes it`);
  const text = rest.slice(0, end);
  const padded = before.replace(/[^\r\n]/g, "") + text;
  return {
    text,
    format,
    base: positionAt(before, before.length),
    padded,
    surround: { before, after: rest.slice(end) },
  };
}

/** A Markdown text with `text` for its front matter. One that had none gets the fences too. */
export function joinFrontMatter(text: string, { before, after }: Surround, format: FormatName): string {
  if (text === "") return before + after;
  if (CLOSING[format === "toml" ? "toml" : "yaml"].test(text)) {
    throw new PathError("refused", "Front matter holds one document, and no line that looks like its fence");
  }
  const eol = /\r\n?|\n/.exec(before + after)?.[0] ?? "\n";
  // Front matter that was empty had no line end to follow.
  const lines = text.includes("\r") ? text : text.replaceAll("\n", eol);
  const fence = (format === "toml" ? "+++" : "---") + eol;
  return before ? before + lines + after : fence + lines + fence + after;
}
