import { checkSize, parse } from "../path/parse.js";
import { accept, type Cursor, deepen, expected, nested, skipBlank, take } from "./cursor.js";
import { parseFilter } from "./filter.js";
import { parseString } from "./literal.js";
import { type Key, plainKeys, type Segment, type Selector } from "./plan.js";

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
  return Number.isSafeInteger(+digits) ? +digits : expected(cursor, "a safe integer", position);
}

function parseRootedKey(cursor: Cursor): Key | undefined {
  const index = take(cursor, INDEX);
  return index ? safeInteger(cursor, index[0], index.index) : parseString(cursor);
}

function parsePathKey(cursor: Cursor, start: number): Key | undefined {
  let match = take(cursor, QUOTED);
  if (match && !match[2]) expected(cursor, "a closing quote");
  match ??= take(cursor, BARE_IN_LIST);
  if (match?.[0][0] === "$") cursor.lookalikes.push({ name: match[0].slice(1), position: match.index });
  const end = skipBlank(cursor);
  const key = match?.[0] && parse(`[${match[0]}]`)[0];
  // A word that is alone in its brackets keeps the blanks around it, as it does in a path.
  const word = typeof key !== "number" && !match?.[1];
  const alone = start < end && cursor.text[start - 1] === "[" && cursor.text[end] === "]";
  return word && alone ? parse(cursor.text.slice(start - 1, end + 1))[0] : key;
}

function parseSelector(cursor: Cursor): Selector {
  const start = cursor.at;
  if (accept(cursor, "?")) return nested(cursor, parseFilter);
  if (take(cursor, /\*(?=[ \t\n\r]*[,\]])/y)) return true;
  const slice = take(cursor, SLICE);
  if (slice) {
    const bounds = slice.slice(1).map((digits) => (digits ? safeInteger(cursor, digits, slice.index) : undefined));
    return { kind: "slice", bounds };
  }
  return (cursor.rooted ? parseRootedKey(cursor) : parsePathKey(cursor, start)) ?? expected(cursor, "a selector");
}

function parseBrackets(cursor: Cursor): Selector[] {
  if (!cursor.rooted && take(cursor, /\]/y)) return [true];
  const selectors: Selector[] = [];
  do selectors.push(parseSelector(cursor));
  while (accept(cursor, ","));
  return accept(cursor, "]") ? selectors : expected(cursor, '"," or "]"');
}

function parseShorthand(cursor: Cursor, inFilter: boolean): Selector {
  const name = take(cursor, cursor.rooted ? NAME : inFilter ? BARE_IN_FILTER : BARE)?.[0];
  return name === "*" || (parse(name ?? expected(cursor, 'a key or "*"'))[0] as string);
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
    if (!dots && !bracket && (start || !text)) {
      // What follows a filter's query does not run inside it, so its segments count no longer.
      Object.assign(cursor, { at: start, nesting, segments: cursor.segments - segments.length });
      return segments;
    }
    checkSize(0, ++cursor.segments);
    const selectors = bracket ? parseBrackets(cursor) : [parseShorthand(cursor, inFilter)];
    const segment = { deep: dots === "..", selectors };
    if (!plainKeys([segment])) deepen(cursor);
    segments.push(segment);
  }
}
