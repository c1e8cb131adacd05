import { PathError } from "../path/error.js";
import { toKeys } from "../path/keys.js";
import { holds, slot } from "../path/step.js";
import { kindOf, nameKind } from "./shape.js";

/** Several paths, each as its keys. */
export type KeyLists = (readonly PropertyKey[])[];

/** The keys of each of `paths`, checked before any is followed. */
export function toKeyLists(paths: unknown): KeyLists {
  if (!Array.isArray(paths))
    throw new PathError("syntax", `Expected an array of paths, not ${nameKind(kindOf(paths))}`);
  return Array.from(paths, toKeys);
}

/**
 * Groups the paths that go on in `container` by their key at `depth`. The spellings of one place (`a.0`, `a[0]`,
 * `a[-1]`) fall together. Twin of the type `Below`.
 */
export function branches(container: object, paths: KeyLists, depth: number): Map<PropertyKey, KeyLists> {
  const groups = new Map<PropertyKey, KeyLists>();
  for (const keys of paths) {
    const key = keys[depth] as PropertyKey;
    if (!holds(container, key)) continue;
    const name = typeof key === "number" && !(container instanceof Map) ? String(slot(container, key)) : key;
    if (!groups.get(name)?.push(keys)) groups.set(name, [keys]);
  }
  return groups;
}
