import { place } from "../path/describe.js";
import { PathError } from "../path/error.js";
import { errorAt } from "../path/format.js";
import { toKeys } from "../path/keys.js";
import { parse } from "../path/parse.js";
import { holds, slot } from "../path/step.js";
import { kindOf, nameKind } from "../value/kind.js";

/** The keys of one path. */
export type Branch = readonly PropertyKey[];

// A longer list was made for this data, and would only flood the cache of parsed paths.
const MOST_CACHED = 1000;

/** Calls `take` with each of `paths`. One is parsed at a time, so a long list's keys never fill the memory together. */
export function eachBranch(paths: unknown, take: (keys: Branch) => void): void {
  if (!Array.isArray(paths)) {
    throw new PathError("syntax", `Expected an array of paths, not ${nameKind(kindOf(paths))}`);
  }
  for (const path of paths) take(paths.length > MOST_CACHED && typeof path === "string" ? parse(path) : toKeys(path));
}

/**
 * The property or entry of `container` that `keys[depth]` names, if it is there. An index from the end is resolved. A
 * `*` on an array was meant as a wildcard, and is refused with a pointer to the function `instead`.
 */
export function placeOf(container: object, keys: Branch, depth: number, instead: string): PropertyKey | undefined {
  const key = keys[depth] as PropertyKey;
  if (holds(container, key)) return slot(container, key);
  if (key !== "*" || !Array.isArray(container)) return undefined;
  const advice = `for every element, use ${instead} from typath/query`;
  throw errorAt("refused", keys, () => `A path has no wildcard, and ${place(keys, depth)} is an array: ${advice}`);
}
