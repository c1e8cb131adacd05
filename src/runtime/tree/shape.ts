import { isContainer } from "../value/shape.js";

/** An object, read by key. */
export type Fields = Record<PropertyKey, unknown>;

/** How a value holds others. `"object"` is a plain object and `"instance"` one of a class; a `Date` is a leaf. */
export type Shape = "object" | "instance" | "array" | "map" | "leaf";

/** The shape of `value`. Objects that name their own kind (`Date`, `Set`, `URL`, typed arrays) keep hidden state. */
export function shapeOf(value: unknown): Shape {
  if (!isContainer(value)) return "leaf";
  if (Array.isArray(value)) return "array";
  const prototype = Object.getPrototypeOf(value);
  // The last test finds the plain objects of another realm.
  if (prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype)) return "object";
  if (value instanceof Map) return "map";
  return Object.prototype.toString.call(value) === "[object Object]" ? "instance" : "leaf";
}

/** Whether `other` has the shape of `value`, which is `shape`, and for an instance or a leaf object also its class. */
export function sameShape(shape: Shape, value: object, other: object): boolean {
  if (shape !== shapeOf(other)) return false;
  return (shape !== "instance" && shape !== "leaf") || Object.getPrototypeOf(value) === Object.getPrototypeOf(other);
}

/** Whether `key` is an own, enumerable property. */
export function isField(object: object, key: PropertyKey): boolean {
  return Object.prototype.propertyIsEnumerable.call(object, key);
}

/** What messages call a value, and what tells a retyped one from a changed one. */
export type Kind =
  | "undefined"
  | "null"
  | "boolean"
  | "number"
  | "bigint"
  | "string"
  | "symbol"
  | "function"
  | "array"
  | "object"
  | "Map"
  | "Set"
  | "Date"
  | "built-in object";

/** The kind of `value`. An instance of a class is an `"object"`. */
export function kindOf(value: unknown): Kind {
  if (!isContainer(value)) return value === null ? "null" : typeof value;
  const shape = shapeOf(value);
  if (shape === "array") return shape;
  if (shape === "map") return "Map";
  if (shape !== "leaf") return "object";
  return value instanceof Date ? "Date" : value instanceof Set ? "Set" : "built-in object";
}

/** A kind as it stands in a sentence: "a string", "an array", "null". */
export function nameKind(kind: Kind): string {
  return kind === "null" || kind === "undefined"
    ? kind
    : `${kind === "array" || kind === "object" ? "an" : "a"} ${kind}`;
}
