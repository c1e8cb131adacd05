import { shallowCopy } from "../value/copy.js";
import { isKeyed, isWebContainer, removeEntry, setEntry } from "../value/keyed.js";
import { isModelField } from "../value/model.js";
import { define, propertyOf } from "../value/property.js";
import { type Container, isContainer } from "../value/shape.js";
import { leafKind, place } from "./describe.js";
import { errorAt } from "./format.js";
import { holds, slot, step } from "./step.js";

/** Stands for the value of a write that removes its key. */
export const REMOVED: unique symbol = Symbol();

/** How far past an array's end a write may go, so that an untrusted path cannot make a huge sparse array. */
const MAX_GAP = 10_000;

/** Refuses a write to `keys` because of what stands at `depth`. */
export function refuse(keys: readonly PropertyKey[], depth: number, reason: string): never {
  throw errorAt("refused", keys, (path) => `Cannot change "${path}": ${place(keys, depth)} ${reason}`);
}

/** A copy of `container`, which stands at `depth` on the way to `keys`. One that would not be faithful is refused. */
export function copyAt(container: object, keys: readonly PropertyKey[], depth: number = keys.length): Container {
  return shallowCopy(container, depth) ?? refuse(keys, depth, "has hidden state, and cannot be copied");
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
    const last = (parent as unknown[]).length + (Array.isArray(parent) ? MAX_GAP : -1);
    if (!(index >= 0 && index <= last)) refuse(keys, depth, "is too short for this index");
    return index;
  }
  // It would turn a new parent into the text "[object Object]".
  if (depth + 1 < keys.length && isKeyed(parent) && isWebContainer(parent)) refuse(keys, depth, "holds no objects");
  if (key === "__proto__" && !(isKeyed(parent) || Object.hasOwn(parent, key))) {
    refuse(keys, depth, "takes no new __proto__ key");
  }
  return key;
}

/** Whether a prototype holds the value at `key`, and so shares it with other objects. A getter's value is not shared. */
export function isInherited(parent: object, key: PropertyKey): boolean {
  return !(isKeyed(parent) || Object.hasOwn(parent, key)) && "value" in propertyOf(parent, key);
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
  if (isKeyed(parent)) return value === REMOVED ? removeEntry(parent, key) : setEntry(parent, key, value);
  if (value === REMOVED) {
    // splice would shift a sealed array's elements before it fails.
    if (Array.isArray(parent)) return Object.isExtensible(parent) && !!parent.splice(key as number, 1);
    return isModelField(parent, key) ? store(parent, key, undefined) : Reflect.deleteProperty(parent, key);
  }
  try {
    strict.assign(parent, key, value);
    return true;
  } catch (error) {
    // What a setter throws is its own complaint.
    if (error instanceof TypeError && !propertyOf(parent, key).set) return false;
    throw error;
  }
}

/** What the writes of one call share. */
export interface Batch {
  /** The copies made so far. Nobody else has seen them, so a later write changes them in place. */
  copies?: Set<unknown>;
  /** Told of each key that is about to change in place. */
  beforeStore?(parent: Container, key: PropertyKey): void;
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
  batch?: Batch,
  depth = 0,
): unknown {
  if (depth === keys.length) return change ? change(node) : value;
  const parent = (node ?? (typeof keys[depth] === "number" ? [] : {})) as Container;
  const key = writableSlot(parent, keys, depth);
  const isLast = depth + 1 === keys.length;
  let child = value;
  // A plain `set` has no use for the old leaf.
  if (copy || change || !isLast) {
    const isMap = isKeyed(parent);
    const isOwn = !isMap && Object.hasOwn(parent, key);
    const old = isOwn ? parent[key] : step(parent, key);
    // What a prototype holds is shared with other objects, so this one gets a changed copy of its own.
    const copyBelow = copy || (!isOwn && !!old && isInherited(parent, key));
    child = write(old, keys, copyBelow, value, change, batch, depth + 1);
    // A parent that was changed in place is there already. A leaf is stored even so, unless that would only make a copy.
    if (Object.is(old, child) && (!isLast || (copy && holds(parent, key)))) return node;
    if (copy) {
      const twin = batch?.copies?.has(parent) ? parent : copyAt(parent, keys, depth);
      batch?.copies?.add(twin);
      // A setter might change what the copy shares with the original, so an inherited key is shadowed.
      if (isOwn || isMap) store(twin, key, child);
      else define(twin, key, child);
      return twin;
    }
  }
  batch?.beforeStore?.(parent, key);
  if (!store(parent, key, child)) refuse(keys, depth, "is frozen or read-only");
  return parent;
}

/** `write` where the result cannot replace the data, so there must be a key and something to put it in. */
export function writeInPlace(
  data: unknown,
  keys: readonly PropertyKey[],
  value: unknown,
  change?: (old: unknown) => unknown,
  batch?: Batch,
): unknown {
  if (keys.length === 0) refuse(keys, 0, "itself cannot be replaced");
  if (data == null) refuse(keys, 0, `is ${data}`);
  return write(data, keys, false, value, change, batch);
}
