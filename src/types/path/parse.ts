import type { Integer } from "../value/integer.js";
import type { Cut, Dangles, Unescape } from "./escape.js";

/** Every path, before any check: text or keys. */
export type AnyPath = string | readonly PropertyKey[];

/**
 * A parsed path. Its last key stands apart, since the verdict and the completions are about that one.
 * `Last` is `Root` for a path without keys, and `Malformed` when the text after `Parents` cannot be read.
 */
export interface Route<Parents, Last, Stem, Opener> {
  parents: Parents;
  last: Last;
  /** The text of `parents`, as it was typed. */
  stem: Stem;
  /** How the last segment begins: with nothing, a dot, or a bracket and a quote. */
  opener: Opener;
}

export type AnyRoute = Route<unknown[], unknown, string, string>;
export type Root = null;
export type Malformed = undefined;

/** Text that is not simply a bare key. */
export type NotBare = "" | `${string}${"." | "[" | "]" | "\\"}${string}`;

/** Splits a path's text into a `Route`. It never sees the data's type, so the compiler's cache serves every use. */
export type Parse<Text> = Text extends "" | `.${string}` ? ParseDotted<Text> : Pieces<Text, [], "", "">;

type ParseDotted<Text> = Text extends `.${infer Rest}`
  ? Rest extends ""
    ? Route<[], Root, "", ".">
    : Pieces<Rest, [], "", ".">
  : Route<[], Root, "", "">;

/** The keys of a path's text; `never` when it is malformed. */
export type Keys<Text> = KeysIn<Parse<Text>>;

export type KeysIn<Parsed> =
  Parsed extends Route<infer Parents extends unknown[], infer Last, unknown, unknown>
    ? Last extends PropertyKey
      ? [...Parents, Last]
      : Last extends Root
        ? []
        : never
    : never;

/** Cuts at each dot. A piece that is a bare key takes the quick way. */
export type Pieces<
  Text,
  Parents extends unknown[],
  Stem extends string,
  Opener extends string,
> = Text extends `${infer Piece}.${infer Rest}`
  ? Piece extends NotBare
    ? AfterPiece<Segments<Piece>, Piece, Rest, Parents, Stem, Opener>
    : Pieces<Rest, [...Parents, Piece], `${Stem}${Opener}${Piece}`, ".">
  : Text extends NotBare
    ? Join<Segments<Text>, Parents, Stem, Opener>
    : Route<Parents, Text, Stem, Opener>;

type AfterPiece<
  Read extends AnyRoute,
  Piece extends string,
  Rest extends string,
  Parents extends unknown[],
  Stem extends string,
  Opener extends string,
> = Read["last"] extends Malformed
  ? // The dot may have stood inside a key, escaped or quoted.
    Dangles<Piece> extends true
    ? Rejoin<`${Piece}.`, Rest, Parents, Stem, Opener>
    : Read["opener"] extends `[${string}`
      ? Rejoin<`${Piece}.`, Rest, Parents, Stem, Opener>
      : Join<Read, Parents, Stem, Opener>
  : Pieces<Rest, [...Parents, ...Read["parents"], Read["last"]], `${Stem}${Opener}${Piece}`, ".">;

/** Reads `Held` and the next piece as one. */
type Rejoin<
  Held extends string,
  Text extends string,
  Parents extends unknown[],
  Stem extends string,
  Opener extends string,
> = Text extends `${infer Piece}.${infer Rest}`
  ? AfterPiece<Segments<`${Held}${Piece}`>, `${Held}${Piece}`, Rest, Parents, Stem, Opener>
  : Join<Segments<`${Held}${Text}`>, Parents, Stem, Opener>;

/** The route of the whole path, from that of its last piece. */
type Join<
  Read extends AnyRoute,
  Parents extends unknown[],
  Stem extends string,
  Opener extends string,
> = Read["parents"] extends []
  ? Route<Parents, Read["last"], Stem, Read["opener"] extends "" ? Opener : Read["opener"]>
  : Route<[...Parents, ...Read["parents"]], Read["last"], `${Stem}${Opener}${Read["stem"]}`, Read["opener"]>;

/** One piece: a bare key, segments in brackets, or the one and then the others. */
export type Segments<Piece extends string> =
  Cut<Piece, "["> extends [infer Head extends string, infer Rest]
    ? Head extends ""
      ? Bracket<Rest, [], "", "">
      : BareKey<Head> extends Malformed
        ? Route<[], Malformed, "", "">
        : Bracket<Rest, [BareKey<Head>], Head, ".">
    : Route<[], BareKey<Piece>, "", "">;

/** Reads on from just inside a bracket. */
type Bracket<
  Text,
  Parents extends unknown[],
  Stem extends string,
  Opener,
> = Text extends `${infer Quote extends '"' | "'"}${infer Inside}`
  ? Cut<Inside, Quote> extends [infer Raw extends string, `]${infer Rest}`]
    ? AfterBracket<Rest, Parents, Unescape<Raw>, Stem, `[${Quote}`, `[${Quote}${Raw}${Quote}]`>
    : Route<Parents, Malformed, Stem, `[${Quote}`>
  : Cut<Text, "]"> extends [infer Raw extends string, infer Rest]
    ? BareKey<Raw> extends Malformed
      ? Route<Parents, Malformed, Stem, Opener>
      : AfterBracket<Rest, Parents, BracketKey<Raw>, Stem, Opener, `[${Raw}]`>
    : Route<Parents, Malformed, Stem, Opener>;

type AfterBracket<
  Text,
  Parents extends unknown[],
  Key,
  Stem extends string,
  Opener,
  Raw extends string,
> = Text extends ""
  ? Route<Parents, Key, Stem, Opener>
  : Text extends `[${infer Inside}`
    ? Bracket<Inside, [...Parents, Key], `${Stem}${Raw}`, ".">
    : Route<[...Parents, Key], Malformed, `${Stem}${Raw}`, ".">;

type BareKey<Raw extends string> = Raw extends ""
  ? Malformed
  : Dangles<Raw> | Cut<Raw, "."> | Cut<Raw, "["> | Cut<Raw, "]"> extends false
    ? Unescape<Raw>
    : Malformed;

type BracketKey<Raw extends string> = [Integer<Raw>] extends [never] ? Unescape<Raw> : Integer<Raw>;
