import type { Fail } from "../../error.js";
import { MAX_DEPTH } from "../../limits.js";
import { NOT_PLAIN, parseJson, parseLenient, parsePlain } from "./read.js";
import { skipBlanks, valueEnd } from "./scan.js";

/**
 * Hands each value of JSON Lines or concatenated JSON to `take`, with its range, and returns the offset of what is left
 * for a longer text. With `complete`, nothing is left.
 */
export function splitRecords(
  text: string,
  complete: boolean,
  fail: Fail,
  take: (value: unknown, start: number, end: number) => void,
): number {
  let lineEnd = -1;
  for (let start = skipBlanks(text, 0, complete); ; ) {
    if (start === text.length) return start;
    let value: unknown = NOT_PLAIN;
    let end = -1;
    // Nearly always the line is the record. Each line gets one such try, however many values it holds.
    if (start > lineEnd) {
      lineEnd = text.indexOf("\n", start);
      end = lineEnd >= 0 ? lineEnd : complete ? text.length : -1;
      if (lineEnd < 0) lineEnd = text.length;
      if (end >= 0 && !opensOnly(text, start, end)) value = parsePlain(text.slice(start, end));
    }
    // In a whole text, what spans lines is most often the only value, and needs no scan.
    if (value === NOT_PLAIN && complete && start === 0 && end < text.length) {
      end = text.length;
      value = parsePlain(text);
    }
    if (value === NOT_PLAIN) {
      end = valueEnd(text, start, MAX_DEPTH);
      if (end < 0 && !complete) return start;
      if (end < 0) end = text.length;
      value = parseRecord(text.slice(start, end), start, fail);
    }
    take(value, start, end);
    start = skipBlanks(text, end, complete);
  }
}

/** Whether a line is just a bracket, as a pretty-printed value's first is. */
function opensOnly(text: string, start: number, end: number): boolean {
  return end - start <= 2 && /^[[{]\r?$/.test(text.slice(start, end));
}

function parseRecord(record: string, start: number, fail: Fail): unknown {
  const failHere: Fail = (offset, ...rest) => fail(start + offset, ...rest);
  return parseJson(record, (offset, ...rest) => {
    // A line that was cut off only goes wrong in the next record. Its own end is the place to show.
    const lineEnd = record.indexOf("\n");
    const cutOff = lineEnd > 2 && lineEnd < offset && /^\s*\n[[{]/.test(record.slice(lineEnd));
    if (cutOff) parseLenient(record.slice(0, lineEnd).trimEnd(), failHere);
    return failHere(offset, ...rest);
  });
}
