import { type Cursor, expected, skipBlank, take } from "./cursor.js";

/** Operators of other languages, each with what a filter has in its place. */
const FOREIGN: readonly [RegExp, string][] = [
  [/[=!]~|like\b/iy, "match() or search()"],
  [/=/y, '"=="'],
  [/&|and\b/iy, '"&&"'],
  [/\||or\b/iy, '"||"'],
  [/in\b/iy, 'comparisons joined by "||"'],
  [/not +in\b/iy, '"!(… in …)"'],
];

/** Refuses what stands where a filter's operator should. */
export function expectedOperator(cursor: Cursor, otherwise: string): never {
  const position = skipBlank(cursor);
  // Without the root `in` is an operator, and only misplaced here.
  if (!cursor.rooted && take(cursor, /in\b/iy)) expected(cursor, '"… in …" or "!(… in …)"', position);
  return expected(cursor, FOREIGN.find(([operator]) => take(cursor, operator))?.[1] ?? otherwise, position);
}

/** Refuses what stands where a filter's operand should. A bare word is a key that lacks its `@`, or a string its quotes. */
export function expectedOperand(cursor: Cursor): never {
  const position = cursor.at;
  const [, word, call] = take(cursor, /(\.?[\p{L}_][\p{L}\w]*)(\()?/uy) ?? [];
  if (word === "not") expected(cursor, '"!"', position);
  if (call) expected(cursor, "a value; the functions are length, count, value, match and search", position);
  if (word) expected(cursor, word[0] === "." ? `@${word}` : `@.${word} or '${word}'`, position);
  return expected(cursor, "a query, a literal or a function");
}
