import { tagOf } from "./built-in.js";

/**
 * A container whose contents are entries, not properties: a `Map` of any realm or library, `URLSearchParams`, `Headers`
 * or `FormData`.
 */
export type Keyed = Map<unknown, unknown>;

/** One of the web's three containers. They hold only text or files, and may repeat a key. */
export type WebContainer = Keyed & { append(key: unknown, value: unknown): void };

/** Whether an object is a keyed container. Like its twin, the type `Keyed`, it goes by structure. */
export function isKeyed(value: object): value is Keyed {
  const members = value as Partial<Keyed>;
  try {
    // This runs at every step, and most objects end here. Reading a name is much quicker than `in`, or than a symbol.
    return !!(
      members.has &&
      // Parsed data has no iterator. Nor does a proxy that makes up a value for any key, and it is asked for no more.
      Symbol.iterator in members &&
      // A list iterates over its values.
      members[Symbol.iterator] !== members.values &&
      members.get &&
      members.forEach &&
      members.keys &&
      members.entries &&
      ("size" in members || "append" in members)
    );
  } catch {
    // A strict proxy, as around a checked environment, throws for a key that it lacks.
    return false;
  }
}

/** Whether `value` is one of the web's containers. An `append` does not tell: a user's map of lists has one too. */
export function isWebContainer(value: unknown): value is WebContainer {
  return /^(URLSearchParams|Headers|FormData)$/.test(tagOf(value));
}

/** Whether `container` has an entry under `key`. */
export function hasEntry(container: Keyed, key: unknown): boolean {
  try {
    return container.has(key);
  } catch {
    // `Headers` throws for a key that no header can have.
    return false;
  }
}

/** The value under `key`, or undefined. Of a repeated key it is the first. */
export function entryOf(container: Keyed, key: unknown): unknown {
  // For an absent key the web's containers say `null`, and others may throw. A `Map` answers for itself.
  if (container instanceof Map || hasEntry(container, key)) return container.get(key);
}

/** The one spelling of a key that a container takes in several: the web's hold text, and `Headers` ignores case. */
export function entryKey(container: object, key: PropertyKey): PropertyKey {
  if (!(isKeyed(container) && isWebContainer(container))) return key;
  return tagOf(container) === "Headers" ? String(key).toLowerCase() : String(key);
}

/** The entries that steps can reach: each key once, with the value that `entryOf` gives. */
export function entriesOf(container: Keyed): ReadonlyMap<unknown, unknown> {
  if (!isWebContainer(container)) return container;
  return new Map(Array.from(container.keys(), (key) => [key, container.get(key)]));
}

/** Whether `container` holds more than `entriesOf` shows. */
export function repeatsKey(container: Keyed): container is WebContainer {
  return isWebContainer(container) && entriesOf(container).size < [...container.keys()].length;
}

/** Sets an entry. False when the container cannot be changed. */
export function setEntry(container: Keyed, key: unknown, value: unknown): boolean {
  if (Object.isFrozen(container) || !container.set) return false;
  const result: unknown = container.set(key, value);
  // A persistent map answers with a changed copy, and stays as it is.
  return result === container || Object(result) !== result || Object.is(container.get(key), value);
}

/** Removes an entry. False when the container cannot be changed. */
export function removeEntry(container: Keyed, key: unknown): boolean {
  if (Object.isFrozen(container) || !container.delete) return false;
  container.delete(key);
  return !container.has(key);
}
