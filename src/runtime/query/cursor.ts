import { PathError } from "../path/error.js";
import type { Mention, Parameter, Selector } from "./plan.js";

/** How many selectors, parentheses and calls may run inside each other: every stack has room for that. */
const MAX_NESTING = 100;

/** Where the parser stands in a query's text, and what it has counted so far. */
export interface Cursor {
  readonly text: string;
  readonly rooted: boolean;
  readonly parameters: Parameter[];
  readonly lookalikes: Mention[];
  /** Told where each selector stands in the text. `selectors` is its segment's list, of which it is the last so far. */
  readonly onSelector?: ((selectors: readonly Selector[], start: number, end: number) => void) | undefined;
  at: number;
  /** The segments that lead here, those of enclosing queries too. */
  segments: number;
  /** The loops (wildcards, slices, lists, descents, filters), parentheses and calls that this place runs inside. */
  nesting: number;
}

/** Moves past a match of the sticky `pattern` and returns it; stays and returns null where there is none. */
export function take(cursor: Cursor, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = cursor.at;
  const match = pattern.exec(cursor.text);
  if (match) cursor.at = pattern.lastIndex;
  return match;
}

/** Moves past blank space, and returns the new position. */
export function skipBlank(cursor: Cursor): number {
  take(cursor, /[ \t\n\r]*/y);
  return cursor.at;
}

/** Moves past blank space, and then past `token` if that comes next. */
export function accept(cursor: Cursor, token: string): boolean {
  const found = cursor.text.startsWith(token, skipBlank(cursor));
  if (found) cursor.at += token.length;
  return found;
}

/** Refuses the text, saying what should have stood at `position`. */
export function expected(cursor: Pick<Cursor, "text" | "at">, what: string, position: number = cursor.at): never {
  const message = `Malformed query "${cursor.text}" at position ${position}: expected ${what}`;
  throw new PathError("syntax", message, cursor.text, [], position);
}

/** Goes one level in, within the limit. */
export function deepen(cursor: Cursor): void {
  cursor.nesting++;
  if (cursor.nesting > MAX_NESTING) {
    throw new PathError("limit", `Query nests selectors, parentheses or calls over ${MAX_NESTING} deep`);
  }
}

/** Reads something that may hold its own kind, such as parentheses. */
export function nested<Result>(cursor: Cursor, read: (cursor: Cursor) => Result): Result {
  deepen(cursor);
  const result = read(cursor);
  cursor.nesting--;
  return result;
}
