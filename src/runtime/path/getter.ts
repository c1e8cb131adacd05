import type { GetterFor } from "../../types/path/getter.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import { toKeys } from "./keys.js";
import { follow } from "./step.js";

/**
 * Makes a function that reads one path, parsed once. The path is checked against the data that the function is given.
 *
 * @example
 * ```ts
 * import { getter } from "typath";
 *
 * const rows = [{ owner: { name: "Ann" } }, { owner: { name: "Bo" } }];
 * const names = rows.map(getter("owner.name")); // type: string[] => ["Ann", "Bo"]
 * ```
 */
export function getter<const P extends AnyPath, Data = unknown>(path: Path<Data, P>): GetterFor<Data, P>;
export function getter(path: AnyPath): (data: unknown) => unknown {
  const keys = [...toKeys(path)];
  return (data) => follow(data, keys);
}
