import type { IsWide } from "../value/shape.js";

/**
 * What `splitPath` returns: an exact tuple for literals.
 *
 * @example
 * ```ts
 * import type { SplitKeys } from "typath";
 *
 * const keys: SplitKeys<"a/0", "/"> = ["a", "0"];
 * ```
 */
export type SplitKeys<Text extends string, Separator extends string> =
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
