import type { Index, IsTuple } from "../value/element.js";
import type { Name, NamedKeys, Plain, Signatures, SignedKeys } from "../value/field.js";
import type { Keyed, MutableKeyed } from "../value/keyed.js";
import type { IsWide, Shape } from "../value/shape.js";
import type { Has } from "./candidates.js";
import type { IsSame } from "./same.js";
import type { Step } from "./step.js";

/** The kinds of write: `update` checks as `set` does, and `updateIn` as `setIn`. */
export type Mode = "set" | "setIn" | "remove" | "removeIn";

/** What forbids writing at `Keys`, which are known to be readable; `never` when nothing does. */
export type Obstacle<Data, Keys, How extends Mode> = Keys extends readonly []
  ? How extends "setIn"
    ? never
    : unknown extends Data
      ? never
      : "the path names the data itself"
  : Along<Data, Keys, How, never>;

type Along<Parent, Keys, How extends Mode, Found> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Rest extends []
      ? Found | Creating<Parent, Key, How> | AtLeaf<Parent, Key, How>
      : Along<Step<Parent, Key>, Rest, How, Found | Creating<Parent, Key, How>>
    : never
  : Found;

/** A missing parent is created as an array for a number key and as an object otherwise: the type must allow that. */
type Creating<Parent, Key, How> = How extends "remove" | "removeIn"
  ? never
  : [Extract<Parent, null | undefined>] extends [never]
    ? never
    : "open" extends Holders<Parent, Key>
      ? never
      : Key extends number
        ? "array" extends Holders<Parent, Key>
          ? never
          : CreatedAsArray<Holders<Parent, Key>>
        : Holders<Parent, Key> extends "array" | "map"
          ? CreatedAsObject<Holders<Parent, Key>, Key>
          : never;

// No spelling creates a Map, so there is no fix to name for one.
type CreatedAsArray<Shapes> = [Shapes] extends ["map"]
  ? "a parent that may be missing would be created as an array"
  : "a parent that may be missing would be created as an array: write the key after a dot, or as a string";

type CreatedAsObject<Shapes, Key> = [Extract<Shapes, "array">, Index<Key>] extends [never, unknown] | [unknown, never]
  ? "a parent that may be missing would be created as an object"
  : "a parent that may be missing would be created as an object: write the index in brackets, or as a number";

/** The shapes of the members that have `Key`. */
type Holders<Parent, Key> = Parent extends unknown ? (Has<Parent, Key> extends true ? Shape<Parent> : never) : never;

type AtLeaf<Member, Key, How> = Member extends unknown
  ? Has<Member, Key> extends false
    ? never
    : Shape<Member> extends "open"
      ? never
      : Member extends readonly unknown[]
        ? InArray<Member, Key, How>
        : Member extends Keyed<infer Keys, unknown>
          ? (Member extends MutableKeyed ? never : InPlace<How>) | Beyond<Plain<Keys>, Key, How>
          : InObject<Member, Key, How>
  : never;

type InPlace<How> = How extends "set" | "remove" ? "the target is readonly" : never;

/** A variable that is wider than the keys which the type allows may add another. */
type Beyond<Allowed, Key, How> = Key extends Allowed
  ? never
  : [IsWide<Key>, How] extends [true, "set" | "setIn"]
    ? Undeclared
    : never;

type Undeclared = "the key may be none that the type declares";

type InArray<List extends readonly unknown[], Key, How> = [Index<Key>] extends [never]
  ? "an array takes only an index"
  :
      | (List extends unknown[] ? never : InPlace<How>)
      | (How extends "remove" | "removeIn"
          ? IsPosition<List, Index<Key>> extends true
            ? "a tuple's position cannot be removed"
            : never
          : never);

// Only an element of a trailing rest can go without moving or removing a position.
type IsPosition<List extends readonly unknown[], At extends number> =
  IsTuple<List> extends false
    ? false
    : number extends At
      ? true
      : `${At}` extends keyof List | `-${string}`
        ? true
        : List extends readonly [...unknown[], unknown]
          ? true
          : false;

type InObject<Member, Key, How> =
  IsWide<Key> extends true
    ? InSignature<Member, SignedKeys<Member, Key>, How> | Beyond<Name<Signatures<Member>>, Name<Key>, How>
    : [NamedKeys<Member, Key>] extends [never]
      ? InSignature<Member, SignedKeys<Member, Key>, How>
      : InField<Pick<Member, NamedKeys<Member, Key> & keyof Member>, How, IsNarrowed<Member>>;

// A key that `has` found in unknown data was never promised to stay.
type IsNarrowed<Member> = PropertyKey extends keyof Member
  ? unknown extends Member[keyof Member]
    ? true
    : false
  : false;

type InSignature<Member, Keys, How> = [Keys] extends [never]
  ? Undeclared
  : // TypeScript 5.4 drops a signature's `readonly` in `Pick`, so the whole type is asked too.
    true extends IsReadonly<Member> | IsReadonly<Pick<Member, Over<Signatures<Member>, Keys> & keyof Member>>
    ? InPlace<How>
    : never;

// Picked by one of its keys, a signature would turn into a field and lose its `readonly`.
type Over<Signature, Keys> = Signature extends unknown ? (Keys extends Signature ? Signature : never) : never;

type InField<Field, How, MayGo> =
  | (IsReadonly<Field> extends true ? InPlace<How> : never)
  | ([How, MayGo] extends ["remove" | "removeIn", false]
      ? Partial<Field> extends Field
        ? never
        : "the key is required"
      : never);

type IsReadonly<Member> = IsSame<Member, Readonly<Member>>;
