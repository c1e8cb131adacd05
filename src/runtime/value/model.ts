import { propertyOf } from "./property.js";
import type { Container } from "./shape.js";

/**
 * Whether `object` is a database model, such as a Mongoose document. Its data are accessors, generated beside its
 * `toJSON`, into a store that a copy would share: the copy would be saved with the old value.
 */
export function isModel(object: Container): boolean {
  if (!("toJSON" in object)) return false;
  for (const key in object) {
    if (propertyOf(object, key).set && Object.hasOwn(object, key) === Object.hasOwn(object, "toJSON")) return true;
  }
  return false;
}

/** Whether `key` is one of a model's data. Such a field is unset by `undefined`: `delete` would not reach the store. */
export function isModelField(object: Container, key: PropertyKey): boolean {
  return Object.getPrototypeOf(object) !== Object.prototype && !!propertyOf(object, key).set && isModel(object);
}

/** Whether `object` is a database document: its own properties are its library's, and its data are inherited accessors. */
export function isDocument(object: object): boolean {
  return isModel(object as Container) && !Object.hasOwn(object, "toJSON");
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
