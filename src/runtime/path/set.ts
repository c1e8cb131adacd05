import type { Copied, Original } from "../../types/path/narrowed-from.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Updater, WritePath, WriteValue } from "../../types/path/write.js";
import { toKeys } from "./keys.js";
import { write, writeInPlace } from "./write.js";

// In these signatures, `NoInfer` keeps a value's type from outranking the path when the compiler infers `P`.

/**
 * Sets the value at a path, in place, and returns the data. A missing parent is created: an array for `[0]`, else an
 * object. A write that is refused throws a `PathError` and changes nothing.
 *
 * @example
 * ```ts
 * import { set } from "typath";
 *
 * const config: { server?: { port: number } } = {};
 * const same = set(config, "server.port", 8080); // => { server: { port: 8080 } }
 * ```
 */
export function set<Data, const P extends AnyPath>(
  data: Data,
  path: WritePath<Data, P, "set">,
  value: WriteValue<Data, NoInfer<P>>,
): Data;
export function set(data: unknown, path: AnyPath, value: unknown): unknown {
  return writeInPlace(data, toKeys(path), value);
}

/**
 * Replaces the value at a path with what `change` makes of it, in place, and returns the data.
 *
 * @example
 * ```ts
 * import { update } from "typath";
 *
 * const hits: Record<string, number> = {};
 * const same = update(hits, "home", (count = 0) => count + 1); // => { home: 1 }
 * ```
 */
export function update<Data, const P extends AnyPath>(
  data: Data,
  path: WritePath<Data, P, "set">,
  change: Updater<Data, NoInfer<P>>,
): Data;
export function update(data: unknown, path: AnyPath, change: (old: unknown) => unknown): unknown {
  // Wrapped, so that a missing callback throws rather than writes `undefined`.
  return writeInPlace(data, toKeys(path), undefined, (old) => change(old));
}

/**
 * `set` on a copy, which shares the untouched branches and keeps prototypes. When nothing changes it returns the data.
 *
 * @example
 * ```ts
 * import { setIn } from "typath";
 *
 * const state = Object.freeze({ user: { name: "Ann" }, tags: ["a"] });
 * const next = setIn(state, "user.name", "Bo"); // => { user: { name: "Bo" }, tags: ["a"] }
 * ```
 */
export function setIn<Data, const P extends AnyPath, Mark = never>(
  data: Original<Data, Mark>,
  path: WritePath<Data, P, "setIn">,
  value: WriteValue<Data, NoInfer<P>>,
): Copied<Data, Mark>;
export function setIn(data: unknown, path: AnyPath, value: unknown): unknown {
  return write(data, toKeys(path), true, value);
}

/**
 * `update` on a copy, which shares the untouched branches. When nothing changes it returns the data.
 *
 * @example
 * ```ts
 * import { updateIn } from "typath";
 *
 * const state = { cart: { items: 1 } };
 * const next = updateIn(state, "cart.items", (items) => items + 1); // => { cart: { items: 2 } }
 * ```
 */
export function updateIn<Data, const P extends AnyPath, Mark = never>(
  data: Original<Data, Mark>,
  path: WritePath<Data, P, "setIn">,
  change: Updater<Data, NoInfer<P>>,
): Copied<Data, Mark>;
export function updateIn(data: unknown, path: AnyPath, change: (old: unknown) => unknown): unknown {
  return write(data, toKeys(path), true, undefined, (old) => change(old));
}
