import type { Kind } from "../../types/read/kind.js";
import { isDate } from "../value/built-in.js";
import { isMap } from "../value/shape.js";

/** The kind of a value that is there. */
export function kindOf(value: unknown): Kind {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : isMap(value) ? "map" : isDate(value) ? "date" : typeof value;
}

/** Names a value's kind for a message, never the value: configs hold secrets. */
export function nameKind(value: unknown): string {
  const kind = kindOf(value);
  return value === null || Number.isNaN(value) ? `${value}` : /^[ao]/.test(kind) ? `an ${kind}` : `a ${kind}`;
}
