import type { HasTextHole } from "../path/hole.js";
import type { IsSingle } from "../path/union.js";
import type { Index } from "../value/element.js";
import type { Name } from "../value/field.js";
import type { IsWide } from "../value/shape.js";
import type { Descendants } from "./descend.js";
import type { Passing } from "./expression.js";
import type { ParseQuery } from "./parse.js";
import type { Filter, Segment, Slice } from "./plan.js";
import type { Applies } from "./select.js";

/**
 * What is left of one query on the way down a type. `Sure` is false when some values of that type may not be reached:
 * the query has passed a filter, a slice or one element of many, or is itself one of a union.
 */
export interface Branch<Sure = boolean, Segments = Segment[], Rooted = boolean> {
  sure: Sure;
  segments: Segments;
  rooted: Rooted;
}

/** The branches of a list of queries, as a union. It holds `false` when the compiler cannot read one. */
export type Branches<List, Found = never> = List extends readonly [infer First, ...infer Others]
  ? Branches<Others, Found | BranchOf<First, IsSingle<First>>>
  : List extends readonly unknown[]
    ? Found | BranchOf<List[number], false>
    : never;

type BranchOf<Text, Sure> = Text extends string
  ? HasTextHole<Text> extends true
    ? false
    : Branch<Sure, ParseQuery<Text>["segments"], ParseQuery<Text>["rooted"]>
  : never;

/** The branches whose next segment can find something in `Parent`. */
export type Live<All, Parent> =
  All extends Branch<boolean, [infer Next extends Segment, ...unknown[]], infer Rooted>
    ? true extends Applies<Next["deep"] extends true ? Descendants<Parent> : Parent, Next["selectors"][number], Rooted>
      ? All
      : never
    : never;

/** The branches one level down, at the `Value` that `Member` has under `Key`. A wide key stands for many places. */
export type Below<All, Member, Key, Value> =
  All extends Branch<infer Sure, [infer Next extends Segment, ...infer Rest], infer Rooted>
    ?
        | Advance<Takes<Next["selectors"][number], Member, Key, Value, Rooted>, Sure, Rest, Rooted>
        // A descent looks for its selectors further down as well.
        | (Next["deep"] extends true ? All : never)
    : never;

type Advance<Taken, Sure, Rest, Rooted> = Taken extends "always"
  ? Branch<Sure, Rest, Rooted>
  : Branch<false, Rest, Rooted>;

/** Whether a selector takes a place: "always", "maybe", or `never`. */
type Takes<Selector, Member, Key, Value, Rooted> = Selector extends unknown
  ? Applies<Member, Selector, Rooted> extends false
    ? never
    : Selector extends string | number
      ? TakesKey<Member extends readonly unknown[] ? Position<Selector> : Selector, Key>
      : Selector extends Filter
        ? [Passing<Value, Selector, Rooted>] extends [never]
          ? never
          : "maybe"
        : Selector extends Slice
          ? "maybe"
          : "always"
  : never;

// An index from the end may name any position.
type Position<Key> = `${Index<Key>}` extends `-${string}` ? number : Index<Key>;

type TakesKey<Selector, Key> = [Name<Selector> & Name<Key>] extends [never]
  ? never
  : IsWide<Selector | Key> extends true
    ? "maybe"
    : "always";

/** Whether a branch ends here, and so removes the place: "always", "maybe" or "never". */
export type Ends<All> = [Extract<All, Branch<boolean, []>>] extends [never]
  ? "never"
  : [Extract<All, Branch<true, []>>] extends [never]
    ? "maybe"
    : "always";
