import type { Get } from "./get.js";
import type { KeysOfPath } from "./keys.js";
import type { IsWide, NoAny, Shape } from "./shape.js";
import type { Step } from "./step.js";

/** `Data`, once `has` has found a `Value` at `P`. */
export type Narrowed<Data, P, Value> = unknown extends Data
  ? Nest<unknown, KeysOfPath<P>, Value>
  : Data & Nest<Data, KeysOfPath<P>, Value>;

/** A level that was open stays open, so that the next `has` can ask for another key. */
type Nest<Parent, Keys, Value> = Keys extends readonly [infer Key extends PropertyKey, ...infer Rest]
  ? Key extends unknown
    ? Record<Key, Nest<Step<Parent, Key>, Rest, Value>> &
        ("open" extends Shapes<Parent> ? Record<PropertyKey, unknown> : unknown)
    : never
  : Value;

type Shapes<Parent> = Parent extends unknown ? Shape<Parent> : never;

/**
 * The last parameters of a narrowing overload: none where it applies, and too many where it does not. An overload that
 * fails by its arity is passed over in silence, so a typo still gets one plain error from the other.
 */
export type IfNarrowing<Data, P, Value> = Narrows<Data, P, Value> extends true ? [] : [never, never];

type Narrows<Data, P, Value> = P extends unknown
  ? unknown extends Get<Data, P>
    ? AreProperties<Data, KeysOfPath<P>> extends true
      ? // A member that fits already would be dropped from the false branch.
        [Extract<NoAny<Data>, Nest<Data, KeysOfPath<P>, Value>>] extends [never]
        ? true
        : false
      : false
    : false
  : never;

/** Whether `data[key][key]…` reaches the same place: no key is a variable, counts from the end or is a Map's. */
type AreProperties<Parent, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? true extends IsWide<Key>
    ? false
    : "map" extends Shapes<Parent>
      ? false
      : `${Key & number}` & `-${string}` extends never
        ? AreProperties<Step<Parent, Key>, Rest>
        : false
  : Keys extends false
    ? false
    : true;
