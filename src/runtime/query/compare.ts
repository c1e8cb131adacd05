import { equals } from "../tree/equals.js";
import { isDate } from "../value/built-in.js";
import { isContainer } from "../value/shape.js";
import type { Operator } from "./plan.js";

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

/** The RFC's equality. A bigint meets a number as a number, which has lost the digits that could tell them apart. */
export function same(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (typeof left !== typeof right) return isNumeric(left) && isNumeric(right) && Number(left) === Number(right);
  return isContainer(left) && equals(left, right);
}

/** Whether one string sorts before another by code points. `<` compares UTF-16 units, and puts "😀" before "～". */
export function precedes(left: string, right: string): boolean {
  let at = 0;
  while (at < left.length && left[at] === right[at]) at++;
  // A string that has ended comes before any that goes on.
  return (left.codePointAt(at) ?? -Infinity) < (right.codePointAt(at) ?? -Infinity);
}

/** Numbers, strings and dates have an order, each among their own kind. */
function less(left: unknown, right: unknown): boolean {
  if (typeof left === "string") return typeof right === "string" && precedes(left, right);
  if (isNumeric(left)) return isNumeric(right) && left < right && !same(left, right);
  return isDate(left) && isDate(right) && left < right;
}

/** A filter's comparisons. Undefined stands for the RFC's Nothing, which equals only itself. */
export const comparisons: Record<Operator, (left: unknown, right: unknown) => boolean> = {
  "==": same,
  "!=": (left, right) => !same(left, right),
  "<": less,
  ">": (left, right) => less(right, left),
  "<=": (left, right) => less(left, right) || same(left, right),
  ">=": (left, right) => less(right, left) || same(left, right),
};
