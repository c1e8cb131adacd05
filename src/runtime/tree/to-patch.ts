import { PathError } from "../path/error.js";
import { toPointer } from "../path/pointer.js";
import type { Change } from "./diff.js";

/**
 * One operation of a JSON Patch (RFC 6902). `path` and `from` are JSON Pointers.
 *
 * @example
 * ```ts
 * import { applyPatch, type PatchOperation } from "typath/tree";
 *
 * const patch: PatchOperation[] = [{ op: "add", path: "/tags/-", value: "b" }];
 * const next = applyPatch({ tags: ["a"] }, patch); // => { tags: ["a", "b"] }
 * ```
 */
export type PatchOperation =
  | { op: "add" | "replace" | "test"; path: string; value: unknown }
  | { op: "remove"; path: string }
  | { op: "move" | "copy"; from: string; path: string };

const OPERATIONS = new Map<unknown, "add" | "remove" | "replace">([
  ["added", "add"],
  ["removed", "remove"],
  ["changed", "replace"],
  ["retyped", "replace"],
]);

/**
 * Writes the changes that `diff` found as a JSON Patch (RFC 6902).
 *
 * @example
 * ```ts
 * import { diff, toPatch } from "typath/tree";
 *
 * const patch = toPatch(diff({ a: [1] }, { a: [2] })); // => [{ op: "replace", path: "/a/0", value: 2 }]
 * ```
 */
export function toPatch(changes: readonly Change[]): PatchOperation[] {
  if (
    !Array.isArray(changes) ||
    !changes.every((change) => OPERATIONS.has(change?.kind) && Array.isArray(change.keys))
  ) {
    throw new PathError("type", "toPatch takes the list of changes that diff returns");
  }
  const patch: PatchOperation[] = [];
  // Removing an element moves those behind it, so elements go after all else, and the highest index first.
  const elements: [index: number, path: string][] = [];
  for (const { kind, keys, after } of changes as readonly Change[]) {
    const op = OPERATIONS.get(kind) as "add" | "remove" | "replace";
    const path = toPointer(keys);
    const last = keys.at(-1);
    if (op !== "remove") patch.push({ op, path, value: after });
    else if (typeof last === "number") elements.push([last, path]);
    else patch.push({ op, path });
  }
  for (const [, path] of elements.sort(([first], [second]) => second - first)) patch.push({ op: "remove", path });
  return patch;
}
