import { leafKind, place } from "./describe.js";
import { errorAt } from "./format.js";
import { holds, isContainer, slot, step } from "./step.js";

/** Stands for the value of a write that removes its key. */
export const REMOVED: unique symbol = Symbol();

type Container = Record<PropertyKey, unknown>;

/** Refuses a write to `keys` because of what stands at `depth`. */
export function refuse(keys: readonly PropertyKey[], depth: number, reason: string): never {
  throw errorAt("refused", keys, (path) => `Cannot change "${path}": ${place(keys, depth)} ${reason}`);
}

/** The property of `parent` that `keys[depth]` writes, after the checks that hold for copies too. */
export function writableSlot(parent: unknown, keys: readonly PropertyKey[], depth: number): PropertyKey {
  const key = keys[depth] as PropertyKey;
  if (!isContainer(parent)) refuse(keys, depth, `is ${leafKind(parent)}`);
  if (Array.isArray(parent)) {
    const index = +String(slot(parent, key));
    if (!/^(0|-?[1-9]\d*)$/.test(String(key))) refuse(keys, depth, "is an array and takes only an index");
    if (index < 0 || index > parent.length + 10_000) refuse(keys, depth, "is too short for this index");
    return index;
  }
  if (key === "__proto__" && !(parent instanceof Map) && !holds(parent, key)) refuse(keys, depth, "takes no __proto__");
  return key;
}

/** Sets or removes one checked key. False when the parent does not allow it, and is unchanged. */
export function store(parent: Container, key: PropertyKey, value: unknown): boolean {
  if (parent instanceof Map) {
    return !Object.isFrozen(parent) && !!(value === REMOVED ? parent.delete(key) : parent.set(key, value));
  }
  if (value !== REMOVED) return Reflect.set(parent, key, value);
  // splice would shift a sealed array's elements before it fails.
  if (Array.isArray(parent)) return Object.isExtensible(parent) && !!parent.splice(key as number, 1);
  return Reflect.deleteProperty(parent, key);
}

/** A copy of `parent` with one key set or removed. It gets its prototype last, so that no setter runs. */
function copyWith(parent: Container, key: PropertyKey, value: unknown): unknown {
  const copy = Array.isArray(parent)
    ? parent.slice()
    : parent instanceof Map
      ? Object.assign(new Map(parent), parent)
      : { ...parent };
  store(copy as Container, key, value);
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(parent));
}

/**
 * Puts `change(old)` at `keys`, and returns `node` or what takes its place. The way down only checks and the way up
 * stores, so the one store into existing data comes last: a refusal or a throwing `change` leaves nothing behind.
 */
export function write(
  node: unknown,
  keys: readonly PropertyKey[],
  change: (old: unknown) => unknown,
  copy: boolean,
  depth = 0,
): unknown {
  if (depth === keys.length) return change(node);
  const parent = (node ?? (typeof keys[depth] === "number" ? [] : {})) as Container;
  const key = writableSlot(parent, keys, depth);
  const old = step(parent, key);
  const value = write(old, keys, change, copy, depth + 1);
  if (Object.is(old, value) && (copy ? holds(parent, key) : depth + 1 < keys.length)) return node;
  if (copy) return copyWith(parent, key, value);
  if (!store(parent, key, value)) refuse(keys, depth, "is frozen or read-only");
  return parent;
}

/** `write` where the result cannot replace the data, so there must be a key and something to put it in. */
export function writeInPlace(data: unknown, keys: readonly PropertyKey[], change: (old: unknown) => unknown): unknown {
  if (keys.length === 0) refuse(keys, 0, "itself cannot be replaced");
  if (data == null) refuse(keys, 0, `is ${data}`);
  return write(data, keys, change, false);
}
