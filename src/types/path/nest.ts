// What `has` makes of data whose type says nothing of the path.
import type { Index } from "../value/element.js";
import type { IsWide, Shape } from "../value/shape.js";
import type { Step } from "./step.js";

/** `Value` inside one object for each key. It goes down first and wraps on the way back, so that depth is no limit. */
export type Nest<Parent, Keys, Value, Levels extends unknown[] = []> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Nest<Step<Parent, Key>, Rest, Value, [[AsProperty<Key>, Others<Parent>], ...Levels]>
    : never
  : Wrap<Levels, Value>;

/** An index as a number: an array with the property `"0"` would pass for a tuple. */
export type AsProperty<Key> = [Index<Key>] extends [never] ? Key : Index<Key>;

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

/** Whether `data[key][key]…` reaches the same place: no key is a variable, counts from the end or is a Map's. */
export type AreProperties<Parent, Keys> = Keys extends readonly [infer Key, ...infer Rest]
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
