/**
 * A container whose contents are entries, not properties: a `Map` of any realm or library, `URLSearchParams`, `Headers`
 * or `FormData`. The last three are the web's: they have `append`, hold only text or files, and may repeat a key.
 */
export type Keyed = Map<unknown, unknown> & { append?: (key: unknown, value: unknown) => void };

/** Whether an object is a keyed container. Like its twin, the type `Keyed`, it goes by structure. */
export function isKeyed(value: object): value is Keyed {
  const members = value as Partial<Keyed>;
  try {
    // This runs at every step. Most objects end at the first test, and a name is much quicker to look up than a symbol.
    return !!(
      members.has &&
      members.get &&
      members.forEach &&
      members.keys &&
      members.entries &&
      // Parsed data has no iterator, and a list iterates over its values.
      members[Symbol.iterator] &&
      members[Symbol.iterator] !== members.values &&
      // A proxy that answers every key with some value does not claim to have these.
      ("size" in members || "append" in members)
    );
  } catch {
    // A strict proxy, as around a checked environment, throws for a key that it lacks.
    return false;
  }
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

/** The value under `key`, or undefined, where the web's containers say `null`. Of a repeated key it is the first. */
export function entryOf(container: Keyed, key: unknown): unknown {
  return container.append && !hasEntry(container, key) ? undefined : container.get(key);
}

/** The entries that steps can reach: each key once, with the value that `entryOf` gives. */
export function entriesOf(container: Keyed): ReadonlyMap<unknown, unknown> {
  return container.append ? new Map(Array.from(container.keys(), (key) => [key, container.get(key)])) : container;
}

/** Whether `container` holds more than `entriesOf` shows. */
export function repeatsKey(container: Keyed): boolean {
  return !!container.append && entriesOf(container).size < [...container.keys()].length;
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
