/** How a value was reached: the container that holds it, its key there, and that container's own trail. */
export interface Trail {
  readonly parent: object;
  readonly key: PropertyKey;
  readonly up: Trail | undefined;
}

/** The trail of the data itself, the only one with nothing above it. */
export const ROOT = {} as Trail;

/**
 * Takes one match, and returns true to end the search. The trail is undefined unless the caller began with `ROOT`, so
 * a search for values alone builds no paths.
 */
export type Visit = (value: unknown, trail: Trail | undefined) => boolean;

/** The keys that a trail went by. */
export function keysOf(trail: Trail): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (let at = trail; at.up; at = at.up) keys.push(at.key);
  return keys.reverse();
}
