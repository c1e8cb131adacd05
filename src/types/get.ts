import type { Boxed } from "./boxed.js";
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
export type Get<Data, P> = Resolve<Boxed<Data>, P>["value"];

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
export type Fallback<Value, Instead> = Value extends undefined ? Instead : Value;
