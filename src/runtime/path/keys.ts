import type { AnyPath } from "../../types/parse.js";
import { PathError } from "./error.js";
import { checkSize, parse } from "./parse.js";

const CACHE_BUDGET = 500_000;
const cache = new Map<string, readonly PropertyKey[]>();
let spent = 0;

/**
 * The keys of any path, checked. The result is shared with the cache or the caller: copy it before handing it out.
 */
export function toKeys(path: AnyPath): readonly PropertyKey[] {
  return cache.get(path as string) ?? (typeof path === "string" ? admit(path) : checkKeys(path));
}

// A path costs its length plus a share for its entry. A full cache admits nothing, so paths that never repeat pay no
// insertion and a working set a little too large still mostly hits. Once the misses add up to 16 budgets, the
// contents are evidently stale and the cache starts over.
function admit(text: string): readonly PropertyKey[] {
  const keys = parse(text);
  spent += text.length + 32;
  if (spent < CACHE_BUDGET) cache.set(text, keys);
  else if (spent > 16 * CACHE_BUDGET) {
    cache.clear();
    spent = 0;
  }
  return keys;
}

function checkKeys(keys: readonly PropertyKey[]): readonly PropertyKey[] {
  const position = Array.isArray(keys)
    ? (checkSize(0, keys.length), keys.findIndex((key) => !["string", "number", "symbol"].includes(typeof key)))
    : 0;
  if (position >= 0) throw new PathError("syntax", "Path is no string or array of keys", "", [], position);
  return keys;
}
