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
  for (let at = text === "." ? 1 : 0; at < text.length; ) {
    checkSize(text.length, keys.length + 1);
    if (text[at] === ".") at++;
    else if (at && text[at] !== "[") malformed(text, at);
    const bracket = text[at] === "[" && ++at;
    const quote = bracket && (text[at] === '"' || text[at] === "'") && text[at++];

    let key = "";
    let start = at;
    for (; at < text.length; at++) {
      if (quote ? text[at] === quote : text[at] === "." || text[at] === "[" || text[at] === "]") break;
      if (text[at] === "\\") {
        key += text.slice(start, at);
        start = ++at;
        if (at === text.length) malformed(text, at - 1);
      }
    }
    key += text.slice(start, at);
    // An escaped or quoted number stays a string.
    keys.push(bracket === start && Number.isSafeInteger(+key) && `${+key}` === key ? +key : key);

    if (quote && text[at++] !== quote) malformed(text, at - 1);
    if (!quote && !key) malformed(text, at);
    if (bracket && text[at++] !== "]") malformed(text, at - 1);
  }
  return keys;
}
