import type { IsWide } from "../value/shape.js";
import type { SplitAll } from "./split.js";

/**
 * What `fromPointer` returns: an exact tuple for a literal, `never` for a malformed one.
 *
 * @example
 * ```ts
 * import type { PointerKeys } from "typath";
 *
 * const keys: PointerKeys<"/a~1b/0"> = ["a/b", "0"];
 * ```
 */
export type PointerKeys<Pointer> =
  IsWide<Pointer> extends true
    ? string[]
    : Pointer extends ""
      ? []
      : Pointer extends `/${infer Rest}`
        ? Replace<Replace<Rest, "~0", "x">, "~1", "x"> extends `${string}~${string}`
          ? never
          : Decode<SplitAll<Rest, "/">>
        : never;

// In this order, so that "~01" is "~1" and not "/".
type Decode<Tokens> = { [At in keyof Tokens]: Replace<Replace<Tokens[At], "~1", "/">, "~0", "~"> };

type Replace<
  Text,
  From extends string,
  To extends string,
  Done extends string = "",
> = Text extends `${infer Before}${From}${infer After}`
  ? Replace<After, From, To, `${Done}${Before}${To}`>
  : `${Done}${Text & string}`;
