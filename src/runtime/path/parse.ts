import { PathError } from "./error.js";

/** Refuses an oversized path before any work is spent on it. */
export function checkSize(characters: number, keys: number): void {
  if (characters > 65_536 || keys > 1000) throw new PathError("limit", "Path exceeds 65536 characters or 1000 keys");
}

/** The error for text that cannot be read at `position`, or for what is no path at all. */
export function malformed(text: string, position: number): never {
  throw new PathError("syntax", `Malformed path "${text}" at position ${position}`, text, [], position);
}

/** For the parsers that take nothing but text. */
export function checkText(text: string): string {
  if (typeof text !== "string") throw new PathError("syntax", "Path is no string", "", [], 0);
  checkSize(text.length, 0);
  return text;
}

// One segment: `.`? `[`? then a quoted or a bare key. Every part is optional, so that a match ends where the text
// stops making sense. Groups: dot, bracket, quote, quoted key, closing quote, bare key.
const SEGMENT = /(\.?)(?:(\[)(?:(["'])((?:\\.|(?!\3)[^\\])*)(\3?))?)?((?:\\.|[^.[\]\\])*)/sy;

/** Splits a path's text into its keys. Twin of the type `Parse`. */
export function parse(text: string): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let at = +(text === "."); at < text.length; ) {
    SEGMENT.lastIndex = at;
    const [all, dot, bracket, quote, quoted, closed, bare] = SEGMENT.exec(text) as unknown as string[];
    if (at && !dot && !bracket) malformed(text, at);
    at += all!.length;
    if (quote && bare) malformed(text, at - bare.length);
    if (!(closed || bare) || (bracket && text[at++] !== "]")) malformed(text, at - +!!(bracket && (closed || bare)));
    const key = quote ? quoted! : bare!;
    checkSize(
      text.length,
      keys.push(
        bracket && !quote && Number.isSafeInteger(+key) && `${+key}` === key ? +key : key.replace(/\\(.)/gs, "$1"),
      ),
    );
  }
  return keys;
}
