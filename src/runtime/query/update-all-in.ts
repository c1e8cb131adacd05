import type { LastArgument } from "../../types/query/parameters.js";
import type { Change, WriteQuery } from "../../types/query/places.js";
import { type Branch, findBranches, rebuild } from "./rebuild.js";
import { checkCallback } from "./update-all.js";

/**
 * `updateAll` on a copy, for frozen or `readonly` state. The copy shares the untouched branches. When nothing changes
 * it returns the data.
 *
 * @example
 * ```ts
 * import { updateAllIn } from "typath/query";
 *
 * const todos: readonly { id: number; done: boolean }[] = [{ id: 1, done: false }];
 * const next = updateAllIn(todos, "[?@.id == $id].done", () => true, { id: 1 }); // => [{ id: 1, done: true }]
 * ```
 */
export function updateAllIn<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: WriteQuery<Data, Text, "setIn">,
  change: Change<Data, Text>,
  ...parameters: LastArgument<Data, Text, Passed>
): Data;
export function updateAllIn(
  data: unknown,
  query: string,
  change: (old: unknown) => unknown,
  parameters?: unknown,
): unknown {
  checkCallback(change);
  const keys: PropertyKey[] = [];
  const update = (branch: Branch): unknown => {
    // A match inside another goes first, so that the outer callback sees its new value.
    const value = rebuild(branch, keys, update);
    return branch.isMatch ? change(value) : value;
  };
  return update(findBranches(data, [query], parameters));
}
