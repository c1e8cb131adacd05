import { PathError } from "../path/error.js";
import { checkSize, parse } from "../path/parse.js";
import { owns } from "../path/step.js";
import { refuse, writableSlot } from "../path/write.js";
import { kindOf, nameKind } from "../value/kind.js";
import { fieldsOf } from "../value/model.js";
import { type Container, isMap, shapeOf } from "../value/shape.js";
import { type Drafts, draftOf, own, put } from "./draft.js";
import { walk } from "./walk.js";

// Only these two can be told from a path and built again. An empty one has no path below it, so it is a value.
function isBranch(value: unknown): boolean {
  const shape = shapeOf(value);
  if (shape === "array") return (value as unknown[]).length > 0;
  return shape === "object" && Object.keys(value as object).length > 0;
}

/**
 * Lists the data's leaves by path. Empty objects and arrays, `Map`s and instances stay whole, so nothing is lost.
 *
 * @example
 * ```ts
 * import { flatten } from "typath/tree";
 *
 * const flat = flatten({ a: { b: [1] }, "x.y": {} }); // => { "a.b[0]": 1, '["x.y"]': {} }
 * ```
 */
export function flatten(data: unknown): Record<string, unknown> {
  const flat: Record<string, unknown> = {};
  walk(data, {
    enter({ path, value }) {
      if (isBranch(value) || (!path && shapeOf(value) === "object")) return undefined;
      checkSize(path.length, 0);
      put(flat, path, value);
      return "skip";
    },
  });
  return flat;
}

function entriesByPath(flat: object): [path: string, value: unknown][] {
  if (kindOf(flat) === "object") return fieldsOf(flat).map((path) => [path, (flat as Container)[path]]);
  const entries = isMap(flat) ? [...flat.entries()] : undefined;
  if (entries?.every(([path]) => typeof path === "string")) return entries as [string, unknown][];
  const found = entries ? "a Map with a key that is no string" : nameKind(kindOf(flat));
  throw new PathError("type", `unflatten takes an object of values by path, not ${found}`);
}

/** The draft under `slot` in `parent`, which `keys[depth]` goes into. It is made if it is missing. */
function openChild(
  parent: Container,
  slot: PropertyKey,
  keys: PropertyKey[],
  depth: number,
  drafts: Drafts,
): Container {
  if (!owns(parent, slot)) put(parent, slot, typeof keys[depth] === "number" ? [] : {});
  const found = parent[slot];
  const shape = shapeOf(found);
  if (shape !== "object" && shape !== "array") refuse(keys, depth, `is already ${nameKind(kindOf(found))}`);
  const child = draftOf(drafts, found as object, keys, depth);
  put(parent, slot, child);
  return child;
}

// `{ "a.b": 1, a: {} }` is no contradiction, in either order.
function isEmptyLike(value: unknown, present: unknown): boolean {
  const shape = shapeOf(value);
  return (shape === "object" || shape === "array") && shape === shapeOf(present) && !isBranch(value);
}

/**
 * Builds nested data from values by path: the inverse of `flatten`. They may be in an object, a `Map`, `FormData` or
 * `URLSearchParams`. Paths that contradict each other are refused.
 *
 * @example
 * ```ts
 * import { unflatten } from "typath/tree";
 *
 * const data = unflatten({ "a.b[0]": 1, "a.c": 2 }); // => { a: { b: [1], c: 2 } }
 * ```
 */
export function unflatten(flat: object): unknown {
  const entries = entriesByPath(flat);
  const drafts: Drafts = new Set();
  // The root hangs in a holder, so that it is made and checked like any other parent.
  const holder: Container = {};
  for (const [path, value] of entries) {
    // Each path is read once: the cache of parsed paths would only be flooded.
    const keys = parse(path);
    let parent = holder;
    let slot: PropertyKey = "root";
    for (const [depth, key] of keys.entries()) {
      parent = openChild(parent, slot, keys, depth, drafts);
      // An index below the number of paths makes no sparse array in the end, in whatever order the paths come.
      const isSafe = !Array.isArray(parent) || (typeof key === "number" && key >= 0 && key < entries.length);
      slot = isSafe ? key : writableSlot(parent, keys, depth);
    }
    if (!owns(parent, slot)) put(parent, slot, value);
    else if (!isEmptyLike(value, own(parent, slot))) refuse(keys, keys.length, "is already set by another path");
  }
  return entries.length > 0 ? holder.root : {};
}
