import { copyAt, refuse } from "../path/write.js";
import { tagOf } from "../value/built-in.js";
import { entryOf, isKeyed, isWebContainer } from "../value/keyed.js";
import { define } from "../value/property.js";
import { type Container, isMap } from "../value/shape.js";

/** The containers that one call has made itself. It may change those, and must copy any other first. */
export type Drafts = Set<unknown>;

/**
 * `container` if it is a draft, else a copy that now is one. Many changes to a container so cost one copy.
 * It stands at `depth` on the way to `keys`, which a refusal names.
 */
export function draftOf(
  drafts: Drafts,
  container: object,
  keys: readonly PropertyKey[],
  depth: number = keys.length,
): Container {
  if (drafts.has(container)) return container as Container;
  const copy = copyAt(container, keys, depth);
  drafts.add(copy);
  return copy;
}

/** Makes `value` and all below it drafts no more, since it is about to have a second parent. */
export function release(drafts: Drafts, value: unknown): void {
  const pending = [value];
  for (const next of pending) {
    if (!drafts.delete(next)) continue;
    for (const child of isMap(next) ? next.values() : Object.values(next as object)) {
      pending.push(child);
    }
  }
}

/** The entry or own property `key` of `container`, or undefined. */
export function own(container: object, key: PropertyKey): unknown {
  if (isKeyed(container)) return entryOf(container, key);
  return Object.hasOwn(container, key) ? (container as Container)[key] : undefined;
}

/** Stores an entry or an own property in a draft. No inherited setter runs, so `__proto__` is a key like any other. */
export function put(draft: object, key: PropertyKey, value: unknown): void {
  if (isKeyed(draft)) draft.set(key, value);
  else if (Object.hasOwn(draft, key) || !(key in draft)) (draft as Container)[key] = value;
  else define(draft, key, value);
}

const HAVE_TEXT = new Set(["string", "number", "bigint", "boolean"]);

/** `put` at the last of `keys`. It refuses a value that one of the web's containers would turn into "[object Object]". */
export function putChecked(draft: object, keys: readonly PropertyKey[], value: unknown): void {
  if (isWebContainer(draft) && !HAVE_TEXT.has(typeof value)) {
    const isUpload = tagOf(draft) === "FormData" && ["File", "Blob"].includes(tagOf(value));
    if (!isUpload) refuse(keys, keys.length - 1, "holds only text");
  }
  put(draft, keys.at(-1) as PropertyKey, value);
}
