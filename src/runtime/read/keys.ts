import type { Fail } from "../../types/convert/check.js";
import { entriesOf } from "../value/keyed.js";
import { isContainer, isMap } from "../value/shape.js";
import { kindOf } from "./kind.js";

/** The keys of an object, or of a Map whose keys stay apart as strings: not `1` beside `"1"`, and no objects. */
export function toOwnKeys(value: unknown, fail: Fail): PropertyKey[] {
  if (isMap(value)) {
    const keys = [...entriesOf(value).keys()] as PropertyKey[];
    if (keys.every((key) => typeof key === typeof keys[0] && !isContainer(key))) return keys;
  }
  // A Set keeps its contents out of its keys, and would pass for empty.
  return kindOf(value) === "object" && !(Symbol.iterator in (value as object))
    ? Object.keys(value as object)
    : (fail("an object", kindOf(value) === "object" && "iterable") ?? []);
}
