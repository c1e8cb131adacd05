import type { NoAny } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { Get } from "./get.js";
import type { Holders, Lacking } from "./holders.js";
import type { KeysOfPath } from "./keys.js";
import type { Containers } from "./listed.js";
import type { AreProperties, Nest } from "./nest.js";
import type { Refine } from "./refine.js";

/** `Data`, once `has` has found a `Value` at `P`. */
export type Narrowed<Data, P, Value> = unknown extends Data
  ? Nest<unknown, KeysOfPath<P>, Value>
  : Way<Data, P, Value> extends "nest"
    ? Data & Nest<Data, KeysOfPath<P>, Value>
    : Refine<Data, KeysOfPath<P>, Value>;

/**
 * The last parameters of a narrowing overload: none where it applies, and too many where it does not. An overload that
 * fails by its arity is skipped in silence, so a typo still gets one plain error from another.
 */
export type IfNarrowing<Data, P, Value, Ways> = Way<Data, P, Value> extends Ways ? [] : Skipped;

type Skipped = [never, never];

/** What a test proves of a declared value. Only a guard that takes anything counts, not one inferred from a comparison. */
export type Proven<Test> = Test extends (value: unknown) => value is infer Value ? Value : unknown;

/** How `has` narrows: it nests new keys, refines declared ones, has only a guard's word to add, or cannot at all. */
type Way<Data, P, Value> = P extends unknown
  ? IsNew<Data, P, Value> extends true
    ? "nest"
    : unknown extends Data
      ? "none"
      : KeysOfPath<P> extends readonly [unknown, ...unknown[]]
        ? [Lacking<Data, KeysOfPath<P>>] extends [never]
          ? "guard"
          : // A typo is left to the last overload, so that it is one plain error.
            [Holders<Data, KeysOfPath<P>>] extends [never]
            ? "none"
            : "refine"
        : "none"
  : never;

type IsNew<Data, P, Value> =
  unknown extends Get<Data, P>
    ? AreProperties<Data, KeysOfPath<P>> extends true
      ? // A member that fits already would be dropped from the false branch, and one that cannot fit would stay.
        [Extract<NoAny<Data>, Nest<Data, KeysOfPath<P>, Value>> | Containers<Lacking<Data, KeysOfPath<P>>>] extends [
          never,
        ]
        ? true
        : false
      : false
    : false;

/** `IfNarrowing` for data whose type is a type parameter, asked of its constraint. For other data it has too many. */
export type IfGeneric<Data, P, Value> = P extends unknown ? Gate<Constraint<Data>, P, Value>["data"] : never;

// As in `Boxed`, only the last branch counts while `Data` is a type parameter.
type Constraint<Data> = [Data, true] extends [unknown, infer Known]
  ? Known extends true
    ? false
    : never
  : Boxed<Data>;

type Gate<At, P, Value> =
  At extends Box<infer Member>
    ? KeysOfPath<P> extends readonly [unknown, ...unknown[]]
      ? [Lacking<Member, KeysOfPath<P>>, unknown] extends [never, Value]
        ? Box<Skipped>
        : Box<[]>
      : Box<Skipped>
    : Box<Skipped>;

/**
 * What `has` adds to data whose type is a type parameter: the narrowed members of its constraint.
 *
 * @example
 * ```ts
 * import { has, type NarrowedConstraint } from "typath";
 *
 * type Labelled<Item> = Item & NarrowedConstraint<Item, "label.name", unknown>;
 * function labelled<Item extends { label?: { name: string } }>(item: Item): Labelled<Item> | undefined {
 *   return has(item, "label.name") ? item : undefined;
 * }
 * const name = labelled({ label: { name: "bug" } })?.label.name; // => "bug"
 * ```
 */
export type NarrowedConstraint<Data, P, Value> = RefineBoxed<Boxed<Data>, P, Value>["data"];

type RefineBoxed<At, P, Value> = At extends Box<infer Member> ? Box<Refine<Member, KeysOfPath<P>, Value>> : never;
