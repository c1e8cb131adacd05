import type { NoAny } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { Has, KeysOf } from "./candidates.js";
import type { AnyKey } from "./hole.js";
import type { IsExact } from "./keys.js";
import type { IsCut, NearestKeys } from "./nearest.js";
import type { AnyPath } from "./parse.js";
import type { Step } from "./step.js";
import type { Outcome } from "./verdict.js";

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
          ? Outcome<undefined, OfferKeys<Instead<KeysOf<Parent>, Key>, Passed, Rest, Readonly<Passed>>>
          : Rest extends []
            ? Outcome<Step<Parent, Key>, P | OfferKeys<KeysOf<Parent>, Passed, [], never>>
            : DescendKeys<Boxed<Step<Parent, Key>>, Rest, [...Passed, Key], P>
      : Outcome<NoAny<Parent>, P>
    : never;

// Only an error shows these: for completions the key is `any`.
type Instead<Keys, Key> = IsCut<Keys, Keys> extends true ? NearestKeys<Keys, Key> : Keys;

type OfferKeys<Keys, Passed extends unknown[], Rest extends unknown[], None> = [Keys] extends [never]
  ? None
  : readonly [...Passed, Keys, ...Rest];
