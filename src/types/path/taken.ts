import type { At, Index, IsTuple } from "../value/element.js";
import type { NoAny, Shape } from "../value/shape.js";
import type { KeysOfPath } from "./keys.js";
import type { Step } from "./step.js";

/** What a write at the known path `P` takes: the leaf's declared type, and every one's where it may name several. */
export type Taken<Data, P> = Common<Takers<Data, KeysOfPath<P>>>;

type Takers<Parent, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Rest extends []
      ? (value: Declared<Parent, Key>) => void
      : Takers<Step<Parent, Key>, Rest>
    : never
  : Keys extends false
    ? (value: unknown) => void
    : (value: NoAny<Parent>) => void;

/** What `Key` takes in `Parent`: the union over its members. */
type Declared<Parent, Key> = Key extends unknown
  ? // Inside a conditional the union takes no name, so an error shows its members.
      | Step<Present<Exclude<Parent, readonly unknown[]>>, Key, never>
      | InList<Extract<Parent, readonly unknown[]>, Index<Key>>
  : never;

// Under exactOptionalPropertyTypes an optional key reads as `undefined`, but does not take it.
type Present<Parent> = { key: undefined } extends { key?: 0 }
  ? Parent
  : Parent extends unknown
    ? Shape<Parent> extends "record" | "dictionary" | "array"
      ? Required<Parent>
      : Parent
    : never;

// An index that may name several positions, as `[-1]` does in `[string, ...number[]]`, takes what fits them all.
type InList<List, Position extends number> = List extends readonly unknown[]
  ? [Position] extends [never]
    ? never
    : IsTuple<List> extends true
      ? Common<Exclude<At<ElementTakers<List>, Position, never>, undefined>>
      : NoAny<List[number]>
  : never;

type ElementTakers<List extends readonly unknown[]> = {
  [Position in keyof List]: (value: NoAny<Present<List>[Position & keyof Present<List>]>) => void;
};

// Each place takes its value as a parameter, so that inferring one parameter for all intersects them.
type Common<Each> = [Each] extends [never] ? never : [Each] extends [(value: infer Value) => void] ? Value : never;
