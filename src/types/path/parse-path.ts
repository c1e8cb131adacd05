import type { HasTextHole } from "./hole.js";
import type { Keys } from "./parse.js";

/**
 * What `parsePath` returns: an exact tuple, unless a hole for text might hold any number of keys.
 *
 * @example
 * ```ts
 * import type { ParsedKeys } from "typath";
 *
 * const keys: ParsedKeys<"a[0]"> = ["a", 0];
 * ```
 */
export type ParsedKeys<Text> = Text extends unknown
  ? (string extends Text ? true : HasTextHole<Text>) extends true
    ? (string | number)[]
    : Keys<Text>
  : never;
