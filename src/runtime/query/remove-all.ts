import type { LastArgument } from "../../types/query/parameters.js";
import type { WriteQuery } from "../../types/query/places.js";
import { owns } from "../path/step.js";
import { REMOVED, store } from "../path/write.js";
import { closeGaps } from "../value/gaps.js";
import { isKeyed } from "../value/keyed.js";
import { isModelField } from "../value/model.js";
import { findPlaces, type Place, refuseLocked } from "./places.js";

/** Whether a removal will succeed. It is asked beforehand, since a key that is put back would lose its position. */
function isRemovable({ parent, key }: Place): boolean {
  if (isKeyed(parent)) return !Object.isFrozen(parent) && !!parent.delete;
  if (Array.isArray(parent)) return Object.isExtensible(parent);
  if (isModelField(parent, key)) return true;
  return !ArrayBuffer.isView(parent) && Object.getOwnPropertyDescriptor(parent, key)?.configurable === true;
}

/**
 * Removes each match, in place, and returns the number of places. Arrays close their gaps. Nothing changes if a place
 * is refused.
 *
 * @example
 * ```ts
 * import { removeAll } from "typath/query";
 *
 * const data = { a: [1, 5, 6, 2] };
 * const removed = removeAll(data, "a[?@ > 4]"); // => 2
 * const left = data.a; // => [1, 2]
 * ```
 */
export function removeAll<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: WriteQuery<Data, Text, "remove">,
  ...parameters: LastArgument<Data, Text, Passed>
): number;
export function removeAll(data: unknown, query: string, parameters?: object): number {
  const { list, byParent } = findPlaces(data, query, parameters);
  // As for `remove`, a key that an object only inherits is not there, unless it is a field of a database model.
  const own = list.filter(({ parent, key }) => owns(parent, key) || isModelField(parent, key));
  for (const place of own) if (!isRemovable(place)) refuseLocked(place);
  for (const place of own) {
    if (!Array.isArray(place.parent) && !store(place.parent, place.key, REMOVED)) refuseLocked(place);
  }
  for (const [parent, siblings] of byParent) if (Array.isArray(parent)) closeGaps(parent, siblings);
  return own.length;
}
