// What `has` makes of data whose type declares the path.
import type { IsTuple } from "../value/element.js";
import type { Declared, NamedKeys } from "../value/field.js";
import type { Leaf, Shape } from "../value/shape.js";
import type { Holders, Lacking } from "./holders.js";
import type { Containers } from "./listed.js";
import type { NarrowedFrom } from "./narrowed-from.js";
import type { AreProperties, AsProperty, Nest } from "./nest.js";
import type { Follow, Step } from "./step.js";
import type { IsSingle } from "./union.js";

/** The members of `Parent` that can have a `Value` at `Keys`, each with the parents that must then be there. */
export type Refine<Parent, Keys, Value> = Keys extends unknown
  ? Marked<Holders<Parent, Keys>, Exclude<Containers<Parent>, Holders<Parent, Keys>>, Keys, Value>
  : never;

type Marked<Member, Lost, Keys, Value> = Member extends unknown
  ? Require<Member, Keys, Value> & NarrowedFrom<Member | Lost> & MarkedTuple<Member>
  : never;

// The compiler takes a tuple for its marked self, and would drop it from the false branch. A marked method prevents that.
type MarkedTuple<Member> = Member extends readonly unknown[]
  ? IsTuple<Member> extends true
    ? { join: Member["join"] & NarrowedFrom<Member> }
    : unknown
  : unknown;

/** `Member` with the first of `Keys` there, and narrowed by the rest. */
type Require<Member, Keys, Value> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? AreProperties<Member, [Key]> extends false
      ? Member
      : Rest extends []
        ? // The last key stays optional where no guard says more: it may hold `undefined`, and may be deleted.
          unknown extends Value
          ? Shape<Member> extends "open"
            ? Member & Nest<Member, Keys, Value>
            : Member
          : Replace<Member, Key, Rest, Value>
        : Replace<Member, Key, Rest, Value>
    : never
  : Member;

type Replace<Member, Key, Rest, Value, Name = PropertyOf<Member, Key>> =
  Shape<Member> extends "open"
    ? Member & Nest<Member, [Key], Below<unknown, Rest, Value>>
    : Others<Member, Name> & Property<Member, Name, Key, Rest, Value>;

/** The key as `Member` declares it, which for `"404"` may be the number. */
type PropertyOf<Member, Key> = [NamedKeys<Member, Key>] extends [never] ? AsProperty<Key> : NamedKeys<Member, Key>;

// The property's type is computed when it is used, so that depth is no limit. `Pick` carries a `readonly` over.
type Property<Member, Name, Key, Rest, Value> = Name extends keyof Member
  ? { [Same in keyof Required<Pick<Member, Name>>]: Below<Step<Member, Key, never>, Rest, Value> }
  : { [Same in Name & PropertyKey]: Below<Step<Member, Key, never>, Rest, Value> };

/** An intersection would cross each member of a union with each, and leave `any` as it is. Those are taken out first. */
type Others<Member, Name> = Name extends Declared<Member> & keyof Member
  ? IsPlain<Member[Name]> extends true
    ? Member
    : Shape<Member> extends "record"
      ? Omit<Member, Name> & Pick<Member, Name> extends Member
        ? Omit<Member, Name>
        : Member
      : Member
  : Member;

type IsPlain<Child> = 0 extends 1 & Child ? false : IsSingle<Exclude<Child, null | undefined>>;

type Below<Child, Keys, Value> = Keys extends []
  ? Passing<Child, Value>
  : unknown extends Child
    ? AreProperties<Child, Keys> extends true
      ? Nest<Child, Keys, Value>
      : unknown
    : IsSettled<Exclude<Child, Leaf>, Keys, Value> extends true
      ? Holders<Child, Keys>
      : Refine<Child, Keys, Value>;

/** Whether the type says all that `has` would, and so can stay as it is. */
type IsSettled<Parent, Keys, Value> =
  unknown extends Follow<Parent, Keys> ? false : [Lacking<Parent, Keys>, unknown] extends [never, Value] ? true : false;

/** What is left of `Member` when it has passed a guard for `Value`. No primitive passes for an object, nor the reverse. */
type Passing<Member, Value> = Member extends Value
  ? Member
  : Value extends Member
    ? Value
    : [Member, Value] extends [object, object]
      ? Member & Value
      : [Member, Value] extends [Leaf, Leaf]
        ? Member & Value
        : never;
