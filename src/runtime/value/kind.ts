import { isDate, isSet } from "./built-in.js";
import { isContainer, shapeOf } from "./shape.js";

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

/** The kind of `value`. An instance of a class is an `"object"`, and any keyed container a `"Map"`. */
export function kindOf(value: unknown): Kind {
  if (!isContainer(value)) return value === null ? "null" : typeof value;
  const shape = shapeOf(value);
  if (shape === "array") return shape;
  if (shape === "map") return "Map";
  if (shape !== "leaf") return "object";
  return isDate(value) ? "Date" : isSet(value) ? "Set" : "built-in object";
}

/** A kind as it stands in a sentence: "a string", "an array", "null". */
export function nameKind(kind: Kind): string {
  return kind === "null" || kind === "undefined"
    ? kind
    : `${kind === "array" || kind === "object" ? "an" : "a"} ${kind}`;
}
