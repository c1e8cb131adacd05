import type { Box, Boxed } from "./boxed.js";
import type { Candidates, Has, KeysOf } from "./candidates.js";
import type { Append, Dot } from "./format.js";
import type { AnyKey } from "./hole.js";
import type { IsExact } from "./keys.js";
import type { AnyPath, AnyRoute, Root } from "./parse.js";
import type { NoAny } from "./shape.js";
import type { Step } from "./step.js";

/**
 * What a path comes to. `path` is the verdict on the argument: the path and its siblings when it is valid, else the
 * candidates for its first bad segment, each written out from the start.
 */
export interface Outcome<Value, Accepted> {
  value: Value;
  path: Accepted;
}

/** The outcome of the text `P`, of which `Passed` has led to `Parent` and the rest is `Parsed`. */
export type TextVerdict<Parent, Passed extends string, Parsed, P> = Parsed extends AnyRoute
  ? Descend<Parent, Parsed["parents"], Passed, Parsed, P>
  : never;

type Descend<Parent, Keys, Passed extends string, Parsed extends AnyRoute, P> = Keys extends [infer Key, ...infer Rest]
  ? Has<Parent, Key> extends true
    ? Descend<Step<Parent, Key>, Rest, Append<Passed, Key>, Parsed, P>
    : Outcome<undefined, Refusal<P, Offer<Parent, Passed, Dot<Passed>>>>
  : Arrive<Parent, Parsed["last"], Offer<Parent, Parsed["stem"], Parsed["opener"]>, P>;

type Arrive<Parent, Last, Offered, P> = Last extends PropertyKey
  ? Has<Parent, Last> extends true
    ? Outcome<Step<Parent, Last>, P | Offered>
    : Outcome<undefined, Refusal<P, Offered>>
  : Last extends Root
    ? Outcome<NoAny<Parent>, P | Offered>
    : Outcome<never, Refusal<P, Offered>>;

// With nothing to offer, as below a number, the path up to there is what could stand.
type Offer<Parent, Stem extends string, Opener extends string> = [KeysOf<Parent>] extends [never]
  ? Stem
  : `${Stem}${Candidates<Parent, Opener>}`;

// A hole makes a candidate a pattern, and `rows.${string}.id` would admit the bad `rows.${string}.x.id`.
type Refusal<P, Offered> = P extends Offered ? never : Offered;

/** The outcome of an array path. */
export type KeysVerdict<At, P> = P extends readonly unknown[]
  ? IsExact<P> extends true
    ? DescendKeys<At, P, [], P>
    : Outcome<unknown, P>
  : Outcome<never, AnyPath>;

type DescendKeys<At, Keys, Passed extends unknown[], P> =
  At extends Box<infer Parent>
    ? Keys extends readonly [infer Key, ...infer Rest]
      ? // A key is `any` while the editor completes it, or when it comes from untyped data: it may be any key.
        unknown extends Key
        ? DescendKeys<At, [string | number, ...Rest], Passed, readonly [...Passed, KeysOf<Parent> | AnyKey, ...Rest]>
        : Has<Parent, Key> extends false
          ? Outcome<undefined, OfferKeys<Parent, Passed, Rest, Readonly<Passed>>>
          : Rest extends []
            ? Outcome<Step<Parent, Key>, P | OfferKeys<Parent, Passed, [], never>>
            : DescendKeys<Boxed<Step<Parent, Key>>, Rest, [...Passed, Key], P>
      : Outcome<NoAny<Parent>, P>
    : never;

type OfferKeys<Parent, Passed extends unknown[], Rest extends unknown[], None> = [KeysOf<Parent>] extends [never]
  ? None
  : readonly [...Passed, KeysOf<Parent>, ...Rest];
