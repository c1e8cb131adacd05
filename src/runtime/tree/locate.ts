import { place } from "../path/describe.js";
import { errorAt } from "../path/format.js";
import { fromPointer } from "../path/pointer.js";
import { owns, step } from "../path/step.js";
import { kindOf, nameKind } from "../value/kind.js";
import { fieldsOf, isDocument } from "../value/model.js";
import { shapeOf } from "../value/shape.js";

type Key = string | number;

/** Where a JSON Pointer leads: its keys, with numbers for the indexes of arrays, and the value there. */
export interface Location {
  keys: Key[];
  value: unknown;
}

// Fifteen digits are always a safe integer.
const INDEX = /^(0|[1-9]\d{0,14})$/;

/** The key that a pointer's `token` is in `parent`. In an array, "-" is the place after the last element. */
function keyIn(parent: unknown, token: string): Key {
  if (!Array.isArray(parent)) return token;
  if (token === "-") return parent.length;
  return INDEX.test(token) ? Number(token) : token;
}

/** Why `parent` has no place for `key`, as the end of a sentence. Undefined if it has one. */
function lackOf(parent: unknown, key: Key, mayBeNew: boolean): string | undefined {
  if (shapeOf(parent) === "leaf") return `is ${nameKind(kindOf(parent))}`;
  if (Array.isArray(parent)) {
    if (typeof key === "string") return "is an array and takes only an index";
    const last = mayBeNew ? parent.length : parent.length - 1;
    return key > last ? "is too short for this index" : undefined;
  }
  const object = parent as object;
  const isThere = owns(object, key) || (isDocument(object) && fieldsOf(object).includes(key as string));
  return mayBeNew || isThere ? undefined : `has no "${key}"`;
}

/** Finds a pointer's place in `root`, or throws. `adding` lets the last key be a new one. */
export function locate(root: unknown, pointer: string, adding = false): Location {
  const keys: Key[] = fromPointer(pointer);
  let value = root;
  for (const [depth, token] of keys.entries()) {
    const key = keyIn(value, token as string);
    keys[depth] = key;
    const isNew = adding && depth === keys.length - 1;
    const lack = lackOf(value, key, isNew);
    if (lack) {
      const wanted = adding ? "place" : "value";
      throw errorAt("missing", keys, (path) => `No ${wanted} at "${path}": ${place(keys, depth)} ${lack}`);
    }
    value = isNew ? undefined : step(value, key);
  }
  return { keys, value };
}
