import { REMOVED, store } from "../path/write.js";
import { findPlaces, type Place, type Places, refuseLocked } from "./places.js";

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

export function updateAll(
  data: unknown,
  query: string,
  change: (old: unknown) => unknown,
  parameters?: object,
): number {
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
      store(parent, key, !own && Object.hasOwn(parent, key) ? REMOVED : value);
    }
    throw error;
  }
  return places.list.length;
}
