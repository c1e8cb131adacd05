import type { LastArgument } from "../../types/query/parameters.js";
import type { Change, WriteQuery } from "../../types/query/places.js";
import { PathError } from "../path/error.js";
import { owns } from "../path/step.js";
import { undoAppendable } from "../path/undo.js";
import { REMOVED, store } from "../path/write.js";
import { isKeyed, repeatsKey } from "../value/keyed.js";
import { findPlaces, type Place, type Places, refuseLocked } from "./places.js";
import { kindOf } from "./rows.js";

/** For each place that has others inside it, the outermost of those. */
function nesting({ list, byParent }: Places): Map<Place, Place[]> {
  const inside = new Map<Place, Place[]>();
  for (const place of list) {
    let outer: Place | undefined;
    for (let at = place.up; at && !outer; at = at.up) outer = byParent.get(at.parent)?.get(at.key);
    if (!outer) continue;
    const others = inside.get(outer);
    if (others) others.push(place);
    else inside.set(outer, [place]);
  }
  return inside;
}

/** What puts back the present state of a place, once it has been written. */
function undoFor({ parent, key, value }: Place): () => void {
  // A write drops the other values of a key that one of the web's containers repeats.
  if (isKeyed(parent) && repeatsKey(parent)) return undoAppendable(parent);
  const wasOwn = owns(parent, key);
  // A key that was inherited is so again once its new own copy is gone.
  return () => store(parent, key, !wasOwn && owns(parent, key) ? REMOVED : value);
}

/** Refuses a callback that is none, even where nothing matches. */
export function checkCallback(change: unknown): void {
  if (typeof change !== "function") throw new PathError("type", `Expected a callback, found ${kindOf(change)}`);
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
export function updateAll<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: WriteQuery<Data, Text, "set">,
  change: Change<Data, Text>,
  ...parameters: LastArgument<Data, Text, Passed>
): number;
export function updateAll(
  data: unknown,
  query: string,
  change: (old: unknown) => unknown,
  parameters?: object,
): number {
  checkCallback(change);
  const places = findPlaces(data, query, parameters);
  const inside = nesting(places);
  const results = new Map<Place, unknown>();
  // The places written so far, and what takes each write back.
  const written = new Map<Place, () => void>();

  const commit = (place: Place): void => {
    if (written.has(place)) return;
    const undo = undoFor(place);
    if (!store(place.parent, place.key, results.get(place))) refuseLocked(place);
    written.set(place, undo);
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
    for (const undo of [...written.values()].reverse()) undo();
    throw error;
  }
  return places.list.length;
}
