import type { IsWide } from "../value/shape.js";
import type { Blank, Read, SkipBlank, Take } from "./cursor.js";
import type { LiteralWord, ParseString, ParseWord, Quote } from "./literal.js";
import type {
  Call,
  Filter,
  List,
  Literal,
  NamesIn,
  Operator,
  Parameter,
  Segment,
  Subquery,
  Unfinished,
} from "./plan.js";
import type { ParseSegments } from "./segments.js";

/** What ends a key or a word inside a filter. */
export type Separator = Blank | Quote | "[" | "]" | "(" | ")" | "," | "=" | "!" | "<" | ">" | "&" | "|";

/**
 * Reads a filter into tokens, up to one of `Ends`; `Inspect` checks their order. Where it cannot go on it leaves no
 * text, so that no caller finds its closing bracket, and keeps the tokens so far: they tell what to complete.
 */
export type ParseFilter<Text, Rooted, Ends extends string = "," | "]", Tokens extends unknown[] = [], Names = never> =
  SkipBlank<Text> extends `${Ends}${string}`
    ? Tokens extends [] | [...unknown[], Operator]
      ? Stuck<Tokens, Names, SkipBlank<Text>>
      : Read<Filter<Tokens, Names>, SkipBlank<Text>>
    : ParseToken<SkipBlank<Text>, Rooted> extends Read<Filter<infer Next extends unknown[], infer More>, infer Rest>
      ? ParseFilter<Rest, Rooted, Ends, [...Tokens, ...Next], Names | More>
      : Stuck<Tokens, Names, SkipBlank<Text>>;

type Stuck<Tokens extends unknown[], Names, Text> = Read<
  Filter<Tokens extends [] | [...unknown[], Operator | ","] ? [...Tokens, Begun<Text>] : Tokens, Names>,
  ""
>;

type Begun<Text> = Unfinished<
  Text,
  Take<Text extends `${Quote}${infer Inside}` ? Inside : Text & string, Separator>["rest"]
>;

/** One token, and the parameters inside it. */
type Found<Token, Rest, Names = never> = Read<Filter<[Token], Names>, Rest>;

type ParseToken<Text, Rooted> = Text extends `${infer First}${infer Rest}`
  ? First extends "@"
    ? ParseSubquery<Text, "@", Rest, Rooted>
    : First extends "$"
      ? ParseDollar<Text, Take<Rest, Separator | ".">, Rooted>
      : First extends Quote
        ? ParseString<Rest, First> extends Read<infer Value, infer After>
          ? Found<Literal<Value, Text, After>, After>
          : false
        : First extends "("
          ? Enclosed<Rest, Rooted, ")"> extends Read<infer Inner extends Filter, infer After>
            ? Found<Inner, After, Inner["names"]>
            : never
          : First extends Separator
            ? ParseOperator<First, Rest>
            : [Text, Rooted] extends [`in${infer After extends `${Separator | "@" | "$"}${string}`}`, false]
              ? AfterIn<SkipBlank<After>>
              : AfterWord<Text, Take<Text, Separator>, Rooted>
  : false;

/** Reads tokens from just inside an opening bracket, and then its `Closer`. */
type Enclosed<Text, Rooted, Closer extends string> =
  ParseFilter<Text, Rooted, Closer> extends Read<infer Inner, infer Rest>
    ? Read<Inner, Rest extends `${Closer}${infer After}` ? After : "">
    : never;

type ParseSubquery<Text, From, After, Rooted> =
  ParseSegments<After, Rooted, true> extends Read<infer Segments extends Segment[], infer Rest>
    ? Found<Subquery<Segments, From, Text, Rest>, Rest, NamesIn<Segments>>
    : never;

/** After a `$` comes a parameter's name, or else a query from the root. */
type ParseDollar<Text, Name extends Read, Rooted> = Name["value"] extends ""
  ? ParseSubquery<Text, "$", Name["rest"], Rooted>
  : IsWide<Name["value"]> extends true
    ? Found<null, Name["rest"]>
    : Found<Parameter<Name["value"]>, Name["rest"], Name["value"]>;

type ParseOperator<First extends string, Text> = Text extends `${infer Second}${infer Rest}`
  ? `${First}${Second}` extends "==" | "!=" | "<=" | ">=" | "&&" | "||"
    ? Found<`${First}${Second}`, Rest>
    : ShortOperator<First, Text>
  : ShortOperator<First, Text>;

type ShortOperator<First, Text> = First extends "!" | "<" | ">" | "," ? Found<First, Text> : false;

/** A bracket opens a list only here. */
type AfterIn<Text> = Text extends `[${infer Inside}`
  ? SkipBlank<Inside> extends `]${infer Rest}`
    ? Read<Filter<["in", List<[]>], never>, Rest>
    : Enclosed<Inside, false, "]"> extends Read<Filter<infer Tokens>, infer Rest>
      ? Read<Filter<["in", List<Tokens>], never>, Rest>
      : never
  : Found<"in", Text>;

type AfterWord<Text, Word extends Read, Rooted> = Word["value"] extends LiteralWord
  ? Found<Literal<ParseWord<Word["value"]>, Text, Word["rest"]>, Word["rest"]>
  : Word extends Read<"length" | "count" | "value" | "match" | "search", `(${infer Inside}`>
    ? Enclosed<Inside, Rooted, ")"> extends Read<Filter<infer Tokens, infer Names>, infer Rest>
      ? Found<Call<Word["value"], Tokens>, Rest, Names>
      : never
    : IsWide<Word["value"]> extends true
      ? Found<null, Word["rest"]>
      : false;
