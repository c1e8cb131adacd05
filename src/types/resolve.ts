import type { Box } from "./boxed.js";
import type { BareKeys, Has } from "./candidates.js";
import type { KeysIn, NotBare, Parse, Pieces, Segments } from "./parse.js";
import type { NoAny } from "./shape.js";
import type { Padded, Step } from "./step.js";
import type { KeysVerdict, Outcome, TextVerdict } from "./verdict.js";

/**
 * Walks `P` through the boxed data once, for both `Get` and `Path`. Only the given path is walked: listing every path
 * is what hangs on recursive types.
 */
export type Resolve<Boxed, P> =
  // Two details keep the compiler from exploring the walk itself. Behind `infer`, generic instances compare at once,
  // where they took seconds. Behind `& {}`, a constraint's outcome does not gain the branches that were not taken.
  Boxed extends Box<infer Data>
    ? P extends infer Each
      ? Start<Data, Each> & {}
      : never
    : // A constraint's `null` or `undefined` finds nothing, and leaves the verdict to its other members.
      Outcome<Boxed["missing" & keyof Boxed], never>;

type Start<Data, P> = P extends string
  ? string extends P
    ? Outcome<unknown, P>
    : Walk<Data, P, "">
  : KeysVerdict<Data, P>;

/**
 * The quick way. A piece that is a bare key of its parent needs neither parsing nor checking. `Lead` is the text
 * passed so far, with its last dot.
 */
type Walk<Parent, Text, Lead extends string> = Text extends `${infer Piece}.${infer Rest}`
  ? Piece extends BareKeys<Parent>
    ? Walk<Padded<Parent>[Piece], Rest, `${Lead}${Piece}.`>
    : Hop<Parent, Piece> extends Box<unknown>
      ? Walk<Hop<Parent, Piece>["data"], Rest, `${Lead}${Piece}.`>
      : Finish<Parent, Text, Lead>
  : Text extends BareKeys<Parent>
    ? Outcome<NoAny<Padded<Parent>[Text]>, `${Lead}${BareKeys<Parent>}`>
    : Finish<Parent, Text, Lead>;

/** Where a piece such as `rows[0]` leads, or `false`. It stands apart so that the cache serves every path through it. */
type Hop<Parent, Piece extends string> = Piece extends NotBare
  ? [KeysIn<Segments<Piece>>] extends [never]
    ? false
    : Through<Parent, KeysIn<Segments<Piece>>>
  : Through<Parent, [Piece]>;

type Through<Parent, Keys> = Keys extends [infer Key, ...infer Rest]
  ? Has<Parent, Key> extends true
    ? Through<Step<Parent, Key>, Rest>
    : false
  : Box<Parent>;

/** Hands the rest of the path to the whole grammar. */
type Finish<Parent, Text, Lead extends string> = Lead extends `${infer Stem}.`
  ? TextVerdict<Parent, Stem, Pieces<Text, [], Stem, ".">, `${Lead}${Text & string}`>
  : TextVerdict<Parent, "", Parse<Text>, Text>;
