import type { Change } from "./diff.js";

/** A place, with the value that it has afterwards. */
export type Whole = Pick<Change, "keys" | "after">;

/**
 * For a change inside a `Map` or an object with a `toJSON`, the outermost such value. No JSON Pointer leads into its
 * JSON. This is no member of `Change`, whose members are what users print and compare.
 */
export const wholes: WeakMap<Change, Whole> = new WeakMap();

export function hasToJson(object: object): boolean {
  return "toJSON" in object && typeof object.toJSON === "function";
}

/** Whether JSON leaves out a key with this value, and writes `null` for such an element. */
export function isLeftOut(value: unknown): boolean {
  return value === undefined || typeof value === "function" || typeof value === "symbol";
}

/** Makes `JSON.stringify` write `form` for `value`. Nothing else sees the difference. */
export function withJsonForm<Value extends object>(value: Value, form: (this: Value) => unknown): Value {
  return Object.defineProperty(value, "toJSON", { value: form, writable: true, configurable: true });
}
