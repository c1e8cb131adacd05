import { PathError } from "../path/error.js";
import { toKeys } from "../path/keys.js";
import { parse } from "../path/parse.js";
import { holds, slot } from "../path/step.js";
import { kindOf, nameKind } from "../value/kind.js";

/** The keys of one path. */
export type Branch = readonly PropertyKey[];

/** Calls `take` with each of `paths`. One is parsed at a time, so a long list's keys never fill the memory together. */
export function eachBranch(paths: unknown, take: (keys: Branch) => void): void {
  if (!Array.isArray(paths)) {
    throw new PathError("syntax", `Expected an array of paths, not ${nameKind(kindOf(paths))}`);
  }
  // A long list was made for this data, and would only flood the cache of parsed paths.
  for (const path of paths) take(paths.length > 1000 && typeof path === "string" ? parse(path) : toKeys(path));
}

/** The property or entry of `container` that `key` names, if it is there. An index from the end is resolved. */
export function placeOf(container: object, key: PropertyKey): PropertyKey | undefined {
  return holds(container, key) ? slot(container, key) : undefined;
}
