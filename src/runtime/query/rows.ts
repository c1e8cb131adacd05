import type { AnyPath } from "../../types/path/parse.js";
import { leafKind } from "../path/describe.js";
import { PathError } from "../path/error.js";
import { toKeys } from "../path/keys.js";
import { follow } from "../path/step.js";
import { isContainer } from "../value/shape.js";

/** Names a value's kind for a message, never the value. */
export function kindOf(value: unknown): string {
  return Array.isArray(value) ? "an array" : isContainer(value) ? "an object" : leafKind(value);
}

/** The value at `path` in each row. */
export function column(rows: readonly unknown[], path: AnyPath): unknown[] {
  const keys = toKeys(path);
  if (!Array.isArray(rows)) throw new PathError("type", `Expected an array of rows, found ${kindOf(rows)}`);
  return Array.from(rows, (row) => follow(row, keys));
}
