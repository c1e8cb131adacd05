import { owns } from "../path/step.js";
import { copyAt, REMOVED, refuse, store, writableSlot } from "../path/write.js";
import { closeGaps } from "../value/gaps.js";
import { entryKey, isKeyed } from "../value/keyed.js";
import { define } from "../value/property.js";
import type { Container } from "../value/shape.js";
import { parse } from "./parse.js";
import { search } from "./search.js";
import { ROOT, type Trail, type Visit } from "./trail.js";

/** A place that is a match or leads to one. Places go by path, so an object with two parents has two. */
export interface Branch {
  value: unknown;
  isMatch: boolean;
  below?: Map<PropertyKey, Branch>;
}

/** The matches of all of `texts` as one tree, which starts at the data. */
export function findBranches(data: unknown, texts: readonly string[], parameters: unknown): Branch {
  const root: Branch = { value: data, isMatch: false };
  // Matches share the start of their trails, which is so followed only once.
  const known = new Map<Trail, Branch>([[ROOT, root]]);
  const branchAt = (trail: Trail, value: unknown): Branch => {
    const seen = known.get(trail);
    if (seen) return seen;
    const parent = branchAt(trail.up as Trail, trail.parent);
    parent.below ??= new Map();
    const key = entryKey(trail.parent, trail.key);
    const branch = parent.below.get(key) ?? { value, isMatch: false };
    parent.below.set(key, branch);
    known.set(trail, branch);
    return branch;
  };
  const mark: Visit = (value, trail) => {
    branchAt(trail as Trail, value).isMatch = true;
    return false;
  };
  for (const text of texts) search(parse(text), data, parameters, mark, ROOT);
  return root;
}

/** Puts `value` in a copy, at the last of `keys`, or removes that key. An array's gap is left for the caller to close. */
function edit(copy: Container, keys: readonly PropertyKey[], value: unknown): void {
  const depth = keys.length - 1;
  const key = writableSlot(copy, keys, depth);
  if (value !== REMOVED) {
    // A setter might change what the copy shares with the original, so an inherited key is shadowed.
    if (isKeyed(copy) || owns(copy, key)) store(copy, key, value);
    else define(copy, key, value);
  } else if (!Array.isArray(copy)) {
    // A getter of the class would go on giving the value.
    const isGone = owns(copy, key) && store(copy, key, REMOVED);
    if (!isGone) refuse(keys, depth, "would keep this key in a copy, as it does a getter");
  }
}

/**
 * The value of `branch`, with each child on the way to a match replaced by what `replace` gives, which may be `REMOVED`.
 * It is copied only if a child changes. `keys` lead to it, and to the child while `replace` runs.
 */
export function rebuild(branch: Branch, keys: PropertyKey[], replace: (child: Branch) => unknown): unknown {
  let copy: Container | undefined;
  const removed = new Set<PropertyKey>();
  for (const [key, child] of branch.below ?? []) {
    keys.push(key);
    const value = replace(child);
    if (!Object.is(value, child.value)) {
      copy ??= copyAt(branch.value as object, keys, keys.length - 1);
      edit(copy, keys, value);
      if (value === REMOVED) removed.add(key);
    }
    keys.pop();
  }
  // The gaps close last, so that every index means the element that it meant in the data.
  if (Array.isArray(copy) && removed.size > 0) closeGaps(copy, removed);
  return copy ?? branch.value;
}
