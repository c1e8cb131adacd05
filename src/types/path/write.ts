import type { Box, Boxed } from "./boxed.js";
import type { AtEachKey, AtOwnKey, KeyIn } from "./generic-key.js";
import type { TakenBelow, WritableBelow } from "./generic-parent.js";
import type { Get } from "./get.js";
import type { Marked, Marker, Promised, WhileGeneric } from "./marker.js";
import type { AsDeclared } from "./narrowed-from.js";
import type { Mode } from "./obstacle.js";
import type { Path } from "./path.js";
import type { IntoUnseen, TakenUnseen } from "./unseen.js";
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
export type WritePath<Data, P, How extends Mode = "set"> =
  Pending<P> extends unknown
    ? WritablePath<Data, P, How> | NoInfer<InWrapper<P, Data, P>>["path"] | NoInfer<AtOwnKey<Data, P>>["path"]
    : // Never taken, but this is where the compiler infers `P`.
      P;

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
export type WriteValue<Data, P> =
  NoInfer<Pending<P>> extends unknown
    ? WritableValue<Data, P> | NoInfer<InWrapper<P, Data, P>["value"]> | NoInfer<AtOwnKey<Data, P>>["value"]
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
export type Updater<Data, P> = NoInfer<P & {}> extends unknown ? NoInfer<Updating<P, Data, P>>["change"] : never;

// With `PathTo`, the old value has a plain type, so that a default for the parameter removes its `undefined`.
type Updating<Member, Data, P> =
  Member extends Marker<Data & {}, infer Value>
    ? { change: (old: Value | undefined) => Value }
    : { change: (old: Get<Data, P>) => WriteValue<Data, P> };

/** Generic as long as `P` or one of its keys is. Until then, an error shows the public name and nothing behind it. */
type Pending<P> = P & WhileGeneric<KeyIn<P>, unknown>;

// The names that an error shows while `Data` is a type parameter. `NoInfer` keeps the compiler from taking a
// constraint that it meets in here for the path.
type WritablePath<Data, P, How extends Mode> = NoInfer<ForPath<AsDeclared<Boxed<Data>>, P, How>>["path"];
type WritableValue<Data, P> = NoInfer<ForValue<AsDeclared<Boxed<Data>>, P>>["value"];

// As in `Boxed`, only a last branch counts while the key is generic. As in `Resolve`, the other names only what is
// inferred, so that two instances compare at once.
type ForPath<At, P, How extends Mode> =
  At extends Box<unknown>
    ? [KeyIn<P>, true, At, P, How] extends [
        unknown,
        infer Known,
        infer Root extends Box<unknown>,
        infer Keys,
        infer Kind extends Mode,
      ]
      ? Known extends true
        ? WritableBelow<Root, Keys, Kind>
        : never
      : P extends readonly unknown[]
        ? Outcome<never, NoInfer<AtEachKey<At, P, How>>["data"]>
        : never
    : IntoUnseen<At, P, How>;

type ForValue<At, P> =
  At extends Box<unknown>
    ? [KeyIn<P>, true, At, P] extends [unknown, infer Known, Box<infer Data>, infer Keys]
      ? Known extends true
        ? TakenBelow<Data, Keys>
        : never
      : P extends readonly unknown[]
        ? Outcome<NoInfer<AtEachKey<At, P, "value">>["data"], never>
        : never
    : TakenUnseen<P>;

/**
 * While `P` is a wrapper's own type parameter, its signature does the checking, and a marker says which value to take.
 * To assign to an indexed access the compiler looks at its object's constraint. For a known `P` all is `never`.
 */
type InWrapper<Member, Data, P> = Member extends unknown
  ? Member extends Marked
    ? // `Promised` asks `P`: in this branch, `Member` would pass for marked even if no member is.
      Outcome<
        Promised<Data, P>["taken"] | (Member extends Marker<never, unknown> ? never : Get<Data, P>),
        Path<Data, P>
      >
    : never
  : Outcome<Get<Data, P> | PendingRead<P>, Path<Data, P>>;

/**
 * Takes a `Get` whose path is still generic, as a section's `Get<Section, P>` is, and no known type. The compiler
 * compares two indexed accesses by their objects, but finds no `value` in `object` for any other type to fit.
 */
type PendingRead<P> = ValueOf<P extends unknown ? object : object>;
type ValueOf<Holder extends { value?: unknown }> = Holder["value"];
