// Compares values that keep their spellings.
import { equals } from "../../tree/equals.js";
import { isDate } from "../../value/built-in.js";
import { yamlTagOf } from "../formats/form.js";
import { mapChildren } from "../formats/spelled.js";
import { isTable } from "../formats/values.js";
import { Verbatim } from "../formats/verbatim.js";

type Keys = (string | number)[];
type Table = Record<string | number, unknown>;

/** A copy without spellings, for comparing. TOML's dates are of a class that no other date would equal. */
export function plain(value: unknown): unknown {
  if (value instanceof Verbatim) return plain(value.value);
  return isDate(value) ? new Date(value.getTime()) : mapChildren(value, plain);
}

/** The outermost places that both values have, and at which `differ` holds. */
export function placesWhere(one: unknown, other: unknown, differ: (one: unknown, other: unknown) => boolean): Keys[] {
  const places: Keys[] = [];
  const keys: Keys = [];
  const visit = (left: unknown, right: unknown): void => {
    if (differ(left, right)) places.push([...keys]);
    else if (Array.isArray(left) ? Array.isArray(right) : isTable(left) && isTable(right)) {
      for (const key of Array.isArray(left) ? left.keys() : Object.keys(left as Table)) {
        if (!Object.hasOwn(right as Table, key)) continue;
        keys.push(key);
        visit((left as Table)[key], (right as Table)[key]);
        keys.pop();
      }
    }
  };
  visit(one, other);
  return places;
}

/** Whether `next` has a tag or a spelling that `old` lacks. */
function bringsSpelling(old: unknown, next: unknown): boolean {
  const tag = yamlTagOf(next);
  if (tag !== undefined && tag !== yamlTagOf(old)) return true;
  if (!(next instanceof Verbatim)) return false;
  return old instanceof Verbatim ? old.source !== next.source : typeof old === "string" || String(old) !== next.source;
}

/** Whether `next` brings a spelling, or `old` has a tag that `next` lacks. */
export function isRespelled(old: unknown, next: unknown): boolean {
  return bringsSpelling(old, next) || yamlTagOf(old) !== yamlTagOf(next);
}

function isUnlike(old: unknown, next: unknown): boolean {
  return isRespelled(old, next) || (old instanceof Verbatim && !(next instanceof Verbatim));
}

/**
 * Whether the text of `old` can stay for `next`: `1.10` serves for 1.1, though not for a `1.1` that is so spelled. With
 * `exact`, a value without a spelling or tag is to have none.
 */
export function serves(old: unknown, next: unknown, exact = false): boolean {
  return equals(plain(old), plain(next)) && placesWhere(old, next, exact ? isUnlike : bringsSpelling).length === 0;
}
