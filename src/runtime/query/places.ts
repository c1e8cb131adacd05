import { isInherited, refuse, writableSlot } from "../path/write.js";
import { entryKey } from "../value/keyed.js";
import { parse } from "./parse.js";
import { search } from "./search.js";
import { keysOf, ROOT, type Trail } from "./trail.js";

/** A match that a write may change. */
export interface Place extends Trail {
  readonly parent: Record<PropertyKey, unknown>;
  readonly value: unknown;
}

/** The distinct places that a query matches: in the order found, and by container and key. */
export interface Places {
  readonly list: Place[];
  readonly byParent: Map<object, Map<PropertyKey, Place>>;
}

/** Refuses a write because the container of `place` does not take it. */
export function refuseLocked(place: Trail): never {
  const keys = keysOf(place);
  return refuse(keys, keys.length - 1, "is frozen or read-only");
}

/** Refuses a place that no write may change. It exists, so most of the checks of `set` cannot fail. */
function checkPlace(place: Trail): void {
  if (Array.isArray(place.parent) && typeof place.key !== "number") {
    const keys = keysOf(place);
    writableSlot(place.parent, keys, keys.length - 1);
  }
  for (let at = place.up; at?.up; at = at.up) {
    if (isInherited(at.parent, at.key)) refuse(keysOf(place), keysOf(at).length, "belongs to a prototype");
  }
}

/** Finds the places of a write. One that is matched twice, or by way of two parents, is one place. */
export function findPlaces(data: unknown, text: string, parameters: unknown): Places {
  const places: Places = { list: [], byParent: new Map() };
  const add = (value: unknown, trail: Trail | undefined): boolean => {
    if (!trail?.up) refuse([], 0, "itself cannot be replaced or removed");
    checkPlace(trail);
    const { parent, up } = trail as Place;
    const key = entryKey(parent, trail.key);
    const siblings = places.byParent.get(parent) ?? new Map<PropertyKey, Place>();
    if (!siblings.has(key)) {
      const place = { parent, key, up, value };
      places.byParent.set(parent, siblings.set(key, place));
      places.list.push(place);
    }
    return false;
  };
  search(parse(text), data, parameters, add, ROOT);
  return places;
}
