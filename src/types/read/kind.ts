/**
 * What a reader's `kind` answers. A key that is there and holds `undefined` is `"undefined"`, not `"missing"`.
 *
 * @example
 * ```ts
 * import { type Kind, read } from "typath/read";
 *
 * const kind: Kind = read({ tags: ["a"] }).kind("tags"); // => "array"
 * ```
 */
export type Kind =
  | "missing"
  | "null"
  | "array"
  | "map"
  | "date"
  | "object"
  | "string"
  | "number"
  | "bigint"
  | "boolean"
  | "symbol"
  | "function"
  | "undefined";
