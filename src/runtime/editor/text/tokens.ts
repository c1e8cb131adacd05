import { PathError } from "../../path/error.js";
import { checkSize, readSegment } from "../../path/parse.js";
import { type KeyInText, outline } from "../../query/outline.js";
import type { Key, Segment } from "../../query/plan.js";
import type { Span } from "../compiler/nodes.js";

/** How a text is read: as a path, as a query, or as one key of an array path. */
export type Syntax = "path" | "query" | "key";

/** A key in a text, and the way to its parent. */
export type Token = KeyInText;

function addPathTokens(text: string, tokens: Token[]): void {
  const keys: Key[] = [];
  const parent: Segment[] = [];
  for (let at = 0; at < text.length; ) {
    checkSize(text.length, keys.length + 1);
    const next = readSegment(text, at, keys);
    const key = keys.at(-1) as Key;
    const start = text[at] === "." ? at + 1 : at;
    const bracket = text[start] === "[" ? 1 : 0;
    tokens.push({ key, parent: [...parent], deep: false, start: start + bracket, end: next - bracket });
    parent.push({ deep: false, selectors: [key] });
    at = next;
  }
}

/** The keys of a text, by the run-time parsers. Of a malformed path they are those before the fault. */
export function tokensOf(text: string, syntax: Syntax): readonly Token[] {
  if (syntax === "key") return [{ key: text, parent: [], deep: false, start: 0, end: text.length }];
  const tokens: Token[] = [];
  try {
    if (syntax === "query") return outline(text).keys;
    addPathTokens(text, tokens);
  } catch (error) {
    if (!(error instanceof PathError)) throw error;
  }
  return tokens;
}

/** The quote around a key in its text, or nothing. */
export function quoteOf(text: string, syntax: Syntax, { start, end, key }: Token): string {
  const written = text.slice(start, end);
  const isQuoted = syntax !== "key" && /^(["']).*\1$/s.test(written) && text[start - 1] !== "." && written !== key;
  return isQuoted ? (written[0] as string) : "";
}

/** Where a key stands without its quotes. */
export function innerSpan(text: string, syntax: Syntax, token: Token): Span {
  const { length } = quoteOf(text, syntax, token);
  return { start: token.start + length, end: token.end - length };
}
