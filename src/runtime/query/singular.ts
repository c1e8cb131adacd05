import { parse } from "./parse.js";
import { plainKeys } from "./plan.js";

/**
 * The keys of a query that is a plain path to one place, in either spelling (`a.b[0]`, `$.a.b[0]`). Undefined if it
 * holds a wildcard, slice, list, filter or `..`; malformed text throws.
 */
export function singularKeys(text: string): readonly PropertyKey[] | undefined {
  return plainKeys(parse(text).segments);
}
