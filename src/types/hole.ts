import type { IsWide } from "./shape.js";

/** Whether a template has a hole for text, rather than only holes for numbers. */
export type HasTextHole<Text> =
  IsWide<Text> extends false
    ? false
    : // Inference takes one character or one hole at a time.
      Text extends `${infer First}${infer Rest}`
      ? IsWide<First> extends false
        ? HasTextHole<Rest>
        : First extends `${number}` | `${bigint}`
          ? HasTextHole<Rest>
          : true
      : Text extends `${number}` | `${bigint}`
        ? false
        : true;
