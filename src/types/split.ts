import type { IsWide } from "./shape.js";

/** The keys of `Text` between each `Separator`: an exact tuple for literals. */
export type Split<Text extends string, Separator extends string> =
  IsWide<Text | Separator> extends true
    ? string[]
    : Separator extends ""
      ? never
      : Text extends ""
        ? []
        : SplitAll<Text, Separator>;

export type SplitAll<
  Text,
  Separator extends string,
  Done extends unknown[] = [],
> = Text extends `${infer Key}${Separator}${infer Rest}` ? SplitAll<Rest, Separator, [...Done, Key]> : [...Done, Text];
