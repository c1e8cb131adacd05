import { errorAt } from "../path/format.js";

/** How deep a traversal goes, well within the call stack. */
const MAX_DEPTH = 1000;

/**
 * Notes that a traversal enters `container` at `keys`, and refuses a cycle or too deep a nesting. `parents` holds the
 * containers on the way by depth, so nothing is to undo on the way back, and a branch with two parents is no cycle.
 */
export function descend(parents: unknown[], container: unknown, keys: readonly PropertyKey[]): void {
  const depth = keys.length;
  if (depth >= MAX_DEPTH) throw errorAt("limit", keys, () => `The data is nested more than ${MAX_DEPTH} levels deep`);
  for (let above = 0; above < depth; above++) {
    if (parents[above] === container) throw errorAt("limit", keys, (path) => `The data has a cycle at "${path}"`);
  }
  parents[depth] = container;
}

/** Whether a path's text can name the entry under `key`. */
export function isSpellable(key: unknown): key is string | number {
  return typeof key === "string" || Number.isSafeInteger(key);
}

/** What stands for an entry's key in the path of an error: no path spells a key that is an object. */
export function labelOf(key: unknown): string | number {
  return typeof key === "string" || typeof key === "number" ? key : "?";
}

/** Where a traversal of two values side by side stands: its keys, and each side's parents. */
export interface Trail {
  keys: (string | number)[];
  left: unknown[];
  right: unknown[];
}
