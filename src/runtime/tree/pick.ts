import type { AnyPath } from "../../types/parse.js";
import type { PathList } from "../../types/tree/branches.js";
import type { Picked } from "../../types/tree/pick.js";
import { isContainer, step } from "../path/step.js";
import { branches, type KeyLists, toKeyLists } from "./branches.js";
import { put } from "./draft.js";

const NOTHING = Symbol();

function pickAt(value: unknown, paths: KeyLists, depth: number): unknown {
  if (value == null || paths.some((keys) => keys.length === depth)) return value;
  // A string where an object was expected is not what was asked for, and must not slip through a list of safe paths.
  if (!isContainer(value)) return NOTHING;
  const result = Array.isArray(value) ? [] : value instanceof Map ? new Map() : {};
  for (const [key, below] of branches(value, paths, depth)) {
    const child = pickAt(step(value, key), below, depth + 1);
    if (child !== NOTHING) put(result, key, child);
  }
  return result;
}

/**
 * A copy of the data with only the given paths, each still where `get` finds it.
 *
 * @example
 * ```ts
 * import { pick } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown = pick(user, ["id", "login.name"]); // type: { id: number; login: { name: string } } => { id: 7, login: { name: "ada" } }
 * ```
 */
export function pick<Data, const List extends readonly AnyPath[]>(
  data: Data,
  paths: PathList<Data, List>,
): Picked<Data, List>;
export function pick(data: unknown, paths: unknown): unknown {
  const result = pickAt(data, toKeyLists(paths), 0);
  return result === NOTHING ? undefined : result;
}
