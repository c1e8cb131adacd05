import type { Box, Boxed } from "./boxed.js";
import type { KeysOf } from "./candidates.js";
import type { KeysOfPath } from "./keys.js";
import type { LeadsTo, Marked, Marker, Promised } from "./marker.js";
import type { AnyPath } from "./parse.js";
import type { Resolve } from "./resolve.js";
import type { Step } from "./step.js";
import type { Refused } from "./writable.js";

/**
 * `Path`, for a leaf whose declared type fits `Value`. An optional key needs `| undefined`; an optional parent does not.
 *
 * @example
 * ```ts
 * import { get, type PathTo } from "typath";
 *
 * function total<Row, const P extends string>(rows: Row[], path: PathTo<Row, P, number>): number {
 *   return rows.reduce((sum, row) => sum + get(row, path, 0), 0);
 * }
 * const cart = [{ name: "tea", cost: { net: 4 } }];
 * const net = total(cart, "cost.net"); // => 4
 * total(cart, "name"); // compile error: the value there has another type
 * ```
 */
export type PathTo<Data, P, Value> =
  LeadsTo<Data, P, Value> extends unknown
    ? // Without `& {}`, a call in a wrapper's body would infer from the whole walk: 14,000 instantiations.
      FittingPath<Data, P, Value> & {}
    : // Never taken, but this is where the compiler infers `P`, and what a call in a wrapper's body takes for its path.
      LeadsTo<Data, P, Value>;

// The name that an error shows while `Data` is a type parameter.
type FittingPath<Data, P, Value> = (Fitting<Boxed<Data>, P, Value, Data> & {})["path"];

type Fitting<At, P, Value, Data> =
  At extends Box<unknown>
    ? [P, true] extends [unknown, infer Known]
      ? // As in `Boxed`, only the last branch counts while `P` is generic.
        Known extends true
        ? Judge<At, P, Value, Misfits<At, P, Value>> & {}
        : never
      : ByConstraint<At, P, Value, Data>
    : never;

// Two instances compare at once, as in `Resolve`. So it is `LeadsTo` that says whether one `PathTo` fits another.
// Without `& {}` the compiler would take this for a `Resolve`, and compare it with the whole walk.
type ByConstraint<At, P, Value, Data> = P extends infer Member & {}
  ? unknown extends Member
    ? never
    : OfMember<At, Member, Value, Data>
  : never;

/** A wrapper's path that may be any text fits only if that wrapper's own signature has checked it. */
type OfMember<At, P, Value, Data> = P extends Marked
  ? { path: Promised<Data, P> extends { declared: Value } ? AnyPath : never }
  : KeysOfPath<P> extends false
    ? { path: P & Marker<Data, Value> }
    : { path: Exclude<P, Misfits<At, P, Value>> };

type Judge<At, P, Value, Bad> = [Bad] extends [never]
  ? { path: Verdict<At, P> }
  : { path: Offers<At, Verdict<At, P>, Value, Bad> | Reason<At, Bad> };

type Verdict<At, P> = Resolve<At, P>["path"];

// A path that cannot even be read gets the error of `get`.
type Reason<At, Bad> = Bad extends Verdict<At, Bad> ? Refused<"the value there has another type"> : never;

/** The members of `P` that lead nowhere, or to something else than a `Value`. */
type Misfits<At, P, Value> =
  P extends Verdict<At, P>
    ? // The read is asked too: it may find a built-in's member, which is declared for no path.
      [Declared<At, KeysOfPath<P>>, Resolve<At, P>["value"]] extends [Box<Value>, Value | undefined]
      ? never
      : P
    : P;

/** The leaf's declared type, in a box: it lacks the `undefined` that a missing parent adds to a read. */
type Declared<At, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? At extends Box<infer Parent>
    ? Declared<Boxed<Step<Parent, Key, never>>, Rest>
    : never
  : Keys extends false
    ? Box<unknown>
    : At;

/** The candidates that fit, or that have keys below them. None may be a pattern that admits a refused path. */
type Offers<At, Candidate, Value, Bad> = Candidate extends unknown
  ? [Extract<Bad, Candidate>] extends [never]
    ? Candidate extends string
      ? // There may be thousands, so a path is parsed only where the read leaves it open.
        Prospect<Resolve<At, Candidate>["value"], Value> extends "offer"
        ? Candidate
        : Prospect<Resolve<At, Candidate>["value"], Value> extends "open"
          ? Exclude<Candidate, Misfits<At, Candidate, Value>>
          : never
      : Candidate
    : never
  : never;

/** What the read at a candidate says of it. An `undefined` may be the leaf's own, or come from a missing parent. */
type Prospect<Found, Value> = [KeysOf<Found>] extends [never]
  ? [Found] extends [Value]
    ? "offer"
    : [Found] extends [Value | undefined]
      ? "open"
      : "drop"
  : "offer";
