import type { PathError } from "./error.js";
import { errorAt, spell } from "./format.js";
import { nearest } from "./nearest.js";
import { follow, holds, isContainer } from "./step.js";

/** Names the place that the first `depth` keys lead to, for a message. */
export function place(keys: readonly PropertyKey[], depth: number): string {
  return depth ? `"${spell(keys.slice(0, depth))}"` : "the data";
}

/** Names a leaf's kind for a message, never its value: configs hold secrets. */
export function leafKind(value: unknown): string {
  return value == null ? `${value}` : `a ${typeof value}`;
}

/** The error for `keys` that lead to nothing in `data`: where they stopped, and the nearest key there. */
export function missing(data: unknown, keys: readonly PropertyKey[]): PathError {
  let depth = 0;
  let parent = data;
  while (depth < keys.length && holds(parent, keys[depth] as PropertyKey)) parent = follow(parent, [keys[depth++]!]);
  let found = leafKind(parent);
  if (isContainer(parent)) {
    const key = keys[depth] as PropertyKey;
    const guess = nearest(
      key,
      parent instanceof Map ? parent.keys() : Array.isArray(parent) ? [] : Object.keys(parent),
    );
    found = `${parent instanceof Map ? "a Map" : Array.isArray(parent) ? "an array" : "an object"} without "${String(key)}"${guess ? `; did you mean "${guess}"?` : ""}`;
  }
  return errorAt("missing", keys, (path) => `No value at "${path}": ${place(keys, depth)} is ${found}`);
}
