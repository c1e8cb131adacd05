import type { Fail } from "../../types/convert/check.js";
import { tagOf } from "../value/built-in.js";
import { fieldsOf } from "../value/model.js";
import { isContainer, isMap } from "../value/shape.js";
import { kindOf } from "./kind.js";

/** The keys of an object, or of a Map whose keys stay apart as strings: not `1` beside `"1"`, and no objects. */
export function toOwnKeys(value: unknown, fail: Fail): PropertyKey[] {
  if (isMap(value)) {
    // The web's containers list a key as often as it repeats.
    const keys = [...new Set(value.keys())] as PropertyKey[];
    if (keys.every((key) => typeof key === typeof keys[0] && !isContainer(key))) return keys;
  }
  if (kindOf(value) !== "object") fail("an object");
  // A Set keeps its contents out of its keys, and would pass for empty. So would a Promise that nobody awaited.
  else if (Symbol.iterator in (value as object)) fail("an object", "iterable");
  else if (tagOf(value) === "Promise") fail("an object", "a Promise");
  else return fieldsOf(value as object);
  return [];
}
