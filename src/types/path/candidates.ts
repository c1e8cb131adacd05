import type { ExtraKeys, IsTuple } from "../value/element.js";
import type { Declared } from "../value/field.js";
import type { Integer } from "../value/integer.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, Shape } from "../value/shape.js";
import type { OddKeys, Segment } from "./format.js";
import type { RecordKeys, Step } from "./step.js";

/** The keys worth offering below `Parent`: those that some member names, and `0` for an array's elements. */
export type KeysOf<Parent> = Parent extends unknown
  ? Shape<Parent> extends "record"
    ? keyof Parent
    : Shape<Parent> extends "dictionary"
      ? Declared<Parent>
      : Shape<Parent> extends "array"
        ? ArrayKeys<Parent>
        : Shape<Parent> extends "map"
          ? MapKeys<Parent>
          : never
  : never;

type ArrayKeys<List> = List extends readonly unknown[]
  ?
      | "length"
      | ExtraKeys<List>
      | (IsTuple<List> extends true ? Positions<keyof List & `${number}`> : never)
      | (number extends List["length"] ? 0 : never)
  : never;

type Positions<Names> = Names extends unknown ? Integer<Names> : never;

type MapKeys<Parent> = Parent extends Keyed<infer Keys, unknown> ? Spellable<Keys> : never;

// A Map's key 1.5 has no spelling: the quoted "1.5" is another key.
type Spellable<Key> = Key extends PropertyKey
  ? IsWide<Key> extends true
    ? never
    : Key extends number
      ? Integer<`${Key}`>
      : Key
  : never;

/** The segments that can follow a `Parent`. It leaves out the text before them, so it is computed once for a type. */
export type Candidates<Parent, Opener extends string> = Segment<KeysOf<Parent>, Opener>;

/** Whether some member of `Parent` has `Key`. */
export type Has<Parent, Key> =
  Key extends RecordKeys<Parent>
    ? true
    : Key extends KeysOf<Parent>
      ? true
      : [Step<Parent, Key, never>] extends [never]
        ? false
        : true;

/** The keys of `Parent`, when none needs quotes or a look at each member of a union. */
export type BareKeys<Parent> = OddKeys<RecordKeys<Parent>> extends never ? RecordKeys<Parent> : never;
