import { step } from "../path/step.js";
import { entriesOf, entryOf, isKeyed } from "../value/keyed.js";
import { dataOf, isDocument } from "../value/model.js";
import { isContainer, isMap } from "../value/shape.js";
import type { Key, Slice } from "./plan.js";
import type { Trail, Visit } from "./trail.js";

/** Hands a child on to `next`, unless it is undefined: as in JSON, that is no value, and never a match. */
function offer(next: Visit, value: unknown, up: Trail | undefined, parent: object, key: PropertyKey): boolean {
  return value !== undefined && next(value, up && { parent, key, up });
}

/** Whether `key` is a name that no object or array inherits. Asked once for all parents, it spares each the step. */
function isPlain(key: Key): boolean {
  return typeof key === "string" && !(key in []);
}

/** The value under `key`. A rooted query finds no name in an array (`length`, `'0'`) and no index in an object. */
function read(parent: unknown, key: Key, plain: boolean, rooted: boolean): unknown {
  if (!isContainer(parent)) return undefined;
  if (isKeyed(parent)) return entryOf(parent, key);
  if (rooted && Array.isArray(parent) !== (typeof key === "number")) return undefined;
  return plain ? parent[key] : step(parent, key);
}

/** Makes the function that follows `keys` from a value. */
export function follower(keys: readonly Key[], rooted: boolean): (start: unknown) => unknown {
  const plain = keys.every(isPlain);
  return (start) => {
    let value = start;
    for (let depth = 0; depth < keys.length; depth++) value = read(value, keys[depth] as Key, plain, rooted);
    return value;
  };
}

/** One spelling for each place, however it was asked for: an array's index from the start, an object's key as text. */
function canonical(parent: object, key: Key): Key {
  if (!Array.isArray(parent)) return isKeyed(parent) ? key : `${key}`;
  if (typeof key === "number") return key < 0 ? key + parent.length : key;
  return /^(0|[1-9]\d*)$/.test(key) ? Number(key) : key;
}

export function selectKey(key: Key, rooted: boolean, next: Visit): Visit {
  const plain = isPlain(key);
  return (parent, up) => {
    const value = read(parent, key, plain, rooted);
    return (
      value !== undefined && next(value, up && { parent: parent as object, key: canonical(parent as object, key), up })
    );
  };
}

/** Visits an array's elements, a Map's values or an object's fields, in their order. */
export function eachChild(parent: unknown, trail: Trail | undefined, next: Visit): boolean {
  if (Array.isArray(parent)) {
    for (let index = 0; index < parent.length; index++) {
      if (offer(next, parent[index], trail, parent, index)) return true;
    }
  } else if (isMap(parent)) {
    for (const [key, value] of entriesOf(parent))
      if (offer(next, value, trail, parent, key as PropertyKey)) return true;
  } else if (isContainer(parent)) {
    const fields = isDocument(parent) ? dataOf(parent) : parent;
    for (const key in fields) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: engines drop this form of the test inside for-in
      if (Object.prototype.hasOwnProperty.call(fields, key) && offer(next, fields[key], trail, parent, key))
        return true;
    }
  }
  return false;
}

export function selectSlice({ bounds: [start, end, stride = 1] }: Slice, next: Visit): Visit {
  const forwards = stride > 0;
  return (parent, trail) => {
    if (!Array.isArray(parent) || stride === 0) return false;
    const { length } = parent;
    // Going backwards, the bounds run from the last element to just before the first.
    const lowest = forwards ? 0 : -1;
    const highest = lowest + length;
    const clamp = (bound: number): number => Math.min(Math.max(bound < 0 ? bound + length : bound, lowest), highest);
    const first = clamp(start ?? (forwards ? -Infinity : Infinity));
    const stop = clamp(end ?? (forwards ? Infinity : -Infinity));
    for (let index = first; forwards ? index < stop : index > stop; index += stride) {
      if (offer(next, parent[index], trail, parent, index)) return true;
    }
    return false;
  };
}
