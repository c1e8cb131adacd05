import { parse } from "./parse.js";

/** What the cache holds, in characters. A path costs its length, and a share for its entry. */
const CAPACITY = 500_000;
const ENTRY_COST = 32;
/** Once the misses add up to this, the contents are evidently stale and the cache starts over. */
const STALE = 16 * CAPACITY;
/** After this many misses in a row, a full cache is asked only once in as many reads. A prime, to fall on each path of a loop in turn. */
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
  // Reading a property makes the engine intern a new text, and asking for it does not. Even asking hashes the text,
  // which paths that are built in a loop would pay for nothing.
  const isWorthAsking = missesInARow < LONG_RUN || missesInARow % LONG_RUN === 0;
  const known = (spent < CAPACITY || (isWorthAsking && Object.hasOwn(cache, text))) && cache[text];
  if (!known) return admit(text);
  missesInARow = 0;
  return known;
}

function admit(text: string): readonly PropertyKey[] {
  const keys = parse(text);
  missesInARow++;
  spent += text.length + ENTRY_COST;
  // A copy: once the parser's own arrays live long, V8 allocates all later ones as old, which triples a parse's time.
  if (spent < CAPACITY) cache[text] = keys.slice();
  else if (spent > STALE) {
    cache = Object.create(null);
    spent = 0;
  }
  return keys;
}
