import type { Integer } from "../value/integer.js";
import type { IsWide } from "../value/shape.js";
import type { Escape } from "./escape.js";
import type { NotBare } from "./parse.js";

/**
 * The keys that cannot be written bare. An intersection filters a union of literals without a step for each, and one
 * for each pattern keeps the products small.
 */
export type OddKeys<Keys> =
  | (Keys & "")
  | (Keys & `${string}.${string}`)
  | (Keys & `${string}[${string}`)
  | (Keys & `${string}]${string}`)
  | (Keys & `${string}\\${string}`);

/** Each of `Keys` as one segment of a path. `Opener` goes before a bare key, or is a bracket and the quote to use. */
export type Segment<Keys, Opener extends string> = Opener extends `[${infer Quote}`
  ? Bracketed<Keys, Quote>
  : OddKeys<Keys> | (Keys & number) extends never
    ? `${Opener}${Keys & string}`
    : `${Opener}${Exclude<Keys, NotBare> & string}` | Bracketed<OddKeys<Keys> | (Keys & number), "'">;

// Single quotes by default: they need no escape inside the double-quoted string that the editor completes.
type Bracketed<Keys, Quote extends string> = Keys extends string
  ? `[${Quote}${Escape<Escape<Keys, "\\">, Quote>}${Quote}]`
  : Keys extends number
    ? [Integer<`${Keys}`>] extends [never]
      ? `[${Quote}${Keys}${Quote}]`
      : `[${Keys}]`
    : never;

/** What goes between `Text` and a bare key. */
export type Dot<Text> = Text extends "" ? "" : ".";

/** `Text` with one more key, or with a hole for a key that is a variable. */
export type Append<Text extends string, Key> =
  IsWide<Key & string> extends true ? `${Text}${Dot<Text>}${Key & string}` : `${Text}${Segment<Key, Dot<Text>>}`;
