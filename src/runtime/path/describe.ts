import { isKeyed } from "../value/keyed.js";
import { isContainer } from "../value/shape.js";
import type { PathError } from "./error.js";
import { errorAt, spell } from "./format.js";
import { nearest } from "./nearest.js";
import { holds, step } from "./step.js";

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
  let reached = data;
  for (const key of keys) {
    if (!holds(reached, key)) break;
    reached = step(reached, key);
    depth++;
  }
  const found = isContainer(reached) ? lacking(reached, keys[depth] as PropertyKey) : leafKind(reached);
  return errorAt("missing", keys, (path) => `No value at "${path}": ${place(keys, depth)} is ${found}`);
}

function lacking(parent: object, key: PropertyKey): string {
  const without = `without ${typeof key === "string" ? `"${key}"` : spell([key])}`;
  if (Array.isArray(parent)) return `an array ${without}`;
  const guess = nearest(key, isKeyed(parent) ? parent.keys() : Object.keys(parent));
  return `${isKeyed(parent) ? "a Map" : "an object"} ${without}${guess ? `; did you mean "${guess}"?` : ""}`;
}
