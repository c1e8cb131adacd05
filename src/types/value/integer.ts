/** The number that `Text` spells as JavaScript would (`1.5`, not `01` or `1e2`), else `never`. */
export type Numeric<Text> = Text extends `${infer Value extends number}`
  ? // A spelling that does not survive the round trip is inferred as `number`, whose text is wider than it.
    `${Value}` extends Text
    ? Value
    : never
  : never;

/** The safe integer that `Text` spells canonically, else `never`. A `${number}` hole gives `number`. */
export type Integer<Text> = Text extends `${string}${"." | "e"}${string}`
  ? never
  : [Numeric<Text>] extends [never]
    ? never
    : AtMost<Text extends `-${infer Digits}` ? Digits : Text, "9007199254740991"> extends true
      ? Numeric<Text>
      : never;

/** Compares two runs of digits. The shorter is smaller; at equal length, the first digit that differs decides. */
type AtMost<Digits, Limit, Verdict = "equal"> = Digits extends `${infer Digit}${infer Rest}`
  ? Limit extends `${infer Bound}${infer LimitRest}`
    ? AtMost<Rest, LimitRest, Verdict extends "equal" ? Compare<Digit, Bound> : Verdict>
    : false
  : [Limit, Verdict] extends ["", "above"]
    ? false
    : true;

type Compare<Digit extends string, Bound extends string> = Digit extends Bound
  ? "equal"
  : "0123456789" extends `${string}${Digit}${string}${Bound}${string}`
    ? "below"
    : "above";
