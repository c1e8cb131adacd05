import { parse } from "./parse.js";

/** Sizes in characters. A path costs its length, and a share for its entry. */
enum Size {
  Entry = 32,
  Full = 500_000,
  /** Once the misses add up to this, the contents are evidently stale and the cache starts over. */
  Stale = 32 * Full,
}

/** After so many misses in a row, the cache is asked only once in as many reads. A prime falls on each path in turn. */
const LONG_RUN = 31;

// An object, not a Map: a lookup is quicker, and a key that was sliced from a large text does not keep that text alive.
let cache: Record<string, readonly PropertyKey[]> = Object.create(null);
let spent = 0;
let missesInARow = 0;

/**
 * `parse`, remembered. A full cache admits nothing, so paths that never repeat pay no insertion, and a working set that
 * is a little too large still mostly hits.
 */
export function parseCached(text: string): readonly PropertyKey[] {
  // A lookup has to hash and intern a new text, which paths that are built in a loop would pay for nothing.
  const known = (missesInARow < LONG_RUN || missesInARow % LONG_RUN === 0) && cache[text];
  if (known) {
    missesInARow = 0;
    return known;
  }
  const keys = parse(text);
  missesInARow++;
  spent += text.length + Size.Entry;
  // A copy: once the parser's own arrays live long, V8 allocates all later ones as old, which triples a parse's time.
  if (spent < Size.Full) cache[text] = keys.slice();
  if (spent > Size.Stale) {
    cache = Object.create(null);
    spent = 0;
  }
  return keys;
}
