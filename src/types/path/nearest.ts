// The compiler cuts a long union in an error after 160 characters, so a typo among many keys gets the nearest ones.
import type { IsWide } from "../value/shape.js";
import type { Box } from "./boxed.js";
import type { AnyKey } from "./hole.js";

/** Those of `Keys` that are nearest to `Typed`; all of them when none is near. */
export type NearestKeys<Keys, Typed> = Keys & number extends never
  ? Sift<Keys, Typed, "">
  : KeysNamed<Keys, Sift<Names<Keys>, Names<Typed>, "">>;

type Names<Keys> = `${Keys & (string | number)}`;

type KeysNamed<Keys, Near> = Near extends `${infer Value extends number}` ? Keys & (Near | Value) : Keys & Near;

/**
 * Spares most typos a look at each character. Wherever a word is cut, one slip leaves its start or its end whole. So
 * this keeps the texts that have either, with a cut after every third character, until only a few are left.
 */
type Sift<Texts, Rest, Start extends string> = [Rest] extends [`${infer One}${infer Two}${infer Third}${infer End}`]
  ? End extends AtLeast<`${AnyKey}${AnyKey}`>
    ? Sifted<Texts & (`${Start}${One}${Two}${string}` | `${string}${End}`), Texts, End, `${Start}${One}${Two}${Third}`>
    : Nearest<Texts, `${Start}${Rest & string}`>
  : Nearest<Texts, `${Start}${Names<Rest>}`>;

type Sifted<Kept, Texts, Rest extends string, Start extends string> =
  MoreThan<Kept, 4> extends true
    ? Sift<Kept, Rest, Start>
    : Kept & string extends never
      ? LongestStart<Texts, `${Start}${Rest}`>
      : Kept;

/** The texts that are one slip away from `Typed` or go on from it; else those with the longest common start. */
type Nearest<Texts, Typed> =
  IsWide<Typed> extends true
    ? Texts
    : [Slips<Texts, Typed>] extends [never]
      ? LongestStart<Texts, Typed>
      : Slips<Texts, Typed>;

// An intersection with a pattern filters a union in one step, whatever its size.
type Slips<Texts, Typed, Start extends string = "", Found = never> = Typed extends `${infer Next}${infer End}`
  ? Slips<Texts, End, `${Start}${Next}`, Found | (Texts & (`${Start}${string}${End}` | Swapped<Start, Next, End>))>
  : Found;

type Swapped<Start extends string, Next extends string, End> = End extends `${infer Second}${infer Rest}`
  ? `${Start}${Second}${Next}${Rest}`
  : never;

type LongestStart<Texts, Typed, Start extends string = ""> = Typed extends `${infer Next}${infer Rest}`
  ? Texts & `${Start}${Next}${string}` extends never
    ? Texts
    : LongestStart<Texts & `${Start}${Next}${string}`, Rest, `${Start}${Next}`>
  : Texts;

/** Whether an error may cut `Texts`, which spell `Keys`. It goes by their number and by the longest of them. */
export type IsCut<Keys, Texts> = MoreThan<Keys, Room<Texts>>;

type Room<Texts> = Texts & AtLeast<Nine> extends never
  ? 16
  : Texts & AtLeast<`${Nine}${Nine}`> extends never
    ? 12
    : Texts & AtLeast<`${Nine}${Nine}${Nine}${Nine}`> extends never
      ? 8
      : 4;

// Of two holes side by side, the first takes one character.
type AtLeast<Characters extends string> = `${Characters}${AnyKey}`;
type Three = `${AnyKey}${AnyKey}${AnyKey}`;
type Nine = `${Three}${Three}${Three}`;

// The compiler fits `Box<A | B>` to `Box<A> | Box<B>` for up to 25 members only. That counts them without a loop.
type MoreThan<Keys, Limit extends keyof Fill> =
  Box<Keys | Fill[Limit]> extends Each<Keys> | Each<Fill[Limit]> ? false : true;

type Each<Members> = Members extends unknown ? Box<Members> : never;

/** For each limit, as many texts as it lacks of 25, none of them a key. */
interface Fill {
  16: `\u0000${1 | 2 | 3}${1 | 2 | 3}`;
  12: Fill[16] | `\u0000a${1 | 2 | 3 | 4}`;
  8: Fill[12] | `\u0000b${1 | 2 | 3 | 4}`;
  4: Fill[8] | `\u0000c${1 | 2 | 3 | 4}`;
}

/**
 * `Near`, for an error. While `Typed` begins one of `Keys` someone may be typing, so the rest of `All` is there too: the
 * editor offers its members, and an error prints only its name.
 */
export type Shortlist<Near, All, Keys, Typed> = Names<Keys> & `${Typed & (string | number)}${string}` extends never
  ? Near
  : Near | OtherKeys<Folded<Exclude<All, Near>>>;

// Only a union that is written as one keeps its name.
type OtherKeys<Held> = Held[keyof Held] | (Held[keyof Held] & string);

// The compiler prints `...` for the value of a signature that it has inferred through a mapped type.
type Folded<Texts> = Record<string, [Texts]> extends Wrapped<infer Held> ? Held : never;

type Wrapped<Held> = { [Key in keyof Held]: [Held[Key]] };
