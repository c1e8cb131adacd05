import type { At, Index, IsTuple } from "../value/element.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { Get } from "./get.js";
import type { HasTextHole } from "./hole.js";
import type { KeysOfPath } from "./keys.js";
import type { AsDeclared } from "./narrowed-from.js";
import type { Mode, Obstacle } from "./obstacle.js";
import type { Keys } from "./parse.js";
import type { Path } from "./path.js";
import type { Resolve } from "./resolve.js";
import type { Step } from "./step.js";
import type { IsSingle } from "./union.js";
import type { Outcome } from "./verdict.js";

/**
 * The path parameter of a write: `Path`, less what this kind of write must not do. `How` is `"set"`, `"setIn"`,
 * `"remove"` or `"removeIn"`.
 *
 * @example
 * ```ts
 * import { remove, type WritePath } from "typath";
 *
 * const user: { name: string; nick?: string } = { name: "Ann", nick: "an" };
 * const clear = <const P extends string>(path: WritePath<typeof user, P, "remove">) => remove(user, path);
 * const cleared = clear("nick"); // => true
 * clear("name"); // compile error: the key is required
 * ```
 */
export type WritePath<Data, P, How extends Mode = "set"> = P & {} extends unknown
  ? WritablePath<Data, P, How> | InWrapper<Data, P>["path"]
  : P;

type WritablePath<Data, P, How extends Mode> = Write<AsDeclared<Boxed<Data>>, P, How>["path"];

/**
 * The value parameter of a write: the leaf's declared type, and every one's for a union of paths.
 *
 * @example
 * ```ts
 * import { set, type WritePath, type WriteValue } from "typath";
 *
 * const cart = { rows: [{ qty: 1 }] };
 * function put<const P extends string>(path: WritePath<typeof cart, P>, value: WriteValue<typeof cart, P>) {
 *   return set(cart, path, value);
 * }
 * const same = put("rows[0].qty", 2); // => { rows: [{ qty: 2 }] }
 * put("rows[0].qty", undefined); // compile error: 'number'
 * ```
 */
export type WriteValue<Data, P> = [Data, P] extends [unknown, unknown]
  ? Accept<AsDeclared<Boxed<Data>>, P>["value"] | InWrapper<Data, P>["value"]
  : never;

/**
 * The callback of an update. As a conditional it is resolved before the callback is checked, so a literal that the
 * callback returns stays a literal.
 *
 * @example
 * ```ts
 * import { type Updater, update, type WritePath } from "typath";
 *
 * const stats = { hits: { home: 1 } };
 * function change<const P extends string>(path: WritePath<typeof stats, P>, next: Updater<typeof stats, P>) {
 *   return update(stats, path, next);
 * }
 * const same = change("hits.home", (hits) => hits + 1); // => { hits: { home: 2 } }
 * ```
 */
export type Updater<Data, P> = P & {} extends unknown ? (old: Get<Data, P>) => WriteValue<Data, P> : never;

/** Stands for the path of a write that cannot work, so that the compiler's error gives the reason. */
export interface Refused<Reason> {
  refused: Reason;
}

// While `P` is a wrapper's own type parameter, its signature does the checking. To assign to an indexed
// access the compiler looks at its object's constraint, which is the last branch here. For a known `P` it is `never`.
type InWrapper<Data, P> = P extends unknown ? never : Outcome<Get<Data, P>, Path<Data, P>>;

type Write<Boxed, P, How extends Mode> =
  Boxed extends Box<unknown> ? Judge<P, Resolve<Boxed, P>["path"], Reasons<Boxed, P, How>> & {} : never;

// A refused text keeps its siblings for completion, unless one of them is a pattern that would admit it. Those of a
// union of paths would only bury the reason.
type Judge<P, Verdict, Reason> = [Reason] extends [never]
  ? Outcome<unknown, Verdict>
  : Outcome<unknown, Refused<Reason> | (IsSingle<P> extends true ? Literals<Exclude<Verdict, P>> : never)>;

type Literals<Paths> = Paths extends string ? (IsWide<Paths> extends true ? never : Paths) : never;

/** Why `P` cannot be written. A path that cannot even be read has its error already. */
type Reasons<Boxed extends Box<unknown>, P, How extends Mode> = P extends Resolve<Boxed, P>["path"]
  ? KeysOfPath<P> extends false
    ? never
    : P extends string
      ? HasTextHole<P, true> extends true
        ? "a string variable may hold a dot: pass the keys as an array"
        : Obstacle<Boxed["data"], Keys<P>, How>
      : Obstacle<Boxed["data"], KeysOfPath<P>, How>
  : never;

type Accept<Boxed, P> = Boxed extends Box<unknown> ? Outcome<Common<Takers<Boxed["data"], KeysOfPath<P>>>, P> : never;

type Takers<Parent, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Key extends unknown
    ? Rest extends []
      ? (value: Declared<Parent, Key>) => void
      : Takers<Step<Parent, Key>, Rest>
    : never
  : Keys extends false
    ? (value: unknown) => void
    : (value: NoAny<Parent>) => void;

/** What `Key` takes in `Parent`: the union over its members. */
type Declared<Parent, Key> =
  | Step<Present<Exclude<Parent, readonly unknown[]>>, Key, never>
  | InList<Extract<Parent, readonly unknown[]>, Index<Key>>;

// Under exactOptionalPropertyTypes an optional key reads as `undefined`, but does not take it.
type Present<Parent> = { key: undefined } extends { key?: 0 }
  ? Parent
  : Parent extends unknown
    ? Shape<Parent> extends "record" | "dictionary" | "array"
      ? Required<Parent>
      : Parent
    : never;

// An index that may name several positions, as `[-1]` does in `[string, ...number[]]`, takes what fits them all.
type InList<List, Position extends number> = List extends readonly unknown[]
  ? [Position] extends [never]
    ? never
    : IsTuple<List> extends true
      ? Common<Exclude<At<ElementTakers<List>, Position, never>, undefined>>
      : NoAny<List[number]>
  : never;

type ElementTakers<List extends readonly unknown[]> = {
  [Position in keyof List]: (value: NoAny<Present<List>[Position & keyof Present<List>]>) => void;
};

// Each place takes its value as a parameter, so that inferring one parameter for all intersects them.
type Common<Each> = [Each] extends [never] ? never : [Each] extends [(value: infer Value) => void] ? Value : never;
