import { PathError } from "./error.js";
import { toKeys } from "./keys.js";

// Besides what the grammar reserves, `*` and a root `$` are quoted, since a query would take them for its own.
const NEEDS_QUOTES = /^\*?$|^\s*\$(\s|$)|[.[\]\\]/;

/** The text of `path` with one more key. It never refuses: a symbol is shown as `[Symbol(name)]`, for messages. */
export function appendKey(path: string, key: PropertyKey): string {
  if (typeof key !== "string") return `${path}[${String(key)}]`;
  if (NEEDS_QUOTES.test(key)) return `${path}["${key.replace(/["\\]/g, "\\$&")}"]`;
  return path ? `${path}.${key}` : key;
}

/** `formatPath` without its checks, for keys that the library made itself. */
export function spell(keys: readonly PropertyKey[]): string {
  return keys.reduce<string>(appendKey, "");
}

/** A `PathError` about the place at `keys`. `message` gets that place's path. */
export function errorAt(
  code: PathError["code"],
  keys: readonly PropertyKey[],
  message: (path: string) => string,
): PathError {
  const path = spell(keys);
  return new PathError(code, message(path), path, [...keys]);
}

/** The keys of `path`, refusing those that no text spells: symbols, and numbers other than safe integers. */
export function spellableKeys(path: string | readonly PropertyKey[]): readonly (string | number)[] {
  const keys = toKeys(path);
  if (keys.some((key) => typeof key !== "string" && !Number.isSafeInteger(key))) {
    throw errorAt("refused", keys, (text) => `Cannot spell "${text}": a key is no string or safe integer`);
  }
  return keys as readonly (string | number)[];
}

/**
 * Writes keys as a path's text: the inverse of `parsePath`. The text is also a query for that one place.
 *
 * @example
 * ```ts
 * import { formatPath } from "typath";
 *
 * const path = formatPath(["hosts", "ex.org", "ports", 0]); // => 'hosts["ex.org"].ports[0]'
 * ```
 */
export function formatPath(keys: readonly PropertyKey[]): string {
  return spell(spellableKeys(keys));
}
