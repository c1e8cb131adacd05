import { isSet } from "../value/built-in.js";
import { isContainer } from "../value/shape.js";
import { isNumeric, same } from "./compare.js";

/** Whether `value` can stand on the right of `in`. */
export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || isSet(value);
}

/** Whether an element of `list` is `==` to `value`. Nothing, which undefined stands for, is in no list. */
export function contains(list: unknown, value: unknown): boolean {
  if (value === undefined || !isList(list)) return false;
  for (const element of list) if (same(value, element)) return true;
  return false;
}

/** Objects are compared by content, so they share one bucket. */
const OBJECTS = Symbol();

/** What all equal values have in common. */
function bucketOf(value: unknown): unknown {
  if (isContainer(value)) return OBJECTS;
  return isNumeric(value) ? Number(value) : value;
}

/** `contains`, for a list that is asked many times: its length then adds nothing to the cost of a question. */
export function indexList(list: unknown): (value: unknown) => boolean {
  const buckets = new Map<unknown, unknown[]>();
  for (const element of isList(list) ? list : []) {
    const bucket = buckets.get(bucketOf(element));
    if (bucket) bucket.push(element);
    else buckets.set(bucketOf(element), [element]);
  }
  return (value) => contains(buckets.get(bucketOf(value)), value);
}
