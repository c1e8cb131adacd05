import type { Numeric } from "./integer.js";
import type { Keyed } from "./keyed.js";
import type { Inherited, IsWide, NoAny } from "./shape.js";

/** The keys that an object type names one by one. Beside a signature, `keyof` alone would swallow them. */
export type Declared<Parent> =
  IsWide<keyof Parent> extends true
    ? keyof { [Key in keyof Parent as IsWide<Key> extends true ? never : Key]: 0 }
    : keyof Parent;

/** The key types of an object type's index and pattern signatures. */
export type Signatures<Parent> =
  IsWide<keyof Parent> extends true
    ? keyof { [Key in keyof Parent as IsWide<Key> extends true ? Key : never]: 0 }
    : never;

/** A key type as a path can write it: without its brand, and an enum member as its value. */
export type Plain<Key> = Key extends string
  ? Key extends object
    ? string
    : `${Key}`
  : Key extends number & object
    ? number
    : Key;

/** A property's name: on an object, `0` and `"0"` are one key. */
export type Name<Key> = Key extends number ? `${Plain<Key> & number}` : Plain<Key>;

/** The declared keys of `Parent` that `Key` may name. The first test spares a miss the walk over all keys. */
export type NamedKeys<Parent, Key> =
  Key extends Declared<Parent>
    ? Key
    : Key extends string | number
      ? [`${Declared<Parent> & (string | number)}` & Name<Key>] extends [never]
        ? never
        : Matching<Declared<Parent>, Key>
      : Declared<Parent> & Key;

type Matching<Keys, Key> = Keys extends string | number
  ? `${Keys}` extends Name<Key>
    ? // "007" fits `${number}`, but no number is spelt so.
      [Key, Numeric<`${Keys}`>] extends [number, never]
      ? never
      : Keys
    : never
  : never;

/** The keys by which to look `Key` up among the signatures of `Parent`. */
export type SignedKeys<Parent, Key> = Covering<Signatures<Parent>, Name<Key>>;

type Covering<Signature, Wanted> = Signature extends unknown
  ? Wanted extends Name<Signature>
    ? Signature extends number
      ? // "007" fits `${number}`, but no number key is spelt so.
        [Numeric<Wanted>] extends [never]
        ? never
        : Signature
      : // The key itself picks the narrowest of several signatures, unless it would find a member of `Object`.
        Wanted extends Signature
        ? Wanted extends Inherited
          ? Signature
          : Wanted
        : Signature
    : // A wide key may turn out to fit a narrower signature.
      Name<Signature> extends Wanted
      ? Signature
      : never
  : never;

/** A property, found the long way: under another spelling, through a signature, or by a key that is a variable. */
export type Field<Parent, Key, Missing> = Key extends unknown
  ? IsWide<Key> extends true
    ? ValueAt<Parent, NamedKeys<Parent, Key> | SignedKeys<Parent, Key>> | Missing
    : [NamedKeys<Parent, Key>] extends [never]
      ? ValueAt<Parent, SignedKeys<Parent, Key>> | Missing
      : ValueAt<Parent, NamedKeys<Parent, Key>>
  : never;

// Indexing by `never` would give a signature's value.
type ValueAt<Parent, Keys> = Keys extends keyof Parent ? NoAny<Parent[Keys]> : never;

/** An entry of a `Map`, whose keys are compared as they are. */
export type Entry<Parent, Key, Missing> =
  Parent extends Keyed<infer Keys, infer Value>
    ? Key extends Plain<Keys>
      ? NoAny<Value> | Missing
      : [Extract<Keys, Plain<Key>>] extends [never]
        ? Missing
        : NoAny<Value> | Missing
    : never;
