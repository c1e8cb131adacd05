import type { Fallback, Get } from "../../types/path/get.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import { missing } from "./describe.js";
import { toKeys } from "./keys.js";
import { follow } from "./step.js";

/**
 * Reads the value at a path, and throws a `PathError` in place of `undefined`. The error says where the path stopped
 * and names the nearest key.
 *
 * @example
 * ```ts
 * import { getOrThrow } from "typath";
 *
 * const env: Record<string, string> = { HOME: "/home/ann" };
 * const home = getOrThrow(env, "HOME"); // type: string => "/home/ann"
 * getOrThrow(env, "HOEM"); // throws: did you mean "HOME"?
 * ```
 */
export function getOrThrow<Data, const P extends AnyPath>(
  data: Data,
  path: Path<Data, P>,
): Fallback<Get<Data, P>, never>;
export function getOrThrow(data: unknown, path: AnyPath): unknown {
  const keys = toKeys(path);
  const value = follow(data, keys);
  if (value === undefined) throw missing(data, keys);
  return value;
}
