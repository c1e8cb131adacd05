import type { Has } from "../path/candidates.js";
import type { Step } from "../path/step.js";
import type { Declared } from "../value/field.js";
import type { Keyed } from "../value/keyed.js";
import type { NoAny, Shape } from "../value/shape.js";
import type { Passing } from "./expression.js";
import type { Filter, Slice } from "./plan.js";
import type { SliceKeys } from "./slice.js";

/** What each of `Selectors` finds in `Parent`. Like a step's result it may hold `undefined`, which is never a match. */
export type Select<Parent, Selectors, Rooted> = Selectors extends string | number
  ? Step<Holders<Parent, Selectors, Rooted>, Selectors>
  : Selectors extends Slice
    ? Sliced<Parent, Selectors>
    : Selectors extends Filter
      ? Filtered<Children<Parent>, Passing<Children<Parent>, Selectors, Rooted>>
      : Children<Parent>;

// A filter that nothing passes most likely has a typo, and `never` would blame the key after it.
type Filtered<Candidates, Passed> = [Exclude<Passed, undefined>] extends [never] ? Candidates : Passed;

/** Whether each of `Selectors` can apply to some member of `Parent`. One that cannot is a typo. */
export type Applies<Parent, Selectors, Rooted> = Selectors extends string | number
  ? Has<Holders<Parent, Selectors, Rooted>, Selectors>
  : Shapes<Parent> & (Selectors extends Slice ? "array" | "open" : ContainerShape) extends never
    ? false
    : true;

export type ContainerShape = "array" | "record" | "dictionary" | "map" | "open";

export type Shapes<Parent> = Parent extends unknown ? Shape<Parent> : never;

/** The members in which to look for `Key`. A rooted query finds no name in an array and no index in an object. */
export type Holders<Parent, Key, Rooted> = Rooted extends true
  ? WithShape<Parent, Key extends number ? "array" | "map" | "open" : Exclude<Shapes<Parent>, "array">>
  : Parent;

export type WithShape<Parent, Wanted> = Parent extends unknown
  ? Shape<Parent> extends Wanted
    ? Parent
    : never
  : never;

type Sliced<Parent, Bounds extends Slice> = Parent extends readonly unknown[]
  ? ValueAt<Parent, SliceKeys<Parent, Bounds>>
  : Shape<Parent> extends "open"
    ? unknown
    : never;

/** An array's elements, a `Map`'s values and an object's properties. */
export type Children<Parent> = Parent extends readonly unknown[]
  ? NoAny<Parent[number]>
  : Shape<Parent> extends "record" | "dictionary"
    ? Properties<Parent>
    : Shape<Parent> extends "open"
      ? unknown
      : Parent extends Keyed<unknown, infer Value>
        ? NoAny<Value>
        : never;

// A private field is found like any other, and no type can name it. It shows in that a copy does not fit the class.
type Properties<Member> = { [Key in keyof Member]: Member[Key] } extends Member
  ? ValueAt<Member, PropertyKeys<Member>> | ValueAt<Member, DeclaredKeys<Member>>
  : unknown;

// Indexing by `never` would give a signature's value.
type ValueAt<Member, Keys> = Keys extends keyof Member ? NoAny<Member[Keys]> : never;

/** The keys that a wildcard may visit in an object. No type tells a method or a getter from an own field. */
export type PropertyKeys<Member> = Member extends ArrayBufferView ? number : keyof Member & (string | number);

/** Those of them that a signature's key would swallow. */
export type DeclaredKeys<Member> = Member extends ArrayBufferView ? never : Declared<Member> & (string | number);
