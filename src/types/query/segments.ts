import type { Cut, Unescape } from "../path/escape.js";
import type { Keys, NotBare } from "../path/parse.js";
import type { Integer } from "../value/integer.js";
import type { IsWide } from "../value/shape.js";
import type { Blank, Read, SkipBlank, Take, TrimEnd } from "./cursor.js";
import type { ParseFilter, Separator } from "./filter.js";
import type { NotName, ParseString, Quote } from "./literal.js";
import type { Segment, Slice } from "./plan.js";

/** Reads segments for as long as a well-formed one comes next. */
export type ParseSegments<Text, Rooted, InFilter, Segments extends Segment[] = []> =
  ParseSegment<true extends Rooted | InFilter ? SkipBlank<Text> : Text, Rooted, InFilter> extends Read<
    infer Next extends Segment,
    infer Rest
  >
    ? ParseSegments<Rest, Rooted, InFilter, [...Segments, Next]>
    : Read<Segments, Text>;

type ParseSegment<Text, Rooted, InFilter> = Text extends `..${infer Rest}`
  ? ToSegment<
      Rest extends `[${infer Inside}` ? ParseBrackets<Inside, Rooted> : Shorthand<Rest, Rooted, InFilter>,
      true,
      Text
    >
  : // A path may write `a.[0]`.
    Text extends `${Rooted extends true ? "[" : "[" | ".["}${infer Inside}`
    ? ToSegment<ParseBrackets<Inside, Rooted>, false, Text>
    : Text extends `.${infer Rest}`
      ? ToSegment<Shorthand<Rest, Rooted, InFilter>, false, Text>
      : false;

export type ToSegment<Selectors, Deep, Text> = Selectors extends Read
  ? Read<Segment<Deep, Selectors["value"], Text, Selectors["rest"]>, Selectors["rest"]>
  : false;

/** Reads a key or `*` that stands without brackets. */
export type Shorthand<Text extends string, Rooted, InFilter> =
  Take<Text, "." | (InFilter extends true ? Separator : Rooted extends true ? "[" | Blank : "[")> extends Read<
    infer Word extends string,
    infer Rest
  >
    ? Word extends "*"
      ? Read<[true], Rest>
      : Word extends (Rooted extends true ? NotName : NotBare)
        ? Rooted extends true
          ? false
          : AsPath<Word, Rest>
        : Read<[Word], Rest>
    : never;

/** What a key means is for the path parser to say. */
type AsPath<Text, Rest> = [Keys<Text>] extends [never] ? false : Keys<Text> extends [] ? false : Read<Keys<Text>, Rest>;

type ParseBrackets<Text, Rooted> = [Text, Rooted] extends [`]${infer Rest}`, false]
  ? Read<[true], Rest>
  : ParseList<Text, Rooted, []>;

type ParseList<Text, Rooted, Selectors extends unknown[]> =
  ParseSelector<Text, Rooted, Selectors extends [] ? true : false> extends Read<[infer Selector], infer After>
    ? SkipBlank<After> extends `]${infer Rest}`
      ? Read<[...Selectors, Selector], Rest>
      : SkipBlank<After> extends `,${infer Rest}`
        ? ParseList<Rest, Rooted, [...Selectors, Selector]>
        : false
    : false;

type ParseSelector<Text, Rooted, First> =
  SkipBlank<Text> extends `?${infer Rest}`
    ? Alone<ParseFilter<Rest, Rooted>>
    : SkipBlank<Text> extends `${infer Mark extends Quote}${infer Inside}`
      ? Rooted extends true
        ? Alone<ParseString<Inside, Mark>>
        : Cut<Inside, Mark> extends [infer Raw extends string, infer Rest]
          ? Read<[Unescape<Raw>], Rest>
          : false
      : Take<Text & string, "," | "]"> extends Read<infer Raw extends string, infer Rest>
        ? Unquoted<TrimEnd<SkipBlank<Raw>>, [First, Rest] extends [true, `]${string}`] ? Raw : false, Rest, Rooted>
        : never;

type Alone<Selector> = Selector extends Read ? Read<[Selector["value"]], Selector["rest"]> : false;

/** `Whole` is the word with the blanks around it, which it keeps if it is alone in its brackets, as in a path. */
type Unquoted<Word extends string, Whole, Rest, Rooted> = Word extends "*"
  ? Read<[true], Rest>
  : [Integer<Word> | ParseSlice<Word>] extends [never]
    ? Rooted extends true
      ? // A template's hole may hold any selector, and none finds more than the wildcard.
        IsWide<Word> extends true
        ? Read<[true], Rest>
        : false
      : AsPath<`[${Whole extends string ? Whole : Word}]`, Rest>
    : Read<[Integer<Word> | ParseSlice<Word>], Rest>;

type ParseSlice<Word> = Word extends `${infer Start}:${infer Others}`
  ? Others extends `${infer End}:${infer Stride}`
    ? ToSlice<Bound<Start>, Bound<End>, Bound<Stride>>
    : ToSlice<Bound<Start>, Bound<Others>, undefined>
  : never;

type Bound<Text> = SkipBlank<Text> extends "" ? undefined : Integer<TrimEnd<SkipBlank<Text>>>;

type ToSlice<Start, End, Stride> = [Start, End, Stride] extends
  | [never, unknown, unknown]
  | [unknown, never, unknown]
  | [unknown, unknown, never]
  ? never
  : Slice<Start, End, Stride>;
