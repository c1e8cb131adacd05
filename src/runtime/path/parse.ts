import { PathError } from "./error.js";

/** Refuses an oversized path before any work is spent on it. */
export function checkSize(characters: number, keys: number): void {
  if (characters > 65_536 || keys > 1000) throw new PathError("limit", "Path exceeds 65536 characters or 1000 keys");
}

/** Throws for text that stops being a path at `position`. */
export function malformed(text: string, position: number): never {
  throw new PathError("syntax", `Malformed path "${text}" at position ${position}`, text, [], position);
}

/** For the parsers that take nothing but text. */
export function checkText(text: string): string {
  if (typeof text !== "string") throw new PathError("syntax", "Path is no string", "", [], 0);
  checkSize(text.length, 0);
  return text;
}

/** Splits a path's text into its keys. Twin of the type `Parse`. */
export function parse(text: string): (string | number)[] {
  const keys: (string | number)[] = [];
  const end = text.length;
  checkSize(end, 0);
  for (let at = text === "." ? 1 : 0; at < end; ) {
    if (text[at] === ".") at++;
    else if (at && text[at] !== "[") malformed(text, at);
    const bracket = text[at] === "[" && ++at;
    const quote = bracket && (text[at] === '"' || text[at] === "'") && text[at++];

    const start = at;
    let escaped = false;
    for (; at < end; at++) {
      const character = text[at];
      if (quote ? character === quote : character === "." || character === "[" || character === "]") break;
      if (character === "\\") {
        escaped = true;
        if (++at === end) malformed(text, at - 1);
      }
    }
    const raw = text.slice(start, at);

    if (quote ? at++ === end : !raw) malformed(text, quote ? end : at);
    if (bracket && text[at++] !== "]") malformed(text, at - 1);
    const isIndex = bracket && !quote && Number.isSafeInteger(+raw) && `${+raw}` === raw;
    checkSize(0, keys.push(isIndex ? +raw : escaped ? raw.replace(/\\(.)/gs, "$1") : raw));
  }
  return keys;
}
