import { accept, type Cursor, expected, skipBlank, take } from "./cursor.js";

// An RFC string as far as it is well formed: no control character, no lone surrogate, only JSON's escapes and the
// string's own quote. Groups: quote, body, closing quote.
const STRING =
  /(["'])((?:(?!\1)[ -[\]-\ud7ff\ue000-\u{10ffff}]|\\(?:\1|[bfnrt/\\]|u(?:[dD][89abAB]\p{AHex}{2}\\u[dD][c-fC-F]\p{AHex}{2}|(?![dD][89a-fA-F])\p{AHex}{4})))*)(\1?)/uy;

/** What JSON writes in place of a string's quotes. All else is the same there. */
const JSON_QUOTES: Record<string, string> = { "\\'": "'", '"': '\\"' };

/** Reads a string as RFC 9535 writes it, if a quote comes next. */
export function parseString(cursor: Cursor): string | undefined {
  const [, quote, body = "", closingQuote] = take(cursor, STRING) ?? [];
  if (!quote) return undefined;
  if (!closingQuote) expected(cursor, "a closing quote or a valid escape");
  return JSON.parse(`"${body.replace(/\\.|"/g, (text) => JSON_QUOTES[text] ?? text)}"`);
}

/** Reads a filter's literal, if one comes next. An integer past 2^53 becomes a bigint, to keep its last digits. */
export function parseLiteral(cursor: Cursor): unknown {
  const text = take(cursor, /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y)?.[0];
  if (!text) return parseString(cursor);
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(Number(text)) ? BigInt(text) : JSON.parse(text);
}

/** Reads a list of literals, from just inside its bracket. */
export function parseLiterals(cursor: Cursor): unknown[] {
  const values: unknown[] = [];
  while (!accept(cursor, "]")) {
    if (values.length > 0 && !accept(cursor, ",")) expected(cursor, '"," or "]"');
    skipBlank(cursor);
    const value = parseLiteral(cursor);
    values.push(value === undefined ? expected(cursor, "a literal") : value);
  }
  return values;
}
