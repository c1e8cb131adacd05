import { errorAt, spellableKeys } from "../path/format.js";

/** What the RFC writes in place of the quotes in JSON's strings. It escapes all else alike. */
const RFC_QUOTES: Record<string, string> = { '\\"': '"', "'": "\\'" };

function selector(key: string | number): string {
  if (typeof key === "number") return `[${key}]`;
  const body = JSON.stringify(key).slice(1, -1);
  return `['${body.replace(/\\.|'/g, (text) => RFC_QUOTES[text] ?? text)}']`;
}

/**
 * Writes keys as the normalized path of RFC 9535. It refuses what that form cannot spell: a symbol, a negative index
 * or half a surrogate pair.
 *
 * @example
 * ```ts
 * import { normalizedPath } from "typath/query";
 *
 * const path = normalizedPath(["books", 0, "title"]); // => "$['books'][0]['title']"
 * ```
 */
export function normalizedPath(keys: readonly PropertyKey[]): string {
  const checked = spellableKeys(keys);
  if (checked.some((key) => (typeof key === "number" ? key < 0 : /\p{Cs}/u.test(key)))) {
    throw errorAt("refused", checked, (path) => `Cannot normalize "${path}": a key is negative or ill-formed Unicode`);
  }
  return `$${checked.map(selector).join("")}`;
}
