import type { SplitKeys } from "../../types/path/split.js";
import { PathError } from "./error.js";
import { checkSize, checkText } from "./parse.js";

/**
 * Splits text at any other separator into string keys, as an exact tuple for a literal. There are no escapes.
 *
 * @example
 * ```ts
 * import { get, splitPath } from "typath";
 *
 * const table = { routes: [{ path: "/" }] };
 * const path = get(table, splitPath("routes::0::path", "::")); // type: string | undefined => "/"
 * ```
 */
export function splitPath<const Text extends string, const Separator extends string>(
  text: Text,
  separator: Separator,
): SplitKeys<Text, Separator>;
export function splitPath(text: string, separator: string): string[] {
  if (!separator) throw new PathError("syntax", "Separator is empty", text, [], 0);
  const keys = checkText(text) ? text.split(separator) : [];
  checkSize(0, keys.length);
  return keys;
}
