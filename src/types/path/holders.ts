import type { Shape } from "../value/shape.js";
import type { Has } from "./candidates.js";
import type { Step } from "./step.js";

/** The members of a union in which `has` can find `Keys`. */
export type Holders<Member, Keys> = Member extends unknown
  ? true extends CanReach<Member, Keys>
    ? Member
    : never
  : never;

type CanReach<Parent, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? true extends CanHold<Parent, Key>
      ? CanReach<Step<Parent, Key>, Rest>
      : false
    : never
  : true;

type CanHold<Member, Key> = Member extends unknown
  ? Shape<Member> extends "opaque"
    ? // No path aims at a Set's `size`, but `has` finds it.
      Key extends keyof Member
      ? true
      : false
    : Key extends keyof Member
      ? IsBarred<Member, Key> extends true
        ? false
        : Has<Member, Key>
      : Has<Member, Key>
  : never;

// Without exactOptionalPropertyTypes a `key?: never` may be there, holding `undefined`.
type IsBarred<Member, Key extends keyof Member> = { key: undefined } extends { key?: never }
  ? false
  : Pick<Member, Key> extends Partial<Record<Key, never>>
    ? true
    : false;

/** The members of `Parent`, and of the types below it on the way, that lack their key: `undefined` for a missing one. */
export type Lacking<Parent, Keys, Found = never> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Lacking<Step<Parent, Key>, Rest, Found | Without<Parent, Key>>
    : never
  : Found;

type Without<Member, Key> = Member extends unknown ? (true extends CanHold<Member, Key> ? never : Member) : never;
