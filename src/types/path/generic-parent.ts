// Writes whose path passes a type parameter on its way, as `[0].id` does in `Row[]`. They go by its constraint.
import type { Box, Boxed } from "./boxed.js";
import type { KeysOfPath } from "./keys.js";
import type { AsDeclared } from "./narrowed-from.js";
import type { Mode, Obstacle } from "./obstacle.js";
import type { Resolve } from "./resolve.js";
import type { Step } from "./step.js";
import type { Taken } from "./taken.js";
import type { IsSingle } from "./union.js";
import type { Outcome } from "./verdict.js";
import type { Refused, Writable } from "./writable.js";

/** `Writable`, also where the last key's parent is generic. */
export type WritableBelow<At extends Box<unknown>, P, How extends Mode> = [ParentOf<At, P>, true] extends [
  unknown,
  infer Known,
]
  ? // As in `Boxed`, only the last branch counts while the parent is generic.
    Known extends true
    ? Writable<At, P, How>
    : never
  : PathInEach<AsDeclared<ParentOf<At, P>>, Resolve<At, P>["path"], LastKey<KeysOfPath<P>>, How>;

/** The outcome with `Taken` for its value, also where the last key's parent is generic. */
export type TakenBelow<Data, P> = [ParentOf<Box<Data>, P>, true] extends [unknown, infer Known]
  ? Known extends true
    ? Outcome<Taken<Data, P>, never>
    : never
  : ValueInEach<AsDeclared<ParentOf<Box<Data>, P>>, LastKey<KeysOfPath<P>>>;

// A union of paths must fit each, which a union of parents would not ask.
type ParentOf<At, P> = IsSingle<P> extends true ? Descend<At, KeysOfPath<P>> : At;

type Descend<At, Keys> = Keys extends readonly [infer Key, infer Next, ...infer Rest]
  ? At extends Box<infer Parent>
    ? Descend<Boxed<Step<Parent, Key, never>>, [Next, ...Rest]>
    : never
  : At;

type LastKey<Keys> = Keys extends readonly [...unknown[], infer Last] ? [Last] : never;

// As in `Resolve`, behind `& {}` a constraint's outcome gains no branch that was not taken.
type PathInEach<At, Verdict, Keys, How extends Mode> = At extends unknown ? PathIn<At, Verdict, Keys, How> & {} : never;

type PathIn<At, Verdict, Keys, How extends Mode> =
  At extends Box<undefined>
    ? Outcome<unknown, never>
    : At extends Box<infer Parent>
      ? [Obstacle<Parent, Keys, How>] extends [never]
        ? Outcome<unknown, Verdict>
        : Outcome<unknown, Refused<Obstacle<Parent, Keys, How>>>
      : Outcome<unknown, Verdict>;

type ValueInEach<At, Keys> = At extends Box<infer Parent> ? Outcome<Taken<Parent, Keys>, never> : Outcome<never, never>;
