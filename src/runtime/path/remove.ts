import type { Copied, Original } from "../../types/path/narrowed-from.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { WritePath } from "../../types/path/write.js";
import { isModelField } from "../value/model.js";
import type { Container } from "../value/shape.js";
import { toKeys } from "./keys.js";
import { follow, holds, owns, slot } from "./step.js";
import { REMOVED, refuse, write } from "./write.js";

/** Whether there is something to remove. What an object inherits belongs to its prototype, and is not. */
function isRemovable(data: unknown, keys: readonly PropertyKey[]): boolean {
  if (keys.length === 0) refuse(keys, 0, "itself cannot be removed");
  const parent = follow(data, keys.slice(0, -1)) as Container;
  const key = keys.at(-1) as PropertyKey;
  if (!holds(parent, key)) return false;
  return isModelField(parent, key) ? parent[key] !== undefined : owns(parent, slot(parent, key));
}

/**
 * Removes the key at a path, in place, and returns whether it was there. Removing an array element closes the gap.
 *
 * @example
 * ```ts
 * import { remove } from "typath";
 *
 * const post = { tags: ["a", "b", "c"] };
 * const removed = remove(post, "tags[1]"); // => true
 * const tags = post.tags; // => ["a", "c"]
 * ```
 */
export function remove<Data, const P extends AnyPath>(data: Data, path: WritePath<Data, P, "remove">): boolean;
export function remove(data: unknown, path: AnyPath): boolean {
  const keys = toKeys(path);
  if (!isRemovable(data, keys)) return false;
  write(data, keys, false, REMOVED);
  return true;
}

/**
 * `remove` on a copy, which shares the untouched branches. When nothing was there it returns the data.
 *
 * @example
 * ```ts
 * import { removeIn } from "typath";
 *
 * const user: { name: string; token?: string } = { name: "Ann", token: "t0" };
 * const safe = removeIn(user, "token"); // => { name: "Ann" }
 * ```
 */
export function removeIn<Data, const P extends AnyPath, Mark = never>(
  data: Original<Data, Mark>,
  path: WritePath<Data, P, "removeIn">,
): Copied<Data, Mark>;
export function removeIn(data: unknown, path: AnyPath): unknown {
  const keys = toKeys(path);
  return isRemovable(data, keys) ? write(data, keys, true, REMOVED) : data;
}
