import type { Integer } from "./integer.js";
import type { IsWide } from "./shape.js";

/** The index that `Key` names in an array, else `never`. Only a number counts from the end, not the text "-1". */
export type Index<Key> = Key extends number
  ? IsWide<Key> extends true
    ? number
    : Integer<`${Key}`>
  : Key extends `-${string}`
    ? never
    : Key extends string
      ? IsWide<Key> extends true
        ? `${number}` extends `${Key}`
          ? number
          : Key extends object
            ? number
            : never
        : Integer<`${Key}`>
      : never;

/** The keys that an array type declares besides its elements and methods, such as a match's `index`. */
export type ExtraKeys<List> = keyof List extends keyof unknown[]
  ? never
  : Exclude<keyof List, keyof unknown[] | `${number}`>;

/** An array's element, its `length` or another key of its own. */
export type Element<List, Key, Missing> = List extends readonly unknown[]
  ? Key extends "length"
    ? List["length"]
    : [Index<Key>] extends [never]
      ? Key extends ExtraKeys<List>
        ? List[Key]
        : Missing
      : At<List, Index<Key>, Missing> | ("length" extends Key ? List["length"] | List[ExtraKeys<List>] : never)
  : never;

/** Whether an array type has positions of its own: `[A, B?]`, `[A, ...B[]]`, `[...A[], B]`, `[]`. */
export type IsTuple<List extends readonly unknown[]> = number extends List["length"]
  ? "0" extends keyof List
    ? true
    : List extends readonly [...unknown[], unknown]
      ? true
      : false
  : true;

/** The element at an index; the union of those that it may be, where a tuple's length is open. */
export type At<List extends readonly unknown[], Position extends number, Missing> =
  IsTuple<List> extends false
    ? IsFound<List, Position> extends true
      ? List[Position]
      : List[number] | Missing
    : number extends Position
      ? List[number] | Missing
      : `${Position}` extends keyof List
        ? List[`${Position}`]
        : InLayout<Layout<List>, Position, Missing>;

/** Whether an array type names this one element, as it does once `has` has found it. */
type IsFound<List, Position extends number> = number extends Position
  ? false
  : List extends Record<Position, unknown>
    ? true
    : false;

/** A tuple as `[head, rest, tail]`, once for each length that its optional elements allow. */
type Layout<
  List extends readonly unknown[],
  Head extends unknown[] = [],
  Tail extends unknown[] = [],
> = List extends readonly []
  ? [Head, never, []]
  : List extends readonly [infer First, ...infer Others]
    ? Layout<Others, [...Head, First], Tail>
    : List extends readonly [...infer Others, infer Last]
      ? Layout<Others, Head, [Last, ...Tail]>
      : "0" extends keyof List
        ? List extends readonly [unknown?, ...infer Others]
          ? [Head, never, []] | Layout<Others, [...Head, List[0]], Tail>
          : never
        : [Head, List[number], Tail];

type InLayout<Parts, Position extends number, Missing> = Parts extends [infer Head, infer Rest, infer Tail]
  ? `${Position}` extends `-${infer Back extends number}`
    ? [Rest] extends [never]
      ? Count<Reverse<Head>, never, [], Back, Missing, [0]>
      : Count<Reverse<Tail>, Rest, Reverse<Head>, Back, Missing, [0]>
    : Count<Head, Rest, Tail, Position, Missing, []>
  : never;

/** Counts along the `Near` elements, which stay in place, then the `Far` ones, which a rest element may push away. */
type Count<Near, Rest, Far, Target, Missing, Passed extends 0[]> = Near extends [infer First, ...infer Others]
  ? Passed["length"] extends Target
    ? First
    : Count<Others, Rest, Far, Target, Missing, [...Passed, 0]>
  : Far extends [infer First, ...infer Others]
    ? Passed["length"] extends Target
      ? Rest | First
      : Count<[], Rest | First, Others, Target, Missing, [...Passed, 0]>
    : Rest | Missing;

type Reverse<List, Done extends unknown[] = []> = List extends [infer First, ...infer Others]
  ? Reverse<Others, [First, ...Done]>
  : Done;
