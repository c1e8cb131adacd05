import type { Dangles } from "../path/escape.js";

/** What a part of the parser has read, and the text that is left. A part that cannot read its text gives `false`. */
export interface Read<Value = unknown, Rest = string> {
  value: Value;
  rest: Rest;
}

export type Blank = " " | "\t" | "\n" | "\r";

export type SkipBlank<Text> = Text extends `${Blank}${infer Rest}` ? SkipBlank<Rest> : Text;

/** Drops the blank space at the end, unless it is escaped. */
export type TrimEnd<Text> = Text extends `${infer Before}${Blank}`
  ? Dangles<Before> extends true
    ? Text
    : TrimEnd<Before>
  : Text;

/**
 * Reads up to the first of `Stops` that no backslash escapes. The compilers cut an emoji differently, which does not
 * show here: no half of one is a stop, and the halves are joined again.
 */
export type Take<Text extends string, Stops, Word extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Stops
    ? Read<Word, Text>
    : Text extends `\\${infer Escaped}${infer After}`
      ? Take<After, Stops, `${Word}\\${Escaped}`>
      : Take<Rest, Stops, `${Word}${First}`>
  : // What is left is nothing, or a template's last hole.
    Read<`${Word}${Text}`, "">;
