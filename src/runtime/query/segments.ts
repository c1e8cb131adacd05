import { checkSize, parse } from "../path/parse.js";
import { accept, type Cursor, deepen, expected, nested, skipBlank, take } from "./cursor.js";
import { parseFilter } from "./filter.js";
import { parseString } from "./literal.js";
import { type Key, plainKeys, type Segment, type Selector, WILDCARD } from "./plan.js";

// The RFC's spellings.
const NAME = /\*|(?!\d)[\w\x80-\ud7ff\ue000-\u{10ffff}]+/uy;
const INDEX = /0|-?[1-9]\d*/y;
// Three optional integers with colons between. The lookahead leaves `[1:a]` to be a path's key.
const SLICE =
  /(?:(0|-?[1-9]\d*)[ \t\n\r]*)?:[ \t\n\r]*(?:(0|-?[1-9]\d*)[ \t\n\r]*)?(?::[ \t\n\r]*(?:(0|-?[1-9]\d*)[ \t\n\r]*)?)?(?=[,\]])/y;

// These only find where a path's key ends: what it means is for the path parser to say.
const BARE = /(?:\\.|[^.[\]\\])+/sy;
const BARE_IN_FILTER = /(?:\\.|[^.[\]\\ \t\n\r=!<>&|(),"'])+/sy;
const BARE_IN_LIST = /(?:[ \t\n\r]*(?:\\.|[^.[\]\\ \t\n\r,]))+/sy;
const QUOTED = /(["'])(?:\\.|(?!\1)[^\\])*(\1?)/sy;

function safeInteger(cursor: Cursor, digits: string, position: number): number {
  const integer = Number(digits);
  return Number.isSafeInteger(integer) ? integer : expected(cursor, "a safe integer", position);
}

/** The key that one segment of a path spells. */
function pathKey(segment: string): Key {
  return parse(segment)[0] as Key;
}

function parseRootedKey(cursor: Cursor): Key | undefined {
  const index = take(cursor, INDEX);
  return index ? safeInteger(cursor, index[0], index.index) : parseString(cursor);
}

/** Reads a path's key in brackets. `start` is just after the bracket or the comma. */
function parsePathKey(cursor: Cursor, start: number): Key | undefined {
  const { text } = cursor;
  const [quoted, , closingQuote] = take(cursor, QUOTED) ?? [];
  if (quoted) return closingQuote ? pathKey(`[${quoted}]`) : expected(cursor, "a closing quote");
  const position = cursor.at;
  const word = take(cursor, BARE_IN_LIST)?.[0];
  if (word?.startsWith("$")) cursor.lookalikes.push({ name: word.slice(1), position });
  const key = word && pathKey(`[${word}]`);
  const end = skipBlank(cursor);
  // A word that is alone in its brackets keeps the blanks around it, as it does in a path.
  const isAlone = start < end && text[start - 1] === "[" && text[end] === "]";
  return isAlone && typeof key !== "number" ? pathKey(`[${text.slice(start, end)}]`) : key;
}

function parseSelector(cursor: Cursor): Selector {
  const start = cursor.at;
  if (accept(cursor, "?")) return nested(cursor, parseFilter);
  if (take(cursor, /\*(?=[ \t\n\r]*[,\]])/y)) return WILDCARD;
  const slice = take(cursor, SLICE);
  if (slice) {
    const bounds = slice.slice(1).map((digits) => (digits ? safeInteger(cursor, digits, slice.index) : undefined));
    return { kind: "slice", bounds };
  }
  return (cursor.rooted ? parseRootedKey(cursor) : parsePathKey(cursor, start)) ?? expected(cursor, "a selector");
}

function parseBrackets(cursor: Cursor): Selector[] {
  if (!cursor.rooted && take(cursor, /\]/y)) return [WILDCARD];
  const selectors: Selector[] = [];
  do {
    const start = cursor.at;
    selectors.push(parseSelector(cursor));
    cursor.onSelector?.(selectors, start, cursor.at);
  } while (accept(cursor, ","));
  return accept(cursor, "]") ? selectors : expected(cursor, '"," or "]"');
}

/** Reads a key or `*` that stands without brackets. */
function parseShorthand(cursor: Cursor, inFilter: boolean): Selector[] {
  const start = cursor.at;
  const bare = inFilter ? BARE_IN_FILTER : BARE;
  const [name] = take(cursor, cursor.rooted ? NAME : bare) ?? expected(cursor, 'a key or "*"');
  const selectors: Selector[] = [name === "*" ? WILDCARD : pathKey(name)];
  cursor.onSelector?.(selectors, start, cursor.at);
  return selectors;
}

/** Reads segments for as long as one comes next. Twin of the type `ParseSegments`. */
export function parseSegments(cursor: Cursor, inFilter: boolean): Segment[] {
  const segments: Segment[] = [];
  const { rooted, text, nesting } = cursor;
  for (;;) {
    const start = cursor.at;
    if (rooted || inFilter) skipBlank(cursor);
    const dots = take(cursor, /\.\.?/y)?.[0];
    // A path may write `a.[0]`, and its first key needs no dot.
    const bracket = !(rooted && dots === ".") && take(cursor, /\[/y);
    const isFirstKey = start === 0 && text !== "";
    if (!dots && !bracket && !isFirstKey) {
      cursor.at = start;
      // What follows a filter's query does not run inside it, so its segments count no longer.
      cursor.nesting = nesting;
      cursor.segments -= segments.length;
      return segments;
    }
    cursor.segments++;
    checkSize(text.length, cursor.segments);
    const selectors = bracket ? parseBrackets(cursor) : parseShorthand(cursor, inFilter);
    const segment = { deep: dots === "..", selectors };
    if (!plainKeys([segment])) deepen(cursor);
    segments.push(segment);
  }
}
