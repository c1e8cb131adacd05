import type { IsWide } from "../value/shape.js";

/** The hole that `Paths` lists for a dictionary's key. Any text fits it, but it is no `string` variable's hole. */
export type AnyKey = string & {};

/** Whether a template has a hole for text, rather than only holes for numbers and, if `Listed`, for `AnyKey`. */
export type HasTextHole<Text, Listed = false> =
  IsWide<Text> extends false
    ? false
    : // Inference takes one character or one hole at a time.
      Text extends `${infer First}${infer Rest}`
      ? IsTextHole<First, Listed> extends true
        ? true
        : HasTextHole<Rest, Listed>
      : IsTextHole<Text, Listed>;

type IsTextHole<Part, Listed> = string extends Part
  ? true
  : IsWide<Part> extends false
    ? false
    : Part extends `${number}` | `${bigint}`
      ? false
      : [Listed, `${AnyKey}`] extends [true, Part]
        ? false
        : true;
