import type { KeysOfPath } from "../path/keys.js";
import type { IsSingle } from "../path/union.js";
import type { Name } from "../value/field.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, NoAny } from "../value/shape.js";

/**
 * What is left of one path on the way down. `Sure` is false when the call may not take it: the path is one of a
 * union, stands in a list of unknown length, or has come through a key that is a variable.
 */
export type Branch<Sure = boolean, Keys extends readonly unknown[] = unknown[]> = [Sure, ...Keys];

/** The branches of a list of paths, as a union. It holds `false` when the compiler cannot know the keys of one. */
export type Branches<List, Found = never> = List extends readonly [infer First, ...infer Others]
  ? Branches<Others, Found | BranchOf<KeysOfPath<First>, IsSingle<First>>>
  : List extends readonly unknown[]
    ? Found | BranchOf<KeysOfPath<Exclude<List[number], undefined>>, false>
    : never;

type BranchOf<Keys, Sure> = Keys extends readonly unknown[] ? Branch<Sure, Keys> : false;

/** The keys by which the branches go on, as they were written. */
export type Heads<All> = All extends [unknown, infer Head, ...unknown[]] ? Head : never;

/** The branches that may go on through the place that `Names` spell, less that key. */
export type Below<All, Names> = All extends [infer Sure, infer Head, ...infer Rest]
  ? [Name<Head> & Names] extends [never]
    ? never
    : Branch<IsWide<Names> extends true ? false : [Name<Head>] extends [Names] ? Sure : false, Rest>
  : never;

/** `Below` for a key of an object. The first test spares the keys that no path names a look at each branch. */
export type AtKey<All, Key> = [Name<Key> & Name<Heads<All>>] extends [never] ? never : Below<All, Name<Key>>;

/** Every branch one key further down, for elements and entries, of which a path names only one. */
export type BelowAny<All> = All extends [unknown, unknown, ...infer Rest] ? Branch<false, Rest> : never;

/** Whether a branch ends here: `true` when it surely does, `false` when it may, and `never` when none does. */
export type Ends<All> = Branch<true, []> extends All ? true : Branch<false, []> extends All ? false : never;

/** The branches that do not end here. */
export type Onward<All> = Exclude<All, Branch<boolean, []>>;

/** The branches through one position of a tuple, which comes after `Before` and is the first of `From`. */
export type AtPosition<All, Before extends unknown[], From extends readonly unknown[]> = Below<
  // Only a number counts from the end, not the text "-1".
  Exclude<All, [unknown, `-${string}`, ...unknown[]]>,
  `${Before["length"]}` | `-${From["length"]}`
>;

/** `Elements`, as readonly as `List` is. */
export type ListLike<List, Elements> = List extends unknown[] ? Elements : Readonly<Elements>;

/** A `Map` of `Values`, with the keys of `Source` and as readonly as it is. */
export type MapLike<Source, Values> =
  Source extends Keyed<infer Keys, unknown>
    ? Source extends Map<unknown, unknown>
      ? Map<Keys, Values>
      : ReadonlyMap<Keys, Values>
    : never;

/** The `null` of some data. `Boxed` makes a constraint's `null` into `undefined`, but a copy of it is still `null`. */
export type Null<Data> = NoAny<Data> & null;
