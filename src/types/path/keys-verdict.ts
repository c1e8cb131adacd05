import type { NoAny, Shape } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { Has, KeysOf } from "./candidates.js";
import type { AnyKey } from "./hole.js";
import type { IsExact } from "./keys.js";
import type { IsCut, NearestKeys } from "./nearest.js";
import type { AnyPath } from "./parse.js";
import type { Step } from "./step.js";
import type { IntoUnseen } from "./unseen.js";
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
      ? [Key, true] extends [unknown, infer Known]
        ? // As in `Boxed`, only the last branch counts while `Key` is generic.
          Known extends true
          ? Enter<Parent, Key, Rest, Passed, P, Key>
          : never
        : EnterEach<Parent, Key, Rest, Passed> & Indexed<Parent, Key, Rest>
      : Outcome<NoAny<Parent>, P>
    : IntoUnseen<At, P>;

/** `Shown` stands for the key in a verdict. */
type Enter<Parent, Key, Rest extends unknown[], Passed extends unknown[], P, Shown> = unknown extends Key
  ? // A key is `any` while the editor completes it, or when it comes from untyped data: it may be any key.
    Enter<
      Parent,
      string | number,
      Rest,
      Passed,
      readonly [...Passed, KeysOf<Parent> | AnyKey, ...Rest],
      string | number
    >
  : Has<Parent, Key> extends false
    ? Outcome<undefined, OfferKeys<Instead<KeysOf<Parent>, Key>, Passed, Rest, Readonly<Passed>>>
    : Rest extends []
      ? Outcome<Step<Parent, Key>, P | OfferKeys<KeysOf<Parent>, Passed, [], never>>
      : DescendKeys<Boxed<Step<Parent, Key>>, Rest, [...Passed, Shown], P>;

/** Each key of a type parameter's constraint. No verdict names the parameter, so a typo in the constraint fits none. */
type EnterEach<Parent, Key, Rest extends unknown[], Passed extends unknown[]> = Key extends unknown
  ? Enter<Parent, Key, Rest, Passed, readonly [...Passed, Alike<Parent, Key>, ...Rest], Alike<Parent, Key>> & {}
  : never;

// So that what is read at a generic key can be written back there.
type Indexed<Parent, Key, Rest> = [Shape<Parent>, Rest] extends ["record", []]
  ? { value: (Parent & Record<PropertyKey, unknown>)[Key & PropertyKey] }
  : unknown;

/** The keys that a verdict takes in the place of `Key`. */
type Alike<Parent, Key> = Key extends KeysOf<Parent> ? KeysOf<Parent> : PropertyKey;

// Only an error shows these: for completions the key is `any`.
type Instead<Keys, Key> = IsCut<Keys, Keys> extends true ? NearestKeys<Keys, Key> : Keys;

type OfferKeys<Keys, Passed extends unknown[], Rest extends unknown[], None> = [Keys] extends [never]
  ? None
  : readonly [...Passed, Keys, ...Rest];
