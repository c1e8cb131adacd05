import type { NoAny } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { BareKeys, Has } from "./candidates.js";
import type { KeysVerdict } from "./keys-verdict.js";
import type { Marked } from "./marker.js";
import type { AnyPath, KeysIn, NotBare, Parse, Pieces, Segments } from "./parse.js";
import type { Padded, Step } from "./step.js";
import type { IntoUnseen } from "./unseen.js";
import type { Outcome, TextVerdict } from "./verdict.js";

/**
 * Walks a path through the boxed data once, for both `Get` and `Path`. Only the given path is walked: listing every path
 * is what hangs on recursive types.
 *
 * Two details keep the compiler from exploring the walk itself while a type is generic. Behind `infer`, two instances
 * compare at once instead of in seconds. Behind `& {}`, a constraint's outcome gains no branch that was not taken.
 */
export type Resolve<Data, Given> = Data extends infer At
  ? Given extends infer P
    ? // One test sets both rare cases aside, which is cheaper for all other paths.
      (P extends Marked | readonly unknown[]
        ? P extends Marked
          ? Outcome<unknown, AnyPath>
          : KeysVerdict<At, P>
        : string extends P
          ? Outcome<unknown, P & string>
          : Walk<At, P, "">) & {}
    : never
  : never;

/**
 * The quick way: cuts at each dot, and parses no piece that is a bare key of its parent. `Lead` is the text passed so
 * far, with its last dot.
 */
type Walk<At, Text, Lead extends string> =
  At extends Box<infer Parent>
    ? Text extends `${infer Piece}.${infer Rest}`
      ? Walk<Hop<Parent, Piece>, Rest, `${Lead}${Piece}.`>
      : Text extends BareKeys<Parent>
        ? Outcome<NoAny<Padded<Parent>[Text]>, `${Lead}${BareKeys<Parent>}`>
        : Finish<Parent, Text, Lead>
    : At extends Stuck<infer Parent>
      ? StepBack<Parent, Text, Lead, "">
      : IntoUnseen<At, Text>;

/** The piece after `Parent` is a typo, or was cut at a dot inside a key. */
interface Stuck<Parent> {
  parent: Parent;
}

/** Where a piece leads. It stands apart so that the compiler's cache serves every path through it. */
type Hop<Parent, Piece extends string> =
  Piece extends BareKeys<Parent>
    ? Boxed<Padded<Parent>[Piece]>
    : Piece extends NotBare
      ? [KeysIn<Segments<Piece>>] extends [never]
        ? Stuck<Parent>
        : Through<Parent, KeysIn<Segments<Piece>>, Stuck<Parent>>
      : Through<Parent, [Piece], Stuck<Parent>>;

type Through<Parent, Keys, Otherwise> = Keys extends [infer Key, ...infer Rest]
  ? Has<Parent, Key> extends true
    ? Through<Step<Parent, Key>, Rest, Otherwise>
    : Otherwise
  : Boxed<Parent>;

/** Takes the last piece of `Lead` back. */
type StepBack<Parent, Text, Lead, Kept extends string> = Lead extends `${infer Piece}.${infer Rest}`
  ? Rest extends ""
    ? Finish<Parent, `${Piece}.${Text & string}`, Kept>
    : StepBack<Parent, Text, Rest, `${Kept}${Piece}.`>
  : never;

/** Hands the rest of the path to the whole grammar. */
type Finish<Parent, Text, Lead extends string> = Lead extends `${infer Stem}.`
  ? TextVerdict<Parent, Stem, Pieces<Text, [], Stem, ".">, `${Lead}${Text & string}`>
  : TextVerdict<Parent, "", Parse<Text>, Text>;
