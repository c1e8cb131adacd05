import { PathError } from "../path/error.js";
import { toPointer } from "../path/pointer.js";
import type { Change } from "./diff.js";
import { isLeftOut, wholes, withJsonForm } from "./json-form.js";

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

const OPERATIONS: Record<Change["kind"], "add" | "remove" | "replace"> = {
  added: "add",
  removed: "remove",
  changed: "replace",
  retyped: "replace",
};

// Stands for a change that JSON does not show. It is left out of a patch, and harmless in any other list.
const NO_CHANGE: PatchOperation = { op: "move", from: "", path: "" };

function isChange(change: Change): boolean {
  return Object.hasOwn(OPERATIONS, change?.kind) && Array.isArray(change.keys);
}

function removesElement({ kind, keys }: Change): boolean {
  return kind === "removed" && typeof keys.at(-1) === "number";
}

/** What `change` does to the JSON of the data, where that is not what it does to the data. */
function inJson(change: Change, path: string): PatchOperation | undefined {
  const whole = wholes.get(change);
  if (whole) return { op: "replace", path: toPointer(whole.keys), value: whole.after };
  const { kind, keys, before, after } = change;
  if (typeof keys.at(-1) !== "string") {
    return kind !== "removed" && isLeftOut(after) ? { op: OPERATIONS[kind], path, value: null } : undefined;
  }
  // A change that was written by hand may not say what was there.
  const wasThere = kind !== "added" && !("before" in change && isLeftOut(before));
  const isThere = kind !== "removed" && !isLeftOut(after);
  if (!wasThere && !isThere) return NO_CHANGE;
  if (OPERATIONS[kind] !== "replace" || (wasThere && isThere)) return undefined;
  return isThere ? { op: "add", path, value: after } : { op: "remove", path };
}

function toOperation(change: Change): PatchOperation {
  const op = OPERATIONS[change.kind];
  const path = toPointer(change.keys);
  const operation: PatchOperation = op === "remove" ? { op, path } : { op, path, value: change.after };
  const form = inJson(change, path);
  return form ? withJsonForm(operation, () => form) : operation;
}

/** The JSON of a patch. All the changes inside one `Map` or instance come to the same operation, which stands once. */
function patchInJson(this: (PatchOperation & { toJSON?: () => PatchOperation })[]): PatchOperation[] {
  const written = new Map<string, unknown>();
  return this.flatMap((operation) => {
    const form = operation.toJSON?.() ?? operation;
    if (form === NO_CHANGE) return [];
    if (form === operation || form.op !== "replace") return [form];
    const isRepeat = written.get(form.path) === form.value;
    written.set(form.path, form.value);
    return isRepeat ? [] : [form];
  });
}

/**
 * Writes the changes that `diff` found as a JSON Patch (RFC 6902). `applyPatch` turns one side into the other with it.
 * Sent as JSON, it turns the JSON of one side into the JSON of the other: there, a key set to `undefined` is removed.
 *
 * @example
 * ```ts
 * import { diff, toPatch } from "typath/tree";
 *
 * const patch = toPatch(diff({ a: [1] }, { a: [2] })); // => [{ op: "replace", path: "/a/0", value: 2 }]
 * const body = JSON.stringify(toPatch(diff({ a: 1 }, { a: undefined }))); // => '[{"op":"remove","path":"/a"}]'
 * ```
 */
export function toPatch(changes: readonly Change[]): PatchOperation[] {
  if (!Array.isArray(changes) || !changes.every(isChange)) {
    throw new PathError("type", "toPatch takes the list of changes that diff returns");
  }
  const indexOf = ({ keys }: Change): number => keys.at(-1) as number;
  // Removing an element moves those behind it, so elements go after all else, and the highest index first.
  const removals = changes.filter(removesElement).sort((one, other) => indexOf(other) - indexOf(one));
  const patch = [...changes.filter((change) => !removesElement(change)), ...removals].map(toOperation);
  return patch.some((operation) => "toJSON" in operation) ? withJsonForm(patch, patchInJson) : patch;
}
