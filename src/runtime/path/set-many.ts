import type { Copied, Original } from "../../types/path/narrowed-from.js";
import type { PathValues } from "../../types/path/set-many.js";
import { isContainer } from "../value/shape.js";
import { PathError } from "./error.js";
import { toKeys } from "./keys.js";
import { type Undo, undoFor } from "./undo.js";
import { type Batch, write, writeInPlace } from "./write.js";

/** The keys and the value of each write. A malformed path throws here, before any setter has run. */
function writesOf(values: unknown): [keys: readonly PropertyKey[], value: unknown][] {
  // A `Map` has no properties, so the call would do nothing in silence.
  if (!isContainer(values) || Symbol.iterator in values) throw new PathError("type", "Values are no object of paths");
  return Object.entries(values).map(([path, value]) => [toKeys(path), value]);
}

/**
 * Sets several paths in place, in order, and returns the data. It is all or nothing: when a write is refused or a
 * setter throws, the earlier writes are taken back.
 *
 * @example
 * ```ts
 * import { setMany } from "typath";
 *
 * const config = { server: { port: 80 }, tags: ["a"] };
 * const same = setMany(config, { "server.port": 8080, "tags[1]": "b" }); // => { server: { port: 8080 }, tags: ["a", "b"] }
 * ```
 */
export function setMany<Data, const Given>(data: Data, values: PathValues<Data, Given>): Data;
export function setMany(data: unknown, values: unknown): unknown {
  const undos: Undo[] = [];
  const batch: Batch = { beforeStore: (parent, key) => undos.push(undoFor(parent, key)) };
  try {
    for (const [keys, value] of writesOf(values)) writeInPlace(data, keys, value, undefined, batch);
    return data;
  } catch (error) {
    const errors = [error];
    for (const undo of undos.reverse()) {
      try {
        undo();
      } catch (refusal) {
        errors.push(refusal);
      }
    }
    throw errors.length > 1 ? new AggregateError(errors, `${error}; an earlier write cannot be undone`) : error;
  }
}

/**
 * `setMany` on a copy, which shares the untouched branches. When nothing changes it returns the data.
 *
 * @example
 * ```ts
 * import { setManyIn } from "typath";
 *
 * const state = Object.freeze({ user: { name: "Ann" }, step: 1 as number });
 * const next = setManyIn(state, { "user.name": "Bo", step: 2 }); // => { user: { name: "Bo" }, step: 2 }
 * ```
 */
export function setManyIn<Data, const Given, How extends "set" | "setIn" = "setIn", Mark = never>(
  data: Original<Data, Mark>,
  // `How` is inferred from a wrapper's parameter, which may be the stricter one of `setMany`.
  values: PathValues<Data, Given, How>,
): Copied<Data, Mark>;
export function setManyIn(data: unknown, values: unknown): unknown {
  const batch: Batch = { copies: new Set() };
  return writesOf(values).reduce((result, [keys, value]) => write(result, keys, true, value, undefined, batch), data);
}
