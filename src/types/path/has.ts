import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type { Get } from "./get.js";
import type { KeysOfPath } from "./keys.js";
import type { Step } from "./step.js";

/** `Data`, once `has` has found a `Value` at `P`. */
export type Narrowed<Data, P, Value> = unknown extends Data
  ? Nest<unknown, KeysOfPath<P>, Value>
  : Data & Nest<Data, KeysOfPath<P>, Value>;

/** `Value` inside one object for each key. It goes down first and wraps on the way back, so that depth is no limit. */
type Nest<Parent, Keys, Value, Levels extends unknown[] = []> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Nest<Step<Parent, Key>, Rest, Value, [[Key, Others<Parent>], ...Levels]>
    : never
  : Wrap<Levels, Value>;

type Wrap<Levels, Value> = Levels extends [[infer Key extends PropertyKey, infer Beside], ...infer Outer]
  ? Wrap<Outer, Record<Key, Value> & Beside>
  : Value;

/** A level that was open stays open, so that the next `has` can ask for another key, and `remove` can take this one. */
type Others<Parent> = true extends IsOpen<Parent> ? Record<PropertyKey, unknown> : unknown;

type IsOpen<Member> = Member extends unknown
  ? Shape<Member> extends "open"
    ? true
    : string extends keyof Member
      ? unknown extends Member[keyof Member]
        ? true
        : false
      : false
  : never;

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
