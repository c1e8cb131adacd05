import type { Refused } from "../path/writable.js";
import type { Keyed } from "../value/keyed.js";
import type { NoAny, Opaque } from "../value/shape.js";
import type { KeysInFilter } from "./candidates.js";
import type { Length } from "./compare.js";
import type { Take } from "./cursor.js";
import type { Separator } from "./filter.js";
import type { Disorder, Fault, NothingToSelect, Replaced } from "./finding.js";
import type { Inspect } from "./inspect.js";
import type { Move, OpenFilter, Scope, ToMove } from "./move.js";
import type { Call, Literal, Parameter, Segment, Span, Subquery, Unfinished } from "./plan.js";
import type { Applies, Children, Holders, Select } from "./select.js";

/** The type of an operand, and what was found in it. After a fault it is `unknown`, so that no second one follows. */
export interface Reading<Value = unknown, Found = unknown> {
  value: Value;
  found: Found;
}

/** Reads a token that must give one value, or `undefined` for none. */
export type Operand<Token, Candidate, In extends Scope> = Token extends Subquery
  ? Token["segments"][number] extends Segment<false, [string | number]>
    ? Matches<Token, Candidate, In>
    : Reading<unknown, Matches<Token, Candidate, In>["found"] | Disorder>
  : Token extends Literal<infer Value>
    ? Reading<Value, never>
    : Token extends Call<"length", [infer Argument]>
      ? Operand<Argument, Candidate, In> extends Reading<infer Value, infer Found>
        ? Reading<Argument extends Literal ? unknown : Length<Value>, Found>
        : never
      : Token extends Call<"count" | "value", [infer Argument extends Subquery]>
        ? Matches<Argument, Candidate, In> extends Reading<infer Value, infer Found>
          ? Reading<unknown extends Value ? unknown : Token["call"] extends "count" ? number : Value | undefined, Found>
          : never
        : Reading<unknown, Token extends Parameter | Unfinished ? never : Disorder>;

/** Reads a query inside a filter. */
export type Matches<Query extends Subquery, Candidate, In extends Scope> = Trace<
  Query["from"] extends "@" ? Candidate : NoAny<In["root"]>,
  Query["segments"],
  Query,
  In
>;

/** `Walk` for a filter's query. */
type Trace<Value, Segments, Query extends Subquery, In extends Scope, Found = never> = Segments extends [
  infer Next extends Segment,
  ...infer Rest,
]
  ? ToMove<Value, Next, In> extends Move<infer From, infer Selectors>
    ? false extends Reaches<From, Selectors, In["rooted"]>
      ? Reading<unknown, Found | Miss<Value, Next, Query, In>>
      : // The text ends here, so this key may be the start of another.
        Next["rest"] extends ""
        ? Reading<unknown, Found | OtherKeys<Value, Next, In, never>>
        : Trace<
            Select<From, Selectors, In["rooted"]> | Absence<From, Selectors, In["rooted"]>,
            Rest,
            Query,
            In,
            Found | Inspect<Next["selectors"][number], Children<From>, In>
          >
    : never
  : Query["rest"] extends "" | `${"." | "["}${string}`
    ? Reading<unknown, Found | Begun<Value, Query["rest"], In>>
    : Reading<Value, Found>;

// A path may not aim at a Set's `size`, but a filter that does can match.
export type Reaches<Parent, Selector, Rooted> = Selector extends unknown
  ? Applies<Parent, Selector, Rooted> extends true
    ? true
    : Selector extends BuiltInKeys<Parent>
      ? true
      : false
  : never;

type BuiltInKeys<Parent> = Parent extends Opaque ? keyof Parent : never;

/** `undefined` if a rooted query does not even look for the key in some member. */
type Absence<Parent, Key, Rooted> = [Parent] extends [Holders<Parent, Key, Rooted>] ? never : undefined;

/** The fault of a segment that finds nothing in `Parent`. */
type Miss<
  Parent,
  Next extends Segment,
  Query extends Subquery,
  In extends Scope,
> = Query["text"] extends `${infer Before}${Next["text"]}`
  ? [Next, true] extends [Segment<false, ["length"]>, IsMeasured<Parent>]
    ? Fault<Refused<`no key is named length here: write length(${Before})`>>
    : OtherKeys<Parent, Next, In, Fault<NothingToSelect<Before, Exclude<Parent, undefined>>>>
  : Fault<NothingToSelect<Query["text"], Exclude<Parent, undefined>>>;

type IsMeasured<Value> = Value extends string | readonly unknown[] | ReadonlySet<unknown> | Keyed<unknown, unknown>
  ? true
  : false;

type OtherKeys<Parent, At extends Span, In extends Scope, Otherwise> = Replaced<
  In["query"],
  At,
  KeysInFilter<Parent, At["text"], In["rooted"]>,
  Otherwise
>;

/** What to offer for `Text`, a segment that is still being typed. */
type Begun<Parent, Text extends string, In extends Scope> =
  OpenFilter<Parent, Text, In> extends Move<infer From, infer Test>
    ? Inspect<Test, Children<From>, In>
    : OtherKeys<Parent, Span<Text, AfterKey<Text>>, In, never>;

type AfterKey<Text> = Text extends `.${infer Rest}`
  ? Rest extends `.${string}`
    ? AfterKey<Rest>
    : Take<Rest, Separator | ".">["rest"]
  : "";
