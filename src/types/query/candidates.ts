import type { KeysOf } from "../path/candidates.js";
import type { Segment } from "../path/format.js";
import type { IsCut, NearestKeys, Shortlist } from "../path/nearest.js";
import type { Name } from "../value/field.js";
import type { Shape } from "../value/shape.js";
import type { Descendants } from "./descend.js";
import type { Separator } from "./filter.js";
import type { NotName, Quote, WithControl } from "./literal.js";
import type { RootedText } from "./parse.js";
import type { ContainerShape, Shapes } from "./select.js";

/** The queries that have another segment where `Text`, the end of `Query`, begins. `Parent` is what it applies to. */
export type Offer<Parent, Query, Text extends string, Rooted> = Query extends `${infer Stem}${Text}`
  ? OrStem<Stem, Candidates<Parent, Opener<Text, Stem>, Rooted>>
  : never;

/** The segments that name a key of `Parent` inside a filter, and begin as `Text` does. */
export type KeysInFilter<Parent, Text, Rooted> =
  Opener<Text, "@"> extends [infer Dots extends string, infer Mark extends string]
    ? Dots extends ".."
      ? Prefixed<"..", SpellInFilter<Descendants<Parent>, "", Mark, Rooted>>
      : SpellInFilter<Parent, Dots, Mark, Rooted>
    : never;

type SpellInFilter<Parent, Dot extends string, Mark extends string, Rooted> = Rooted extends true
  ? Spell<RootedKeys<Parent>, NotName, Dot, Mark>
  : Spell<KeysOf<Parent>, "*" | `${string}${Separator}${string}`, Dot, Mark>;

/** `Offer` for the refused segment that stands before `After`: the nearest ones, where an error would not show all. */
export type Instead<Parent, Query, Text extends string, After extends string, Rooted> = [Query, Text] extends [
  `${infer Stem}${Text}`,
  `${infer Typed}${After}`,
]
  ? Shortened<Stem, Candidates<Parent, Opener<Text, Stem>, Rooted>, Typed>
  : never;

/** Each of `Parts` between `Stem` and `Rest`; those nearest to `Typed`, where an error would not show all. */
export type Shortened<
  Stem extends string,
  Parts,
  Typed,
  Rest extends string = "",
  All = Suffixed<OrStem<Stem, Parts>, Rest>,
> = [IsCut<Parts, All>, true] extends [infer Cut, infer Known]
  ? Known extends true
    ? Cut extends true
      ? Shortlist<Suffixed<Prefixed<Stem, NearestKeys<Parts, Typed>>, Rest>, All, Parts, Typed>
      : All
    : never
  : // Only this counts while the keys wait for a type parameter. To sift those would take the compiler minutes.
    All;

type Suffixed<Texts, End extends string> = End extends "" ? Texts : `${Texts & string}${End}`;

// With nothing to offer, as below a number, the query up to there is what could stand.
type OrStem<Stem extends string, Segments> = [Segments] extends [never] ? Stem : Prefixed<Stem, Segments>;

// Behind `infer`, the compiler does not explore how the segments are made just to learn that they are strings.
export type Prefixed<Start extends string, Ends> = [Ends] extends [infer Texts extends string]
  ? `${Start}${Texts}`
  : never;

/** How a segment begins, as `[dots, quote]`. The candidates begin the same way, or the editor would hide them. */
type Opener<Text, Stem> = [
  Text extends `..${string}` ? ".." : Text extends `.${string}` ? "." : Stem extends "" | "." ? "" : ".",
  Text extends `${"[" | "..["}${infer Mark extends Quote}${string}` ? Mark : "",
];

/** It leaves out the text before the segment, so it is computed once for a type. */
type Candidates<Parent, Opening, Rooted> = Opening extends [infer Dots extends string, infer Mark extends string]
  ? Dots extends ".."
    ? Prefixed<"..", Segments<Descendants<Parent>, "", Mark, Rooted>>
    : Segments<Parent, Dots, Mark, Rooted>
  : never;

type Segments<Parent, Dot extends string, Mark extends string, Rooted> = Rooted extends true
  ? Wildcards<Shapes<Parent>, Dot> | Spell<RootedKeys<Parent>, NotName, Dot, Mark>
  : Wildcards<Shapes<Parent>, Dot> | Spell<KeysOf<Parent>, "*" | (Dot extends "" ? RootedText : never), Dot, Mark>;

type Wildcards<Kind, Dot extends string> = Kind extends "array"
  ? "[*]"
  : Kind extends Exclude<ContainerShape, "open">
    ? `${Dot}*`
    : never;

/** Keys as segments. Those that are `Reserved` go in quotes, besides the ones that a path quotes. */
type Spell<Keys, Reserved, Dot extends string, Mark extends string> = Mark extends ""
  ? Segment<Exclude<Keys, Reserved>, Dot> | Segment<Extract<Keys, Reserved>, "['">
  : Segment<Keys, `[${Mark}`>;

type RootedKeys<Parent> = Parent extends unknown
  ? Shape<Parent> extends "array"
    ? KeysOf<Parent> & number
    : Exclude<Shape<Parent> extends "map" ? KeysOf<Parent> : Name<KeysOf<Parent>>, WithControl>
  : never;
