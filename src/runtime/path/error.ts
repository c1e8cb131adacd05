/**
 * What typath throws. Its message names the path and the kind of value found, never the value.
 *
 * @example
 * ```ts
 * import { PathError, parsePath } from "typath";
 *
 * try {
 *   parsePath(String("a..b"));
 * } catch (error) {
 *   const position = error instanceof PathError && error.position; // => 2
 * }
 * ```
 */
export class PathError extends Error {
  override name = "PathError";
  /** The cause: a malformed path, no value, a value of another type, a refused operation or an exceeded limit. */
  declare readonly code: "syntax" | "missing" | "type" | "refused" | "limit";
  /** `formatPath(keys)`; for malformed text, that text. */
  declare readonly path: string;
  /** The path's keys; empty when it could not be parsed. */
  declare readonly keys: readonly PropertyKey[];
  /** For a syntax error, the offset of the first character (or the index of the first key) that cannot be read. */
  declare readonly position: number | undefined;

  constructor(
    code: PathError["code"],
    message: string,
    path = "",
    keys: readonly PropertyKey[] = [],
    position?: number,
  ) {
    super(message);
    Object.assign(this, { code, path, keys, position });
  }
}
