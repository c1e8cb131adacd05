// Backslash escapes. All of these cut at delimiters and never by character: the compilers cut emoji differently.

/** Whether `Text` ends in a backslash that escapes what follows it. */
export type Dangles<Text> = Text extends `${infer Before}\\\\`
  ? Dangles<Before>
  : Text extends `${string}\\`
    ? true
    : false;

/** `[before, after]` the first `Stop` that no backslash escapes; `false` when there is none. */
export type Cut<
  Text,
  Stop extends string,
  Passed extends string = "",
> = Text extends `${infer Before}${Stop}${infer After}`
  ? Dangles<Before> extends true
    ? Cut<After, Stop, `${Passed}${Before}${Stop}`>
    : [`${Passed}${Before}`, After]
  : false;

/** Drops each escaping backslash. */
export type Unescape<Text extends string, Done extends string = ""> = Text extends `${infer Before}\\${infer After}`
  ? After extends `\\${infer Rest}`
    ? Unescape<Rest, `${Done}${Before}\\`>
    : Unescape<After, `${Done}${Before}`>
  : `${Done}${Text}`;

/** Puts a backslash before each `Character`. */
export type Escape<
  Text extends string,
  Character extends string,
  Done extends string = "",
> = Text extends `${infer Before}${Character}${infer After}`
  ? Escape<After, Character, `${Done}${Before}\\${Character}`>
  : `${Done}${Text}`;
