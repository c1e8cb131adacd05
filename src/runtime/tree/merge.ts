import { PathError } from "../path/error.js";
import { descend } from "./descend.js";
import { type Drafts, draftOf, put } from "./draft.js";
import { type Fields, shapeOf } from "./shape.js";

/** How `mergeWith` merges. */
export interface MergeOptions {
  /** Whether a later array takes the place of an earlier one, which is the default, or is appended to it. */
  arrays?: "replace" | "concat" | undefined;
}

interface Merging {
  concat: boolean;
  drafts: Drafts;
  keys: string[];
  parents: unknown[];
}

function mergeFields(base: Fields, next: Fields, run: Merging): Fields {
  descend(run.parents, next, run.keys);
  const result = draftOf(run.drafts, base);
  for (const key of Object.keys(next)) {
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
  // An instance is one value (a client, a logger), unless it is a whole argument: then its fields are what is meant.
  if (shape === "object" || (shape === "instance" && run.keys.length === 0)) {
    const baseShape = shapeOf(base);
    return baseShape === "object" || baseShape === "instance" ? mergeFields(base as Fields, next as Fields, run) : next;
  }
  if (shape !== "array" || !run.concat || !Array.isArray(base)) return next === undefined ? base : next;
  const result = draftOf(run.drafts, base) as unknown as unknown[];
  for (const element of next as unknown[]) result.push(element);
  return result;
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
export function mergeWith(options: MergeOptions, ...sources: unknown[]): unknown {
  const { arrays = "replace", ...others } = options ?? {};
  // Another key most likely means that the options were left out, and the first source would be lost.
  if ((arrays !== "replace" && arrays !== "concat") || Object.keys(others).length > 0) {
    throw new PathError("type", 'mergeWith takes { arrays: "replace" } or { arrays: "concat" } first');
  }
  const run: Merging = { concat: arrays === "concat", drafts: new Set(), keys: [], parents: [] };
  return sources.reduce((base, next) => mergeTwo(base, next, run), undefined);
}

/**
 * Merges objects deeply, later ones over earlier ones, into a copy that shares the branches which only one has.
 * `undefined` overrides nothing; arrays and all other values replace.
 *
 * @example
 * ```ts
 * import { merge } from "typath/tree";
 *
 * const config = merge({ db: { host: "localhost", port: 5432 } }, { db: { port: 6432, ssl: true } });
 * const db = config.db; // => { host: "localhost", port: 6432, ssl: true }
 * ```
 */
export function merge(...sources: unknown[]): unknown {
  return mergeWith({}, ...sources);
}
