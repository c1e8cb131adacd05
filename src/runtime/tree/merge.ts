import type { ArraysOf, Merged } from "../../types/tree/merge.js";
import type { Fitted, Fitting } from "../../types/tree/overrides.js";
import { PathError } from "../path/error.js";
import { isModel } from "../value/model.js";
import { isField } from "../value/property.js";
import { type Container, shapeOf } from "../value/shape.js";
import { descend } from "./descend.js";
import { type Drafts, draftOf, put } from "./draft.js";

/**
 * How `mergeWith` merges.
 *
 * @example
 * ```ts
 * import { type MergeOptions, mergeWith } from "typath/tree";
 *
 * const options = { arrays: "concat" } satisfies MergeOptions;
 * const both = mergeWith(options, { ids: [1] }, { ids: [2] }); // => { ids: [1, 2] }
 * ```
 */
export interface MergeOptions {
  /** Whether a later array takes the place of an earlier one, which is the default, or is appended to it. */
  arrays?: "replace" | "concat" | undefined;
}

interface Merging {
  concat: boolean;
  drafts: Drafts;
  keys: PropertyKey[];
  parents: unknown[];
}

function mergeFields(base: Container, next: Container, run: Merging): Container {
  descend(run.parents, next, run.keys);
  const result = draftOf(run.drafts, base, run.keys);
  const keys: PropertyKey[] = Object.keys(next);
  for (const symbol of Object.getOwnPropertySymbols(next)) if (isField(next, symbol)) keys.push(symbol);
  for (const key of keys) {
    const value = next[key];
    if (!Object.hasOwn(result, key)) put(result, key, value);
    else if (typeof value === "object") {
      run.keys.push(key);
      result[key] = mergeTwo(result[key], value, run);
      run.keys.pop();
    } else if (value !== undefined) result[key] = value;
  }
  return result;
}

function mergeTwo(base: unknown, next: unknown, run: Merging): unknown {
  const shape = shapeOf(next);
  // An instance is one value (a client, a logger), unless it is a whole argument: then its fields are merged, and
  // the result is of its class.
  if (shape === "object" || (shape === "instance" && run.keys.length === 0)) {
    const baseShape = shapeOf(base);
    if (baseShape !== "object" && baseShape !== "instance") return next;
    // Its class would find the data in the store of the source, and none of what was merged.
    if (shape === "instance" && isModel(next as Container)) {
      throw new PathError("refused", "Cannot merge a source that has hidden state, such as a database document");
    }
    const merged = mergeFields(base as Container, next as Container, run);
    return shape === "object" ? merged : Object.setPrototypeOf(merged, Object.getPrototypeOf(next));
  }
  if (shape !== "array" || !run.concat || !Array.isArray(base)) return next === undefined ? base : next;
  const result = draftOf(run.drafts, base, run.keys) as unknown as unknown[];
  for (const element of next as unknown[]) result.push(element);
  return result;
}

function mergeAll(sources: unknown[], concat: boolean): unknown {
  const run: Merging = { concat, drafts: new Set(), keys: [], parents: [] };
  // A falsy source is an empty file or what `condition && overrides` leaves, and must not wipe out the others.
  const merged = sources.slice(1).reduce((base, next) => mergeTwo(base, next || undefined, run), sources[0]);
  // With only one object among the sources, the caller would otherwise get that very object.
  return shapeOf(merged) === "object" ? draftOf(run.drafts, merged as object, []) : merged;
}

/**
 * `merge` with a choice of what happens to two arrays.
 *
 * @example
 * ```ts
 * import { mergeWith } from "typath/tree";
 *
 * const both = mergeWith({ arrays: "concat" }, { tags: ["a"] }, { tags: ["b"] }); // => { tags: ["a", "b"] }
 * ```
 */
export function mergeWith<Options extends MergeOptions, Sources extends unknown[]>(
  options: Options,
  ...sources: Fitting<Sources>
): Merged<Fitted<Sources>, ArraysOf<Options>>;
/** `mergeWith` where an override does not fit the earlier type, and so changes it. */
export function mergeWith<Options extends MergeOptions, Sources extends unknown[]>(
  options: Options,
  ...sources: Sources
): Merged<Sources, ArraysOf<Options>>;
export function mergeWith(options: MergeOptions, ...sources: unknown[]): unknown {
  const { arrays = "replace", ...others } = options ?? {};
  // Another key most likely means that the options were left out, and the first source would be lost.
  if ((arrays !== "replace" && arrays !== "concat") || Object.keys(others).length > 0) {
    throw new PathError("type", 'mergeWith takes { arrays: "replace" } or { arrays: "concat" } first');
  }
  // lodash's mergeWith ends in a callback, which as a source would replace all the data.
  if (typeof sources.at(-1) === "function") throw new PathError("type", "mergeWith takes no callback, only sources");
  return mergeAll(sources, arrays === "concat");
}

/**
 * Merges objects deeply, later ones over earlier ones, into a copy that shares the branches which only one has.
 * `undefined` overrides nothing, nor does a falsy source (`debug && extra`); arrays and all other values replace.
 *
 * A write in place to a shared branch changes its source too, even after `merge({}, defaults, extra)`: `set` on the
 * result may change `defaults`. Use `setIn`, which copies.
 *
 * @example
 * ```ts
 * import { setIn } from "typath";
 * import { merge } from "typath/tree";
 *
 * const config = merge({ db: { host: "localhost", port: 5432 } }, { db: { port: 6432, ssl: true } });
 * const db = config.db; // type: { host: string; port: number; ssl: boolean } => { host: "localhost", port: 6432, ssl: true }
 *
 * const defaults = { log: { level: "info" } };
 * const verbose = setIn(merge({}, defaults, { port: 80 }), "log.level", "debug"); // => { log: { level: "debug" }, port: 80 }
 * const level = defaults.log.level; // => "info"
 * ```
 */
export function merge<Sources extends unknown[]>(...sources: Fitting<Sources>): Merged<Fitted<Sources>>;
/**
 * `merge` where an override does not fit the earlier type, and so changes it. The result shares branches with its
 * sources, so change it with `setIn`, not `set`.
 */
export function merge<Sources extends unknown[]>(...sources: Sources): Merged<Sources>;
export function merge(...sources: unknown[]): unknown {
  return mergeAll(sources, false);
}
