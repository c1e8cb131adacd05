import type { Step } from "../path/step.js";
import type { Name } from "../value/field.js";
import type { IsWide } from "../value/shape.js";
import type { Filter, List, Literal, Segment, Subquery } from "./plan.js";
import type { Holders } from "./select.js";

// Each test comes to `true`, `false`, or `boolean` where the member's type allows both. A member is dropped only for
// `false`, so whatever is not understood here narrows nothing.

/** The members of `Candidate` that may pass a filter. */
export type Passing<Candidate, Test extends Filter, Rooted> = Candidate extends unknown
  ? true extends Evaluate<Candidate, Test["tokens"], Rooted>
    ? Candidate
    : never
  : never;

/** `Basic` gathers the tokens since the last `&&` or `||`; `All` and `Any` are those operators' results so far. */
type Evaluate<Member, Tokens, Rooted, Basic extends unknown[] = [], All = true, Any = false> = Tokens extends [
  infer Token,
  ...infer Rest,
]
  ? Token extends "&&"
    ? Evaluate<Member, Rest, Rooted, [], And<All, Truth<Member, Basic, Rooted>>, Any>
    : Token extends "||"
      ? Evaluate<Member, Rest, Rooted, [], true, Or<Any, And<All, Truth<Member, Basic, Rooted>>>>
      : Evaluate<Member, Rest, Rooted, [...Basic, Token], All, Any>
  : Or<Any, And<All, Truth<Member, Basic, Rooted>>>;

type And<Left, Right> = Left extends true ? Right : false;
type Or<Left, Right> = Left extends true ? true : Right;
type Not<Operand> = Operand extends true ? false : true;

/** The truth of one test: the tokens between two of `&&` and `||`. */
type Truth<Member, Tokens, Rooted> = Tokens extends ["!", infer Test]
  ? Not<Truth<Member, [Test], Rooted>>
  : Tokens extends [Filter<infer Inner>]
    ? Evaluate<Member, Inner, Rooted>
    : Tokens extends [Subquery<infer Segments, "@">]
      ? Exists<Follow<Member, Segments, Rooted>>
      : Tokens extends [infer Left, "!=", infer Right]
        ? Not<Truth<Member, [Left, "==", Right], Rooted>>
        : Tokens extends
              | [Subquery<infer Segments, "@">, "==", Literal<infer Value>]
              | [Literal<infer Value>, "==", Subquery<infer Segments, "@">]
          ? EqualsLiteral<Follow<Member, Segments, Rooted>, Value>
          : Tokens extends [Subquery<infer Segments, "@">, "in", List<infer Elements>]
            ? IsIn<Follow<Member, Segments, Rooted>, Elements>
            : boolean;

/** What a query for one value may give, `undefined` for nothing included. Of any other query nothing is known. */
type Follow<Value, Segments, Rooted> = Segments extends [
  Segment<false, [infer Key extends string | number]>,
  ...infer Rest,
]
  ? Follow<Value extends unknown ? StepOrNothing<Holders<Value, Key, Rooted>, Key> : never, Rest, Rooted>
  : Segments extends []
    ? Value
    : unknown;

type StepOrNothing<Holder, Key> = [Holder] extends [never] ? undefined : Step<Holder, Key>;

type Exists<Value> = Value extends undefined ? false : undefined extends Value ? boolean : true;

// Each member is asked on its own, so that `"a" | "b"` is surely in `['a', 'b']`.
type IsIn<Value, Tokens, Found = false> = Value extends unknown
  ? Tokens extends [infer Token, ...infer Rest]
    ? IsIn<Value, Rest, Or<Found, Token extends Literal<infer Wanted> ? EqualsLiteral<Value, Wanted> : false>>
    : Found
  : never;

type EqualsLiteral<Value, Wanted> = IsWide<Wanted> extends true ? boolean : Equals<Value, Wanted>;

// Names are compared, so that an enum's member equals its value and a brand is left out of account.
type Equals<Value, Wanted> = Value extends (Wanted extends string ? string : Wanted extends number ? number : never)
  ? Name<Wanted> extends Name<Value>
    ? true | (IsWide<Value> extends true ? false : never)
    : false
  : Value extends Wanted
    ? true
    : Wanted extends Value
      ? boolean
      : // A bigint equals the number of the same size.
        [Value, Wanted] extends [bigint, number]
        ? boolean
        : false;
