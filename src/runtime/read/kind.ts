import type { Kind } from "../../types/read/kind.js";
import { isDate } from "../value/built-in.js";
import { isMap } from "../value/shape.js";

/** The kind of a value that is there. */
export function kindOf(value: unknown): Kind {
  if (value === null) return "null";
  if (Array.isArray(value)) return "array";
  if (isMap(value)) return "map";
  return isDate(value) ? "date" : typeof value;
}

/** Names a value's kind for a message, never the value: configs hold secrets. */
export function nameKind(value: unknown): string {
  if (value === null || Number.isNaN(value)) return `${value}`;
  const kind = kindOf(value);
  return kind === "array" || kind === "object" ? `an ${kind}` : `a ${kind}`;
}
