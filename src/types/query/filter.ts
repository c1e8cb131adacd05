import type { IsWide } from "../value/shape.js";
import type { Blank, Read, SkipBlank, Take } from "./cursor.js";
import type { Known, ParseString, ParseWord, Quote } from "./literal.js";
import type { Filter, NamesIn, Segment, Subquery } from "./plan.js";
import type { ParseSegments } from "./segments.js";

/** What ends a key or a word inside a filter. */
export type Separator = Blank | Quote | "[" | "]" | "(" | ")" | "," | "=" | "!" | "<" | ">" | "&" | "|";

/**
 * Reads a filter into tokens, up to one of `Ends`. That is enough to find its end, its parameters and what it says of a
 * discriminant. Whether the tokens stand in a possible order is left to the run time.
 */
export type ParseFilter<Text, Rooted, Ends extends string = "," | "]", Tokens extends unknown[] = [], Names = never> =
  SkipBlank<Text> extends `${Ends}${string}`
    ? Tokens extends []
      ? false
      : Read<Filter<Tokens, Names>, SkipBlank<Text>>
    : ParseToken<SkipBlank<Text>, Rooted> extends Read<Filter<[infer Token], infer More>, infer Rest>
      ? ParseFilter<Rest, Rooted, Ends, [...Tokens, Token], Names | More>
      : false;

/** One token, and the parameters inside it. */
type Found<Token, Rest, Names = never> = Read<Filter<[Token], Names>, Rest>;

type ParseToken<Text, Rooted> = Text extends `${infer First}${infer Rest}`
  ? First extends "@"
    ? ParseSubquery<Rest, Rooted, true>
    : First extends "$"
      ? ParseDollar<Take<Rest, Separator | ".">, Rooted>
      : First extends Quote
        ? ParseString<Rest, First> extends Read<infer Value, infer After>
          ? Found<Known<Value>, After>
          : false
        : First extends "("
          ? ParseFilter<Rest, Rooted, ")"> extends Read<infer Inner extends Filter, `)${infer After}`>
            ? Found<Inner, After, Inner["names"]>
            : false
          : First extends Separator
            ? ParseOperator<First, Rest>
            : AfterWord<Take<Text, Separator>>
  : false;

type ParseSubquery<Text, Rooted, FromCandidate> =
  ParseSegments<Text, Rooted, true> extends Read<infer Segments extends Segment[], infer Rest>
    ? Found<FromCandidate extends true ? Subquery<Segments> : null, Rest, NamesIn<Segments>>
    : never;

/** After a `$` comes a parameter's name, or else a query from the root. */
type ParseDollar<Name extends Read, Rooted> = Name["value"] extends ""
  ? ParseSubquery<Name["rest"], Rooted, false>
  : Found<null, Name["rest"], IsWide<Name["value"]> extends true ? never : Name["value"]>;

type ParseOperator<First extends string, Text> = Text extends `${infer Second}${infer Rest}`
  ? `${First}${Second}` extends "==" | "!=" | "<=" | ">=" | "&&" | "||"
    ? Found<`${First}${Second}`, Rest>
    : First extends "!" | "<" | ">" | ","
      ? Found<First, Text>
      : false
  : false;

type AfterWord<Word extends Read> =
  ParseWord<Word["value"]> extends false ? false : Found<ParseWord<Word["value"]>, Word["rest"]>;
