import { PathError } from "./error.js";

enum Max {
  Characters = 65_536,
  Keys = 1000,
}

/** Character codes, which are several times quicker to compare than characters. */
enum Code {
  DoubleQuote = 34,
  SingleQuote = 39,
  Dot = 46,
  Open = 91,
  Backslash = 92,
  Close = 93,
}

/** Refuses an oversized path before any work is spent on it. */
export function checkSize(characters: number, keys: number): void {
  if (characters > Max.Characters || keys > Max.Keys) {
    throw new PathError("limit", `Path exceeds ${Max.Characters} characters or ${Max.Keys} keys`);
  }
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

/** Adds the key of the segment at `start` (`name`, `.name`, `[0]`, `["name"]`) to `keys`, and returns where it ends. */
export function readSegment(text: string, start: number, keys: (string | number)[]): number {
  let at = start;
  if (text.charCodeAt(at) === Code.Dot) at++;
  const isBracketed = text.charCodeAt(at) === Code.Open;
  if (isBracketed) at++;
  // Only the first segment may begin with its key.
  if (start > 0 && at === start) malformed(text, at);
  const first = text.charCodeAt(at);
  const isQuoted = isBracketed && (first === Code.DoubleQuote || first === Code.SingleQuote);
  if (isQuoted) at++;

  const keyStart = at;
  let key = "";
  let uncopied = at;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (isQuoted ? code === first : code === Code.Dot || code === Code.Open || code === Code.Close) break;
    if (code === Code.Backslash) {
      if (at + 1 === text.length) malformed(text, at);
      key += text.slice(uncopied, at);
      uncopied = ++at;
    }
  }
  key += text.slice(uncopied, at);
  // A quoted or escaped number stays a string.
  const mayBeIndex = isBracketed && !isQuoted && uncopied === keyStart;
  keys.push(mayBeIndex && Number.isSafeInteger(+key) && `${+key}` === key ? +key : key);

  if (isQuoted ? at === text.length : at === keyStart) malformed(text, at);
  if (isQuoted) at++;
  if (isBracketed && text.charCodeAt(at) !== Code.Close) malformed(text, at);
  return isBracketed ? at + 1 : at;
}

/** Splits a path's text into its keys. A lone dot, as in jq, has none. Twin of the type `Parse`. */
export function parse(text: string): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let at = text === "." ? 1 : 0; at < text.length; at = readSegment(text, at, keys)) {
    checkSize(text.length, keys.length + 1);
  }
  return keys;
}
