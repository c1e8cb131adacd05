import { isContainer, step } from "../path/step.js";
import type { Key, Slice } from "./plan.js";
import type { Trail, Visit } from "./trail.js";

/** Hands a child on to `next`, unless it is undefined: as in JSON, that is no value, and never a match. */
function offer(next: Visit, value: unknown, up: Trail | undefined, parent: object, key: PropertyKey): boolean {
  return value !== undefined && next(value, up && { parent, key, up });
}

/** The value under `key`. A rooted query finds no name in an array (`length`, `'0'`) and no index in an object. */
export function reader(key: Key, rooted: boolean): (parent: unknown) => unknown {
  if (typeof key === "number") {
    return (parent) => (!rooted || Array.isArray(parent) || parent instanceof Map ? step(parent, key) : undefined);
  }
  // Only a key that objects or arrays inherit needs the step's care, and that is known once for all parents.
  const plain = !(key in []);
  return (parent) => {
    if (!isContainer(parent) || (rooted && Array.isArray(parent))) return undefined;
    return plain && !(parent instanceof Map) ? parent[key] : step(parent, key);
  };
}

/** One spelling for each place, however it was asked for: an array's index from the start, an object's key as text. */
function canonical(parent: object, key: Key): Key {
  if (!Array.isArray(parent)) return parent instanceof Map ? key : `${key}`;
  if (typeof key === "number") return key < 0 ? key + parent.length : key;
  return /^(0|[1-9]\d*)$/.test(key) ? +key : key;
}

export function selectKey(key: Key, rooted: boolean, next: Visit): Visit {
  const read = reader(key, rooted);
  return (parent, trail) =>
    offer(next, read(parent), trail, parent as object, trail && isContainer(parent) ? canonical(parent, key) : key);
}

/** Visits an array's elements, a Map's values or an object's own enumerable properties, in their order. */
export function eachChild(parent: unknown, trail: Trail | undefined, next: Visit): boolean {
  if (Array.isArray(parent)) {
    for (let index = 0; index < parent.length; index++) {
      if (offer(next, parent[index], trail, parent, index)) return true;
    }
  } else if (parent instanceof Map) {
    for (const [key, value] of parent) if (offer(next, value, trail, parent, key)) return true;
  } else if (isContainer(parent)) {
    for (const key in parent) {
      // biome-ignore lint/suspicious/noPrototypeBuiltins: engines drop this form of the test inside for-in
      if (Object.prototype.hasOwnProperty.call(parent, key) && offer(next, parent[key], trail, parent, key))
        return true;
    }
  }
  return false;
}

export function selectSlice({ bounds: [start, end, stride = 1] }: Slice, next: Visit): Visit {
  // Going backwards, the bounds run from the last element to just before the first.
  const shift = stride < 0 ? -1 : 0;
  return (parent, trail) => {
    if (!Array.isArray(parent) || !stride) return false;
    const { length } = parent;
    const clamp = (bound: number): number =>
      Math.min(Math.max(bound < 0 ? bound + length : bound, shift), length + shift);
    const stop = clamp(end ?? stride * Infinity);
    for (let index = clamp(start ?? -stride * Infinity); (stop - index) * stride > 0; index += stride) {
      if (offer(next, parent[index], trail, parent, index)) return true;
    }
    return false;
  };
}
