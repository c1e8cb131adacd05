/** Whether `key` is an own, enumerable property. */
export function isField(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** The property that `object` has or inherits at `key`; an empty description where there is none. */
export function propertyOf(object: object | null, key: PropertyKey): PropertyDescriptor {
  if (!object) return {};
  return Object.getOwnPropertyDescriptor(object, key) ?? propertyOf(Object.getPrototypeOf(object), key);
}

/** Defines an own property. No setter runs, so `__proto__` is a key like any other. */
export function define(target: object, key: PropertyKey, value: unknown, enumerable = true): void {
  Object.defineProperty(target, key, { value, enumerable, writable: true, configurable: true });
}
