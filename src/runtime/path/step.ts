import { entryOf, hasEntry, isKeyed } from "../value/keyed.js";
import { isContainer } from "../value/shape.js";

/** The property that `key` names in `container`: a negative number counts from an array's end. */
export function slot(container: object, key: PropertyKey): PropertyKey {
  return typeof key === "number" && key < 0 && Array.isArray(container) ? key + container.length : key;
}

/**
 * Whether `key` only reaches what every object or array inherits; a class's own `toString` is not of that kind. The
 * two prototypes are known by their form, so that those of another realm (a frame, a `vm` context) count too.
 */
function isBuiltIn(container: object, key: PropertyKey): boolean {
  // biome-ignore lint/suspicious/noPrototypeBuiltins: this runs at every step, and `Object.hasOwn` is slower
  if (Object.prototype.hasOwnProperty.call(container, key)) return false;
  const prototype = Object.getPrototypeOf(container);
  if (!prototype) return false;
  if (key === "constructor" || Array.isArray(prototype)) return key in prototype;
  return Object.getPrototypeOf(prototype) ? isBuiltIn(prototype, key) : key in Object.prototype;
}

/** The value one key below `value`, or undefined. Twin of the type `Step`. */
export function step(value: unknown, key: PropertyKey): unknown {
  if (!isContainer(value)) return;
  if (isKeyed(value)) return entryOf(value, key);
  const property = slot(value, key);
  const found = value[property];
  return found === undefined || isBuiltIn(value, property) ? undefined : found;
}

/** Whether `step` finds `key` in `value`, whatever it holds. */
export function holds(value: unknown, key: PropertyKey): boolean {
  if (!isContainer(value)) return false;
  if (isKeyed(value)) return hasEntry(value, key);
  const property = slot(value, key);
  return property in value && !isBuiltIn(value, property);
}

/** Whether `key` is an entry or an own property of `container`. */
export function owns(container: object, key: PropertyKey): boolean {
  return isKeyed(container) ? hasEntry(container, key) : Object.hasOwn(container, key);
}

/** The value that `keys` lead to, or undefined. Twin of the type `Follow`. */
export function follow(data: unknown, keys: readonly PropertyKey[]): unknown {
  let value = data;
  for (let depth = 0; depth < keys.length && value !== undefined; depth++)
    value = step(value, keys[depth] as PropertyKey);
  return value;
}

/** Whether the last of `keys` is there, whatever it holds. No keys name the data itself, which always is. */
export function reaches(data: unknown, keys: readonly PropertyKey[]): boolean {
  const last = keys.length - 1;
  return last < 0 || holds(follow(data, keys.slice(0, last)), keys[last] as PropertyKey);
}
