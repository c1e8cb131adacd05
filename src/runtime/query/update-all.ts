import type { Change, WriteQuery } from "../../types/query/places.js";
import type { QueryParameters } from "../../types/query/query.js";
import { PathError } from "../path/error.js";
import { REMOVED, store } from "../path/write.js";
import { findPlaces, type Place, type Places, refuseLocked } from "./places.js";
import { kindOf } from "./rows.js";

/** For each place that has others inside it, the outermost of those. */
function nesting({ list, byParent }: Places): Map<Place, Place[]> {
  const inside = new Map<Place, Place[]>();
  for (const place of list) {
    let outer: Place | undefined;
    for (let at = place.up; at && !outer; at = at.up) outer = byParent.get(at.parent)?.get(at.key);
    if (outer && !inside.get(outer)?.push(place)) inside.set(outer, [place]);
  }
  return inside;
}

/**
 * Replaces each match with what `change` makes of it, in place, and returns the number of places. Nothing is created,
 * and nothing changes if `change` throws or a place is refused.
 *
 * @example
 * ```ts
 * import { updateAll } from "typath/query";
 *
 * const shop = { books: [{ price: 8 }, { price: 20 }] };
 * const changed = updateAll(shop, "books[?@.price > 10].price", (price) => price / 2); // => 1
 * const books = shop.books; // => [{ price: 8 }, { price: 10 }]
 * ```
 */
export function updateAll<Data, const Text extends string>(
  data: Data,
  query: WriteQuery<Data, Text, "set">,
  change: Change<Data, Text>,
  ...parameters: QueryParameters<Text>
): number;
export function updateAll(
  data: unknown,
  query: string,
  change: (old: unknown) => unknown,
  parameters?: object,
): number {
  if (typeof change !== "function") throw new PathError("type", `Expected a callback, found ${kindOf(change)}`);
  const places = findPlaces(data, query, parameters);
  const inside = nesting(places);
  const results = new Map<Place, unknown>();
  // The places written so far, and whether each was its container's own.
  const written = new Map<Place, boolean>();

  const commit = (place: Place): void => {
    if (written.has(place)) return;
    const own = Object.hasOwn(place.parent, place.key);
    if (!store(place.parent, place.key, results.get(place))) refuseLocked(place);
    written.set(place, own);
  };
  // Writes wait until every callback has returned. Only a match inside another goes first, or the outer callback
  // could copy the old value and lose the new one.
  const compute = (place: Place): void => {
    if (results.has(place)) return;
    // Marked first: with a cycle in the data, two places can each be inside the other.
    results.set(place, place.value);
    for (const inner of inside.get(place) ?? []) {
      compute(inner);
      commit(inner);
    }
    results.set(place, change(place.value));
  };

  try {
    places.list.forEach(compute);
    places.list.forEach(commit);
  } catch (error) {
    for (const [{ parent, key, value }, own] of [...written].reverse()) {
      // A key that was inherited is so again once its new own copy is gone.
      store(parent, key, !own && Object.hasOwn(parent, key) ? REMOVED : value);
    }
    throw error;
  }
  return places.list.length;
}
