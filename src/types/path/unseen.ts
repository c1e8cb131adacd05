// Paths into data that stays generic, such as `Record<Key, Row>` or `DeepPartial<Row>`. No walk can enter it, so a path
// has one name, which is checked as a property access is.
import type { IsWide } from "../value/shape.js";
import type { Box } from "./boxed.js";
import type { KeysOfPath } from "./keys.js";
import type { Outcome } from "./verdict.js";
import type { Refused } from "./writable.js";

/** Stands in the place of the box of such data. */
export interface Unseen<Data> {
  unseen: Data;
}

/** The outcome of the path `P` in unseen data. `How` is the kind of write, if it is one. */
export type IntoUnseen<At, P, How = "get"> =
  At extends Unseen<infer Data> ? ByKeys<Data, P, KeysOfPath<P>, How> : never;

/** What a write there takes. The type of no key is known, so only a path that is not checked takes a value. */
export type TakenUnseen<P> = Outcome<KeysOfPath<P> extends false ? unknown : never, never>;

type ByKeys<Data, P, Keys, How> = Keys extends readonly [infer Key extends PropertyKey, ...infer Rest extends number[]]
  ? [Key, true] extends [unknown, infer Known]
    ? // As in `Boxed`, only the last branch counts while `Key` is generic.
      Known extends true
      ? IsWide<Key> extends true
        ? Outcome<unknown, P>
        : ByName<Data, P, Key, Rest extends [] ? How : "get">
      : never
    : Outcome<unknown, readonly [PropertyKey]>
  : Outcome<unknown, [Keys, How] extends [false, unknown] | [readonly [], "get" | "setIn"] ? P : never>;

// Inference finds the properties that a constraint gives such a type. For any other name, `Found` is `unknown`.
type ByName<Data, P, Key extends PropertyKey, How> =
  Box<Data> extends Box<{ [Name in Key]: infer Found } | object>
    ? Box<unknown> extends Box<Found>
      ? Outcome<unknown, NamesOf<Data, How>>
      : [How extends "remove" | "removeIn" ? MayGo<Found> : true, true] extends [true, infer Known]
        ? Known extends true
          ? Outcome<unknown, P>
          : never
        : Outcome<unknown, Refused<"the key is required">>
    : never;

// For a key of type `unknown`, and for the error. This branch counts for every key, so it must not admit a removal.
type NamesOf<Data, How> = How extends "remove" | "removeIn" ? never : keyof Data | readonly [keyof Data];

// Only its `undefined` shows that a key is optional, and under exactOptionalPropertyTypes nothing does.
type MayGo<Found> = { key: undefined } extends { key?: 0 } ? (Box<undefined> extends Box<Found> ? true : false) : true;
