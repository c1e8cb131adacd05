import { define, shallowCopy } from "../value/copy.js";
import { type Fields, shapeOf } from "./shape.js";

/** The containers that one call has made itself. It may change those, and must copy any other first. */
export type Drafts = Set<unknown>;

/** `container` if it is a draft, else a copy that now is one. Many changes to a container so cost one copy. */
export function draftOf(drafts: Drafts, container: object): Fields {
  if (drafts.has(container)) return container as Fields;
  const copy = shallowCopy(container);
  drafts.add(copy);
  return copy;
}

/** Makes `value` and all below it drafts no more, since it is about to have a second parent. */
export function release(drafts: Drafts, value: unknown): void {
  const pending = [value];
  for (const next of pending) {
    if (!drafts.delete(next)) continue;
    for (const child of shapeOf(next) === "map" ? (next as Drafts).values() : Object.values(next as object)) {
      pending.push(child);
    }
  }
}

/** The entry or own property `key` of `container`, or undefined. */
export function own(container: object, key: PropertyKey): unknown {
  if (container instanceof Map) return container.get(key);
  return Object.hasOwn(container, key) ? (container as Fields)[key] : undefined;
}

/** Stores an entry or an own property in a draft. No inherited setter runs, so `__proto__` is a key like any other. */
export function put(draft: object, key: PropertyKey, value: unknown): void {
  if (draft instanceof Map) draft.set(key, value);
  else if (Object.hasOwn(draft, key) || !(key in draft)) (draft as Fields)[key] = value;
  else define(draft, key, value);
}
