import type { Path } from "./path.js";

/**
 * The type of a parameter that lists paths: each is checked and completed as `get`'s is.
 *
 * @example
 * ```ts
 * import { get, type PathList } from "typath";
 *
 * const user = { id: 7, team: { name: "core" } };
 * function cells<const List extends readonly string[]>(paths: PathList<typeof user, List>) {
 *   return paths.map((path) => String(get(user, path)));
 * }
 * const row = cells(["id", "team.name"]); // => ["7", "core"]
 * cells(["id", "team.nmae"]); // compile error: "team.name"
 * ```
 */
export type PathList<Data, List> = [List] extends [unknown]
  ? { readonly [Position in keyof List]: Path<Data, List[Position]> }
  : // Never taken, but where the compiler infers `List`. From a member of a union it would infer one list of several.
    List;
