import { owns } from "../path/step.js";
import { copyAt, REMOVED, store } from "../path/write.js";
import { type Container, shapeOf } from "../value/shape.js";
import { descend } from "./descend.js";
import { own, putChecked } from "./draft.js";
import { checkDroppable } from "./fields.js";

function patchAt(target: unknown, patch: unknown, keys: string[], parents: unknown[]): unknown {
  if (shapeOf(patch) !== "object") return patch;
  descend(parents, patch, keys);
  const shape = shapeOf(target);
  let result = (shape === "leaf" || shape === "array" ? {} : target) as Container;
  for (const [key, change] of Object.entries(patch as Container)) {
    // JSON would not have carried an undefined member.
    if (change === undefined) continue;
    keys.push(key);
    if (change === null) checkDroppable(result, key, keys, keys.length - 1);
    const old = own(result, key);
    const value = change === null ? REMOVED : patchAt(old, change, keys, parents);
    const isChange = value === REMOVED ? owns(result, key) : !Object.is(old, value);
    if (isChange) {
      if (result === target) result = copyAt(result, keys, keys.length - 1);
      if (value === REMOVED) store(result, key, value);
      else putChecked(result, keys, value);
    }
    keys.pop();
  }
  return result;
}

/**
 * Applies a JSON Merge Patch (RFC 7396): objects merge, `null` removes a key, and any other value replaces. It
 * returns a copy that shares the untouched branches. `undefined`, as a member or as the patch, changes nothing.
 *
 * @example
 * ```ts
 * import { mergePatch } from "typath/tree";
 *
 * const next = mergePatch({ a: { b: 1, c: 2 } }, { a: { b: null }, d: 3 }); // => { a: { c: 2 }, d: 3 }
 * ```
 */
export function mergePatch(data: unknown, patch: unknown): unknown {
  return patch === undefined ? data : patchAt(data, patch, [], []);
}
