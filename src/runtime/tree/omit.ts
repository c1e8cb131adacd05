import type { AnyPath } from "../../types/parse.js";
import type { PathList } from "../../types/tree/branches.js";
import type { Omitted } from "../../types/tree/omit.js";
import { shallowCopy } from "../path/copy.js";
import { isContainer, step } from "../path/step.js";
import { REMOVED, refuse, store, writableSlot } from "../path/write.js";
import { branches, type KeyLists, toKeyLists } from "./branches.js";
import { owns, put } from "./draft.js";
import { type Fields, kindOf, nameKind, shapeOf } from "./shape.js";

// One pass: a splice for each gap would be quadratic, and `filter` would close the array's holes as well.
function closeGaps(draft: unknown[], gaps: Set<number>): void {
  let length = 0;
  for (const [index, element] of draft.entries()) if (!gaps.has(index)) draft[length++] = element;
  draft.length = length;
}

// A built-in may have hidden state that a copy would lack. An error's is all in its own properties.
function copyOf(container: Fields, keys: PropertyKey[], depth: number): Fields {
  if (shapeOf(container) === "leaf" && !(container instanceof Error)) {
    refuse(keys, depth, `is ${nameKind(kindOf(container))}, which cannot be copied`);
  }
  return shallowCopy(container, depth);
}

function omitAt(value: unknown, paths: KeyLists, depth: number): unknown {
  if (!isContainer(value)) return value;
  let result = value;
  const gaps = new Set<number>();
  for (const [key, below] of branches(value, paths, depth)) {
    const ends = below.find((keys) => keys.length === depth + 1);
    const old = step(value, key);
    const child = ends ? REMOVED : omitAt(old, below, depth + 1);
    if (ends ? !owns(value, key) : Object.is(old, child)) continue;
    if (result === value) result = copyOf(value, below[0] as PropertyKey[], depth);
    if (!ends) put(result, key, child);
    else if (Array.isArray(value)) gaps.add(writableSlot(value, ends, depth) as number);
    else store(result, key, REMOVED);
  }
  // The gaps close last, so that every index means the element that it meant in the data.
  if (gaps.size > 0) closeGaps(result as unknown as unknown[], gaps);
  return result;
}

/**
 * A copy of the data without the given paths, sharing the untouched branches. An array closes its gaps. A path is no
 * query: `*` is a plain key, so for `users[*].pin` use `removeAll` on a copy.
 *
 * @example
 * ```ts
 * import { omit } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown = omit(user, ["login.hash"]); // type: { id: number; login: { name: string } } => { id: 7, login: { name: "ada" } }
 * ```
 */
export function omit<Data, const List extends readonly AnyPath[]>(
  data: Data,
  paths: PathList<Data, List>,
): Omitted<Data, List>;
export function omit(data: unknown, paths: unknown): unknown {
  const keyLists = toKeyLists(paths);
  if (keyLists.some((keys) => keys.length === 0)) refuse([], 0, "itself cannot be omitted");
  return omitAt(data, keyLists, 0);
}
