import type { AnyPath } from "../../types/path/parse.js";
import { PathError } from "./error.js";
import { checkSize, parse } from "./parse.js";

// An object, not a Map: a lookup is quicker, and a key that was sliced from a large text does not keep that text alive.
let cache: Record<string, readonly PropertyKey[]> = Object.create(null);
let spent = 0;

/** The keys of any path, checked. The result is shared with the cache or the caller: copy it before handing it out. */
export function toKeys(path: AnyPath): readonly PropertyKey[] {
  if (typeof path !== "string") return checkKeys(path);
  // Reading a property makes the engine intern a new text, and asking for it does not. A full cache expects new texts.
  return ((spent < 500_000 || Object.hasOwn(cache, path)) && cache[path]) || admit(path);
}

// The cache holds 500,000 characters; a path costs its length plus a share for its entry. A full cache admits nothing,
// so paths that never repeat pay no insertion and a working set a little too large still mostly hits. Once the misses
// add up to 16 times its size, the contents are evidently stale and it starts over.
function admit(text: string): readonly PropertyKey[] {
  const keys = parse(text);
  spent += text.length + 32;
  if (spent < 500_000) cache[text] = keys;
  else if (spent > 8_000_000) {
    cache = Object.create(null);
    spent = 0;
  }
  return keys;
}

function checkKeys(keys: readonly PropertyKey[]): readonly PropertyKey[] {
  const position = Array.isArray(keys)
    ? keys.findIndex((key) => typeof key !== "string" && typeof key !== "number" && typeof key !== "symbol")
    : 0;
  if (position >= 0) throw new PathError("syntax", "Path is no string or array of keys", "", [], position);
  checkSize(0, keys.length);
  return keys;
}
