/**
 * A container whose contents are entries, not properties: a `Map` of any library, `URLSearchParams`, `Headers` or
 * `FormData`. Twin of `isKeyed`.
 */
export type Keyed<Key, Value> = Sized<Key, Value> | Appendable<Key, Value>;

/** A keyed container that a write in place can change. */
export type MutableKeyed = Map<unknown, unknown> | Appendable<unknown, unknown>;

// The types are read off `forEach`: the web's `get` adds a `null` that no step gives.
interface Lookup<Key, Value> {
  get(key: never): unknown;
  has(key: never): boolean;
  forEach(visit: (value: Value, key: Key) => void): unknown;
}

// Not `ReadonlyMap`, whose iterators need more members with each edition of the language.
interface Sized<Key, Value> extends Lookup<Key, Value> {
  readonly size: number;
  keys(): unknown;
  values(): unknown;
  entries(): unknown;
  [Symbol.iterator](): Iterator<readonly [Key, Value]>;
}

// It names no iterator, since the web's containers have one only with the library `dom.iterable`.
interface Appendable<Key, Value> extends Lookup<Key, Value> {
  append(key: never, value: never): unknown;
  set(key: never, value: never): unknown;
  delete(key: never): unknown;
}
