import { define, shallowCopy } from "../value/copy.js";
import { type Container, isContainer } from "../value/shape.js";
import { leafKind, place } from "./describe.js";
import { errorAt } from "./format.js";
import { holds, slot, step } from "./step.js";

/** Stands for the value of a write that removes its key. */
export const REMOVED: unique symbol = Symbol();

/** Refuses a write to `keys` because of what stands at `depth`. */
export function refuse(keys: readonly PropertyKey[], depth: number, reason: string): never {
  throw errorAt("refused", keys, (path) => `Cannot change "${path}": ${place(keys, depth)} ${reason}`);
}

/** The property of `parent` that `keys[depth]` writes, after the checks that hold for copies too. */
export function writableSlot(parent: unknown, keys: readonly PropertyKey[], depth: number): PropertyKey {
  const key = keys[depth] as PropertyKey;
  if (!isContainer(parent)) refuse(keys, depth, `is ${leafKind(parent)}`);
  if (Array.isArray(parent) || ArrayBuffer.isView(parent)) {
    const isIndex = typeof key === "string" ? /^(0|[1-9]\d*)$/.test(key) : Number.isInteger(key);
    if (!isIndex) refuse(keys, depth, "is an array and takes only an index");
    const index = +(slot(parent, key) as number);
    // A typed array cannot grow, and would drop the value in silence.
    const last = (parent as unknown[]).length + (Array.isArray(parent) ? 10_000 : -1);
    if (!(index >= 0 && index <= last)) refuse(keys, depth, "is too short for this index");
    return index;
  }
  if (key === "__proto__" && !(parent instanceof Map || Object.hasOwn(parent, key))) {
    refuse(keys, depth, "takes no new __proto__ key");
  }
  return key;
}

/** The property that `parent` has or inherits at `key`. */
function describe(parent: object | null, key: PropertyKey): PropertyDescriptor {
  return parent ? (Object.getOwnPropertyDescriptor(parent, key) ?? describe(Object.getPrototypeOf(parent), key)) : {};
}

/** Whether a prototype holds the value at `key`, and so shares it with other objects. A getter's value is not shared. */
export function isInherited(parent: object, key: PropertyKey): boolean {
  return !(parent instanceof Map || Object.hasOwn(parent, key)) && "value" in describe(parent, key);
}

// A class body stays strict in any bundle, so a locked property throws here. `Reflect.set` takes three times as long.
// biome-ignore lint/complexity/noStaticOnlyClass: the class is there for its strictness
const strict = class {
  static assign(parent: Container, key: PropertyKey, value: unknown): void {
    parent[key] = value;
  }
};

/** Sets or removes one checked key. False when the parent does not allow it, and is unchanged. */
export function store(parent: Container, key: PropertyKey, value: unknown): boolean {
  if (parent instanceof Map) {
    return !Object.isFrozen(parent) && !!(value === REMOVED ? parent.delete(key) : parent.set(key, value));
  }
  if (value === REMOVED) {
    // splice would shift a sealed array's elements before it fails.
    if (Array.isArray(parent)) return Object.isExtensible(parent) && !!parent.splice(key as number, 1);
    return Reflect.deleteProperty(parent, key);
  }
  try {
    strict.assign(parent, key, value);
    return true;
  } catch (error) {
    // What a setter throws is its own complaint.
    if (error instanceof TypeError && !describe(parent, key).set) return false;
    throw error;
  }
}

/**
 * Puts `value`, or else `change(old)`, at `keys`, and returns `node` or what takes its place. The way down only checks
 * and the way up stores, so the one store into existing data comes last: a refusal or a throw leaves nothing behind.
 */
export function write(
  node: unknown,
  keys: readonly PropertyKey[],
  copy: boolean,
  value: unknown,
  change?: (old: unknown) => unknown,
  depth = 0,
): unknown {
  if (depth === keys.length) return change ? change(node) : value;
  const parent = (node ?? (typeof keys[depth] === "number" ? [] : {})) as Container;
  const key = writableSlot(parent, keys, depth);
  const isLast = depth + 1 === keys.length;
  // A plain `set` has no use for the old leaf.
  if (copy || change || !isLast) {
    const isMap = parent instanceof Map;
    const isOwn = !isMap && Object.hasOwn(parent, key);
    const old = isOwn ? parent[key] : step(parent, key);
    // What a prototype holds is shared with other objects, so this one gets a changed copy of its own.
    const copyBelow = copy || (!isOwn && !!old && isInherited(parent, key));
    value = write(old, keys, copyBelow, value, change, depth + 1);
    if (Object.is(old, value) && (!isLast || (copy && holds(parent, key)))) return node;
    if (copy) {
      const twin = shallowCopy(parent, depth);
      // A setter might change what the copy shares with the original, so an inherited key is shadowed.
      if (isOwn || isMap) store(twin, key, value);
      else define(twin, key, value);
      return twin;
    }
  }
  if (!store(parent, key, value)) refuse(keys, depth, "is frozen or read-only");
  return parent;
}

/** `write` where the result cannot replace the data, so there must be a key and something to put it in. */
export function writeInPlace(
  data: unknown,
  keys: readonly PropertyKey[],
  value: unknown,
  change?: (old: unknown) => unknown,
): unknown {
  if (keys.length === 0) refuse(keys, 0, "itself cannot be replaced");
  if (data == null) refuse(keys, 0, `is ${data}`);
  return write(data, keys, false, value, change);
}
