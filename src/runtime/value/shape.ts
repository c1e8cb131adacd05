import { sameClass, tagOf } from "./built-in.js";
import { isKeyed, isWebContainer, type Keyed } from "./keyed.js";

/** An object, read by key. */
export type Container = Record<PropertyKey, unknown>;

/** Objects are entered; primitives and functions are leaves. */
export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null;
}

/** `isKeyed`, for a value that may be no object. */
export function isMap(value: unknown): value is Keyed {
  return isContainer(value) && isKeyed(value);
}

/**
 * How a value holds others. `"object"` is a plain object, `"instance"` one of a class and `"map"` any keyed container;
 * a `Date` is a leaf. Twin of the type `Shape`.
 */
export type Shape = "object" | "instance" | "array" | "map" | "leaf";

/** The shape of `value`. Objects that name their own kind (`Date`, `Set`, `URL`, typed arrays) keep hidden state. */
export function shapeOf(value: unknown): Shape {
  if (!isContainer(value)) return "leaf";
  if (Array.isArray(value)) return "array";
  if (isKeyed(value)) return "map";
  const prototype = Object.getPrototypeOf(value);
  // The last test finds the plain objects of another realm.
  if (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)) return "object";
  return tagOf(value) === "Object" ? "instance" : "leaf";
}

/** Whether `other` has the shape of `value`, which is `shape`, and for an instance or a leaf object also its class. */
export function sameShape(shape: Shape, value: object, other: object): boolean {
  if (shape !== shapeOf(other)) return false;
  // Maps of any make hold their entries alike, but `Headers` are no `URLSearchParams`.
  if (shape === "map") return !(isWebContainer(value) || isWebContainer(other)) || tagOf(value) === tagOf(other);
  return shape === "object" || shape === "array" || sameClass(value, other);
}
