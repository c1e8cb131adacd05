import type { Cut } from "../path/escape.js";
import type { Numeric } from "../value/integer.js";
import type { Read } from "./cursor.js";

export type Quote = '"' | "'";

export type Digit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** The printable ASCII characters that a name after the RFC's dot cannot hold. */
type Punctuation = Characters<" !\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~">;

/** Text with a control character, which the RFC's strings take only as an escape. */
export type WithControl =
  `${string}${Characters<"\0\x01\x02\x03\x04\x05\x06\x07\b\t\n\v\f\r\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f">}${string}`;

type Characters<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Characters<Rest, Found | First>
  : Found;

/** Text that a rooted query must put in quotes. */
export type NotName = "" | `${Digit}${string}` | `${string}${Punctuation}${string}` | WithControl;

/** Reads a string as RFC 9535 writes it, from just after its opening quote. */
export type ParseString<Text, Mark extends string> =
  Cut<Text, Mark> extends [infer Raw extends string, infer Rest]
    ? Raw extends WithControl
      ? false
      : Decode<Raw, Mark, Rest, "">
    : false;

interface Escapes {
  b: "\b";
  f: "\f";
  n: "\n";
  r: "\r";
  t: "\t";
  "/": "/";
  "\\": "\\";
}

type Decode<
  Raw extends string,
  Mark extends string,
  Rest,
  Done extends string,
> = Raw extends `${infer Before}\\${infer Code}${infer After}`
  ? Code extends keyof Escapes
    ? Decode<After, Mark, Rest, `${Done}${Before}${Escapes[Code]}`>
    : Code extends Mark
      ? Decode<After, Mark, Rest, `${Done}${Before}${Mark}`>
      : // No type makes a character of its code, so such a string may be any.
        Code extends "u"
        ? Read<string, Rest>
        : false
  : Read<`${Done}${Raw}`, Rest>;

/** The value of a word such as `null` or `-1.5`; `number` where it is not JavaScript's spelling, as `1e2` is not. */
export type ParseWord<Word> = Word extends `${infer Value extends boolean | null}`
  ? Value
  : [Numeric<Word>] extends [never]
    ? number
    : Numeric<Word>;

export type LiteralWord = `${boolean | null | number}`;
