import type { AnyPath } from "../../types/parse.js";
import { isContainer, step } from "../path/step.js";
import { REMOVED, refuse, store, writableSlot } from "../path/write.js";
import { branches, type KeyLists, toKeyLists } from "./branches.js";
import { owns, put, shallowCopy } from "./draft.js";

// One pass: a splice for each gap would be quadratic, and `filter` would close the array's holes as well.
function closeGaps(draft: unknown[], gaps: Set<number>): void {
  let length = 0;
  for (const [index, element] of draft.entries()) if (!gaps.has(index)) draft[length++] = element;
  draft.length = length;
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
    if (result === value) result = shallowCopy(value);
    if (!ends) put(result, key, child);
    else if (Array.isArray(value)) gaps.add(writableSlot(value, ends, depth) as number);
    else store(result, key, REMOVED);
  }
  // The gaps close last, so that every index means the element that it meant in the data.
  if (gaps.size > 0) closeGaps(result as unknown as unknown[], gaps);
  return result;
}

/**
 * A copy of the data without the given paths, sharing the untouched branches. An array closes its gaps.
 *
 * @example
 * ```ts
 * import { omit } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown = omit(user, ["login.hash"]); // type: { id: number; login: { name: string } } => { id: 7, login: { name: "ada" } }
 * ```
 */
export function omit(data: unknown, paths: readonly AnyPath[]): unknown {
  const keyLists = toKeyLists(paths);
  if (keyLists.some((keys) => keys.length === 0)) refuse([], 0, "itself cannot be omitted");
  return omitAt(data, keyLists, 0);
}
