import { type Cursor, expected, take } from "./cursor.js";

// An RFC string as far as it is well formed: no control character, no lone surrogate, only JSON's escapes and the
// string's own quote. Groups: quote, body, closing quote.
const STRING =
  /(["'])((?:(?!\1)[ -[\]-\ud7ff\ue000-\u{10ffff}]|\\(?:\1|[bfnrt/\\]|u(?:[dD][89abAB]\p{AHex}{2}\\u[dD][c-fC-F]\p{AHex}{2}|(?![dD][89a-fA-F])\p{AHex}{4})))*)(\1?)/uy;

/** Reads a string as RFC 9535 writes it, if a quote comes next. */
export function parseString(cursor: Cursor): string | undefined {
  const match = take(cursor, STRING);
  if (!match) return undefined;
  if (!match[3]) expected(cursor, "a closing quote or a valid escape");
  // Only the quotes differ from JSON's strings.
  return JSON.parse(`"${match[2]?.replace(/\\.|"/g, (text) => (text === "\\'" ? "'" : text === '"' ? '\\"' : text))}"`);
}

/** Reads a filter's literal, if one comes next. An integer past 2^53 becomes a bigint, to keep its last digits. */
export function parseLiteral(cursor: Cursor): unknown {
  const text = take(cursor, /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?/y)?.[0];
  if (!text) return parseString(cursor);
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(+text) ? BigInt(text) : JSON.parse(text);
}
