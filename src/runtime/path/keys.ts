import type { AnyPath } from "../../types/path/parse.js";
import { parseCached } from "./cache.js";
import { PathError } from "./error.js";
import { checkSize } from "./parse.js";

/** Whether `value` can be a key of an array path. */
export function isKey(value: unknown): value is PropertyKey {
  return typeof value === "string" || typeof value === "number" || typeof value === "symbol";
}

/** The keys of any path, checked. The result is shared with the cache or the caller: copy it before handing it out. */
export function toKeys(path: AnyPath): readonly PropertyKey[] {
  if (typeof path === "string") return parseCached(path);
  const position = Array.isArray(path) ? path.findIndex((key) => !isKey(key)) : 0;
  if (position >= 0) throw new PathError("syntax", "Path is no string or array of keys", "", [], position);
  checkSize(0, path.length);
  return path;
}
