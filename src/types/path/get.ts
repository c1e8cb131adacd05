import type { NoAny } from "../value/shape.js";
import type { Boxed } from "./boxed.js";
import type { Marked, Promised } from "./marker.js";
import type { Resolve } from "./resolve.js";

/**
 * The type that `get` returns for a path: exact where the shape is known, `unknown` where it is not.
 *
 * @example
 * ```ts
 * import { type Get, get } from "typath";
 *
 * type Ship = { hold?: { tons: number } };
 * const ship: Ship = { hold: { tons: 40 } };
 * const tons: Get<Ship, "hold.tons"> = get(ship, "hold.tons"); // => 40
 * ```
 */
export type Get<Data, P> = (Resolve<Boxed<Data>, P> & (P extends Marked ? Promised<Data, P> : unknown) & {})["value"];

/**
 * `Value`, with `Instead` in place of `undefined`: what `get` returns with a fallback.
 *
 * @example
 * ```ts
 * import type { Fallback } from "typath";
 *
 * const port: Fallback<number | undefined, null> = null;
 * const same: Fallback<number, null> = null; // compile error: not assignable
 * ```
 */
export type Fallback<Value, Instead, All = Value> = Value extends Missing
  ? // A fallback that fits the value's own type adds nothing: `[]` leaves a `string[]` one.
    Exclude<NoAny<Instead>, Exclude<All, Missing>>
  : Value;

/** Any value. As a constraint it keeps an argument's literals and tuples, without the `readonly` that `const` adds. */
// biome-ignore lint/complexity/noBannedTypes: `{}` stands for all that the other members do not name
export type Literal = "" | 0 | boolean | [] | Literal[] | { [key: string]: Literal } | {} | null | undefined;

// biome-ignore lint/suspicious/noConfusingVoidType: a `void` field holds undefined
type Missing = undefined | void;
