import { PathError } from "./error.js";

const MAX_CHARACTERS = 65_536;
const MAX_KEYS = 1000;

// Comparing character codes is several times quicker than comparing characters.
const DOUBLE_QUOTE = 34;
const SINGLE_QUOTE = 39;
const DOT = 46;
const OPEN = 91;
const BACKSLASH = 92;
const CLOSE = 93;

/** Refuses an oversized path before any work is spent on it. */
export function checkSize(characters: number, keys: number): void {
  if (characters > MAX_CHARACTERS || keys > MAX_KEYS) {
    throw new PathError("limit", `Path exceeds ${MAX_CHARACTERS} characters or ${MAX_KEYS} keys`);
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

/**
 * Adds the key that begins at `start` to `keys`, without its escapes, and returns where it ends: at `quote`, or else at
 * a dot or a bracket.
 */
function readKey(text: string, start: number, keys: (string | number)[], quote?: number): number {
  let key = "";
  let copied = start;
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (quote ? code === quote : code === DOT || code === OPEN || code === CLOSE) break;
    if (code === BACKSLASH) {
      if (at + 1 === text.length) malformed(text, at);
      key += text.slice(copied, at);
      copied = ++at;
    }
  }
  if (!quote && at === start) malformed(text, at);
  keys.push(key + text.slice(copied, at));
  return at;
}

/** The position after the character `code`, which must stand at `at`. */
function pass(text: string, at: number, code: number): number {
  return text.charCodeAt(at) === code ? at + 1 : malformed(text, at);
}

/** Adds the key of the segment at `start` (`name`, `.name`, `[0]`, `["name"]`) to `keys`, and returns where it ends. */
export function readSegment(text: string, start: number, keys: (string | number)[]): number {
  const first = text.charCodeAt(start);
  if (start > 0 && first !== DOT && first !== OPEN) malformed(text, start);
  const at = first === DOT ? start + 1 : start;
  if (text.charCodeAt(at) !== OPEN) return readKey(text, at, keys);

  const quote = text.charCodeAt(at + 1);
  if (quote === DOUBLE_QUOTE || quote === SINGLE_QUOTE) {
    return pass(text, pass(text, readKey(text, at + 2, keys, quote), quote), CLOSE);
  }
  const end = readKey(text, at + 1, keys);
  // Only an integer in its plain spelling is a number: an escaped one stays a string, as a quoted one does.
  const written = text.slice(at + 1, end);
  if (Number.isSafeInteger(+written) && `${+written}` === written) keys[keys.length - 1] = +written;
  return pass(text, end, CLOSE);
}

/** Splits a path's text into its keys. A lone dot, as in jq, has none. Twin of the type `Parse`. */
export function parse(text: string): (string | number)[] {
  const keys: (string | number)[] = [];
  for (let at = text === "." ? 1 : 0; at < text.length; at = readSegment(text, at, keys)) {
    checkSize(text.length, keys.length + 1);
  }
  return keys;
}
