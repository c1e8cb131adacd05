import type { Container } from "./shape.js";

// An engine copies ten times faster where one spread meets only a few shapes, so each level of the data has its own.
const SPREADS: ((object: object) => Container)[] = [
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
];

/** Defines an own property. No setter runs, so `__proto__` is a key like any other. */
export function define(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}

/** A new object with what a built-in keeps outside its properties. */
function blank(original: object): object {
  if (Array.isArray(original)) return [...original];
  if (original instanceof Map) return new Map(original);
  if (original instanceof Set) return new Set(original);
  const isCloned = original instanceof Date || original instanceof RegExp || ArrayBuffer.isView(original);
  return isCloned ? structuredClone(original) : {};
}

/** A copy of `original`, one level deep and unfrozen, with its prototype. `depth` is its level in the data. */
export function shallowCopy(original: object, depth = 0): Container {
  const prototype = Object.getPrototypeOf(original);
  if (prototype === Object.prototype) return (SPREADS[depth % 4] as (typeof SPREADS)[0])(original);
  if (prototype === Array.prototype) return (original as unknown[]).slice() as never;
  const copy = blank(original);
  for (const key of Reflect.ownKeys(original)) {
    const enumerable = Object.prototype.propertyIsEnumerable.call(original, key);
    if (!Object.hasOwn(copy, key)) define(copy, key, (original as Container)[key], enumerable);
  }
  return Object.setPrototypeOf(copy, prototype);
}
