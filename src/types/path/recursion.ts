import type { Keyed } from "../value/keyed.js";

// Keeps `Paths` from listing millions of paths where a type recurs under many keys.

import type { Shape } from "../value/shape.js";
import type { Containers, ListedKeys } from "./listed.js";
import type { Step } from "./step.js";
import type { Exceeds } from "./union.js";

/** The boxed keys of `Parent` that lead into recursion. */
export type Recurring<Parent, Keys = ListedKeys<Parent>> = Keys extends [infer Key]
  ? Recurs<Containers<Step<Parent, Key, never>>> extends true
    ? Keys
    : never
  : never;

/** What is left of `Forks` after one of the recurring keys of `Parent`; `never` when they do not suffice. */
export type AfterFork<Parent, Forks> =
  Exceeds<Recurring<Parent>, 4> extends false
    ? Forks
    : Exceeds<Recurring<Parent>, 16> extends false
      ? Forks extends [0, ...infer Left]
        ? Left
        : never
      : Forks extends [0, 0, ...infer Left]
        ? Left
        : never;

// Nesting that does not end within ten levels is taken for recursion. That compares no types, which would be slow.
type Recurs<Level, Passed extends 0[] = []> = [Level] extends [never]
  ? false
  : Passed["length"] extends 10
    ? true
    : Recurs<Children<Level>, [...Passed, 0]>;

type Children<Member> = Member extends readonly unknown[]
  ? Known<Member[number]>
  : Member extends Keyed<unknown, infer Value>
    ? Known<Value>
    : Shape<Member> extends "record" | "dictionary"
      ? { [Key in keyof Member]-?: Known<Member[Key]> }[keyof Member]
      : never;

// `unknown` would swallow its neighbours.
type Known<Value> = unknown extends Value ? never : Containers<Value>;
