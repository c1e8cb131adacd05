import type { Blank, Read, SkipBlank } from "./cursor.js";
import type { Plan, Segment } from "./plan.js";
import type { ParseSegments, Shorthand, ToSegment } from "./segments.js";

/** Text that starts with the root. `$ref` is a key. */
export type RootedText = "$" | `$${"." | "[" | Blank}${string}`;

/** The `Plan` of a query's text. It never sees the data's type, so the compiler's cache serves every use. */
export type ParseQuery<Text extends string> =
  SkipBlank<Text> extends RootedText
    ? Text extends `$${infer Rest}`
      ? ToPlan<true, ParseSegments<Rest, true, false>>
      : Plan<true, [], Text>
    : Text extends "."
      ? Plan<false, [], "">
      : // A path's first key needs no dot.
        ToSegment<Shorthand<Text, false, false>, false, Text> extends Read<infer First extends Segment, infer Rest>
        ? ToPlan<false, ParseSegments<Rest, false, false, [First]>>
        : ToPlan<false, ParseSegments<Text, false, false>>;

type ToPlan<Rooted, Segments> = Segments extends Read ? Plan<Rooted, Segments["value"], Segments["rest"]> : never;
