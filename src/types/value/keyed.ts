/**
 * A container whose contents are entries, not properties: a `Map` of any library, `URLSearchParams`, `Headers` or
 * `FormData`. Twin of `isKeyed`.
 */
export type Keyed<Key, Value> = Sized<Key, Value> | (Appendable<Key, Value> & WebIteration);

/** What a keyed container has if a write in place can change it. A persistent map's `delete` gives a changed copy. */
export interface MutableKeyed {
  set(key: never, value: never): unknown;
  // biome-ignore lint/suspicious/noConfusingVoidType: the web's containers return nothing
  delete(key: never): boolean | void;
}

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

interface Appendable<Key, Value> extends Lookup<Key, Value> {
  append(key: never, value: never): unknown;
  set(key: never, value: never): unknown;
  delete(key: never): unknown;
}

// Without the library `dom.iterable`, the types of the web's containers lack the iterator that they have at run time.
type WebIteration = typeof globalThis extends { Headers: { prototype: Iterable<unknown> } }
  ? Iterable<unknown>
  : unknown;
