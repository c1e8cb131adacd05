import { PathError } from "../path/error.js";
import type { Mention, Parameter } from "./plan.js";

/** Where the parser stands in a query's text, and what it has counted so far. */
export interface Cursor {
  readonly text: string;
  readonly rooted: boolean;
  readonly parameters: Parameter[];
  readonly lookalikes: Mention[];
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

/** Goes one level in, within a depth that every stack has room for. */
export function deepen(cursor: Cursor): void {
  if (++cursor.nesting > 100) throw new PathError("limit", "Query nests selectors, parentheses or calls over 100 deep");
}

/** Reads something that may hold its own kind, such as parentheses. */
export function nested<Result>(cursor: Cursor, read: (cursor: Cursor) => Result): Result {
  deepen(cursor);
  const result = read(cursor);
  cursor.nesting--;
  return result;
}
