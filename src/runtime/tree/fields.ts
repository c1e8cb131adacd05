import { holds } from "../path/step.js";
import { refuse } from "../path/write.js";
import { isModel } from "../value/copy.js";
import { isKeyed } from "../value/keyed.js";
import { propertyOf } from "../value/property.js";
import type { Container } from "../value/shape.js";

/** Whether `object` is a database document: its own properties are its library's, and its data are inherited accessors. */
export function isDocument(object: object): boolean {
  return "toJSON" in object && !Object.hasOwn(object, "toJSON") && isModel(object as Container);
}

/** The data of a document, one level deep. Its `toJSON` will not do, since that may hide or rename a field. */
export function dataOf(document: object): Container {
  const data: Container = {};
  for (const key in document) {
    const value = propertyOf(document, key).set && (document as Container)[key];
    if (value !== undefined) data[key] = value;
  }
  return data;
}

/** The keys under which an object or an instance has its data. */
export function fieldsOf(object: object): string[] {
  return Object.keys(isDocument(object) ? dataOf(object) : object);
}

/** Whether a getter of its class gives `container` the key, whether or not an own property hides that getter. */
export function inheritsGetter(container: object, key: PropertyKey): boolean {
  // Every object inherits the accessor `__proto__`, which no step follows.
  return !isKeyed(container) && key !== "__proto__" && !!propertyOf(Object.getPrototypeOf(container), key).get;
}

/**
 * Refuses to drop `keys[depth]` from `container` where a copy would go on giving the value, since it has the same
 * prototype. A method is no data, and may stay.
 */
export function checkDroppable(container: object, key: PropertyKey, keys: readonly PropertyKey[], depth: number): void {
  if (inheritsGetter(container, key)) refuse(keys, depth, "has a getter for this key, which a copy would keep");
  if (isKeyed(container) || Object.hasOwn(container, key) || !holds(container, key)) return;
  const { enumerable, value } = propertyOf(container, key);
  if (enumerable && typeof value !== "function") refuse(keys, depth, "inherits this key, which a copy would keep");
}
