import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import type { PointerKeys } from "../../types/path/pointer.js";
import { spellableKeys } from "./format.js";
import { checkText, malformed } from "./parse.js";
import { splitPath } from "./split.js";

/**
 * The string keys of a JSON Pointer (RFC 6901), as an exact tuple for a literal.
 *
 * @example
 * ```ts
 * import { fromPointer } from "typath";
 *
 * const keys = fromPointer("/paths/~1users/0"); // type: ["paths", "/users", "0"] => ["paths", "/users", "0"]
 * ```
 */
export function fromPointer<const Pointer extends string>(pointer: Pointer): PointerKeys<Pointer>;
export function fromPointer(pointer: string): string[] {
  const position = checkText(pointer).search(/^[^/]|~(?![01])/);
  if (position >= 0) malformed(pointer, position);
  const tokens = pointer === "/" ? [""] : splitPath(pointer.slice(1), "/");
  return tokens.map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/**
 * Writes a path as a JSON Pointer (RFC 6901). A pointer cannot count from the end: `[-1]` becomes the key `-1`.
 *
 * @example
 * ```ts
 * import { toPointer } from "typath";
 *
 * const pointer = toPointer("paths./users[0]"); // => "/paths/~1users/0"
 * ```
 */
export function toPointer<const P extends AnyPath>(path: Path<unknown, P>): string;
export function toPointer(path: AnyPath): string {
  return spellableKeys(path)
    .map((key) => `/${`${key}`.replaceAll("~", "~0").replaceAll("/", "~1")}`)
    .join("");
}
