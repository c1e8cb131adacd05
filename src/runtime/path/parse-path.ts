import type { ParsedKeys } from "../../types/path/parse-path.js";
import type { Path } from "../../types/path/path.js";
import { checkText, parse } from "./parse.js";

/**
 * Splits a path into its keys, as an exact tuple for a literal: the inverse of `formatPath`.
 *
 * @example
 * ```ts
 * import { parsePath } from "typath";
 *
 * const keys = parsePath('hosts["ex.org"].ports[0]'); // => ["hosts", "ex.org", "ports", 0]
 * ```
 */
export function parsePath<const Text extends string>(text: Path<unknown, Text>): ParsedKeys<Text>;
export function parsePath(text: string): unknown {
  return parse(checkText(text));
}
