import type { Fallback, Get, Literal } from "../../types/path/get.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import { toKeys } from "./keys.js";
import { follow } from "./step.js";

/**
 * Reads the value at a path, or `undefined`. The result has the exact type where the shape is known, and is `unknown`
 * where it is not.
 *
 * @example
 * ```ts
 * import { get } from "typath";
 *
 * const shop = { books: [{ title: "Emma" }] };
 * const title = get(shop, "books[0].title"); // type: string | undefined => "Emma"
 * ```
 */
export function get<Data, const P extends AnyPath>(data: Data, path: Path<Data, P>): Get<Data, P>;
/**
 * Reads the value at a path, with a fallback in place of `undefined`. `null` is a value, and is returned.
 *
 * @example
 * ```ts
 * import { get } from "typath";
 *
 * const config: { server?: { port: number } } = {};
 * const port = get(config, "server.port", 8080); // type: number => 8080
 * ```
 */
export function get<Data, const P extends AnyPath, Instead extends Literal>(
  data: Data,
  path: Path<Data, P>,
  fallback: Instead,
): Fallback<Get<Data, P>, Instead>;
export function get(data: unknown, path: AnyPath, fallback?: unknown): unknown {
  const value = follow(data, toKeys(path));
  return value === undefined ? fallback : value;
}
