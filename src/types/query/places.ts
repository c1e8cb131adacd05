import type { Box, Boxed } from "../path/boxed.js";
import type { HasTextHole } from "../path/hole.js";
import type { Obstacle } from "../path/obstacle.js";
import type { Step } from "../path/step.js";
import type { Refused } from "../path/writable.js";
import type { WriteValue } from "../path/write.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type { Passing } from "./expression.js";
import type { Move } from "./move.js";
import type { Filter, Slice } from "./plan.js";
import type { Match } from "./query.js";
import type { Review } from "./review.js";
import type { Outcome, Search } from "./search.js";
import type { Applies, DeclaredKeys, PropertyKeys } from "./select.js";
import type { SliceKeys } from "./slice.js";

/** The kinds of write: those of `updateAll`, `updateAllIn`, `removeAll` and `omitAll`. */
type Mode = "set" | "setIn" | "remove" | "omit";

/** The query parameter of a write: `Query`, less what `set`, `setIn` or `remove` would refuse at any of its places. */
export type WriteQuery<Data, Text, How extends Mode> = Text & {} extends unknown
  ? Review<Data, Text, Write<Boxed<Data>, Text, How>>
  : Text;

/**
 * The callback of `updateAll`. It returns the declared type of the matched places, which a last filter does not narrow.
 * As a conditional it is resolved before the callback is checked, so a literal that the callback returns stays one.
 */
export type Change<Data, Text> = Text & {} extends unknown
  ? (old: Match<Data, Text>) => Accept<Boxed<Data>, Text>["value"]
  : never;

/** The verdict of a write. As in `Search`, `infer` and `& {}` keep the compiler out of it while a type is generic. */
type Write<Data, Text, How> = Data extends infer At extends Box<unknown>
  ? [Text, How] extends [infer Whole, infer Kind extends Mode]
    ? [Search<At, Whole>, true] extends [unknown, infer Known]
      ? Known extends true
        ? Judge<Whole, Search<At, Whole>["query"], Reasons<At, Whole, Kind>> & {}
        : never
      : // As in `Boxed`, only this counts while the walk waits for a type parameter, such as that of `Row[]`.
        WriteInEach<Search<At, Whole>, Whole, Kind>
    : never
  : never;

type WriteInEach<Walked, Text, How extends Mode> = Walked extends { query: infer Verdict; last: infer Last }
  ? Judge<Text, Verdict, Last extends Move ? AtMove<Last, Text, How> : never> & {}
  : never;

// A refused text keeps its siblings for completion, unless one of them is a pattern that would admit it.
export type Judge<Text, Verdict, Reason> = [Reason] extends [never]
  ? Outcome<unknown, Verdict>
  : Outcome<unknown, Refused<Reason> | Literals<Exclude<Verdict, Text>>>;

type Literals<Texts> = Texts extends string ? (IsWide<Texts> extends true ? never : Texts) : never;

/** Why `Text` cannot be written: `never` if it can. */
type Reasons<Data extends Box<unknown>, Text, How extends Mode> = Text extends unknown
  ? Search<Data, Text>["last"] extends infer Last extends Move | null
    ? Last extends Move
      ? AtMove<Last, Text, How>
      : Obstacle<Data["data"], [], How extends "omit" ? "removeIn" : How>
    : // A query that is dynamic is checked when it runs, and one that cannot be read has its error already.
      never
  : never;

type AtMove<Last extends Move, Text, How extends Mode> =
  HasTextHole<Text> extends true
    ? "a string variable may hold a selector: pass it as a parameter"
    : Obstacles<Places<Last["parent"], Last["selectors"], Last["rooted"]>, How>;

// What `omitAll` returns has a type of its own, so it may take out any key that a copy can be given.
type Obstacles<Place, How extends Mode> = Place extends [infer Member, infer Key]
  ? Obstacle<Member, [Key], How extends "omit" ? "setIn" : How>
  : never;

/** Each `[container, keys]` that a move may select. */
type Places<Member, Selector, Rooted> = Member extends unknown
  ? Selector extends unknown
    ? Applies<Member, Selector, Rooted> extends false
      ? never
      : Selector extends string | number
        ? [Member, Selector]
        : [Member, Selector] extends [infer List extends readonly unknown[], infer Bounds extends Slice]
          ? [Member, SliceKeys<List, Bounds>]
          : Shape<Member> extends "record" | "dictionary"
            ?
                | Chosen<Member, PropertyKeys<Member>, Selector, Rooted>
                | Chosen<Member, DeclaredKeys<Member>, Selector, Rooted>
            : Chosen<Member, Member extends Keyed<infer Keys, unknown> ? Keys : number, Selector, Rooted>
    : never
  : never;

// A key whose value can never pass the filter is not written, so it may well be required or readonly.
type Chosen<Member, Key, Selector, Rooted> = Key extends unknown
  ? [Selector extends Filter ? Passing<Step<Member, Key, never>, Selector, Rooted> : unknown] extends [never]
    ? never
    : [Member, Key]
  : never;

/** What the callback may return, as the `value` of an outcome. */
type Accept<Data, Text> =
  Data extends Box<unknown>
    ? [Search<Data, Text>, true] extends [unknown, infer Known]
      ? Known extends true
        ? AcceptAt<Search<Data, Text>["last"], Data["data"]>
        : never
      : // As in `Boxed`, only this counts while the walk waits for a type parameter, such as that of `Row[]`.
        AcceptInEach<Search<Data, Text>, Data["data"]>
    : never;

type AcceptInEach<Walked, Data> = Walked extends { last: infer Last } ? AcceptAt<Last, Data> : never;

type AcceptAt<Last, Data> = Outcome<Takers<Last, Data> extends (value: infer Value) => void ? Value : never, unknown>;

// Each of a union of queries takes its value as a parameter, so that inferring one parameter for all intersects them.
type Takers<Last, Data> = Last extends Move
  ? (value: Declared<Places<Last["parent"], Unfiltered<Last["selectors"]>, Last["rooted"]>>) => void
  : (value: Last extends null ? NoAny<Data> : unknown) => void;

type Unfiltered<Selector> = Selector extends Filter ? true : Selector;

type Declared<Place> = Place extends [infer Member, infer Key] ? WriteValue<Member, [Key]> : never;
