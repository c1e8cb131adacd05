import { place } from "../path/describe.js";
import { PathError } from "../path/error.js";
import { errorAt } from "../path/format.js";
import { REMOVED, store } from "../path/write.js";
import { kindOf, nameKind } from "../value/kind.js";
import type { Container } from "../value/shape.js";
import { type Drafts, draftOf, own, put, putChecked, release } from "./draft.js";
import { equals } from "./equals.js";
import { checkDroppable } from "./fields.js";
import { locate } from "./locate.js";
import type { PatchOperation } from "./to-patch.js";

type Keys = (string | number)[];

const OPS = ["add", "remove", "replace", "move", "copy", "test"];

/** The data so far, and which of its containers are this call's own copies. */
interface Document {
  root: unknown;
  drafts: Drafts;
}

/** Turns each container on the way to `keys` into a draft, and returns the last. */
function openParent(document: Document, keys: Keys): Container {
  let parent = draftOf(document.drafts, document.root as object, keys, 0);
  document.root = parent;
  for (const [depth, key] of keys.slice(0, -1).entries()) {
    const child = draftOf(document.drafts, own(parent, key) as object, keys, depth + 1);
    put(parent, key, child);
    parent = child;
  }
  return parent;
}

function assign(document: Document, pointer: string, value: unknown, adding: boolean): void {
  const { keys } = locate(document.root, pointer, adding);
  if (keys.length === 0) {
    document.root = value;
    return;
  }
  const parent = openParent(document, keys);
  if (adding && Array.isArray(parent)) parent.splice(keys.at(-1) as number, 0, value);
  else putChecked(parent, keys, value);
}

function drop(document: Document, keys: Keys): void {
  const key = keys.at(-1);
  if (key === undefined) throw new PathError("refused", "The data itself cannot be removed");
  const parent = openParent(document, keys);
  checkDroppable(parent, key, keys, keys.length - 1);
  store(parent, key, REMOVED);
}

/** What is wrong with an operation, which may have come from any JSON. */
function faultOf(operation: PatchOperation): string | undefined {
  if (!OPS.includes(operation?.op)) return '"op" must be add, remove, replace, move, copy or test';
  if (typeof operation.path !== "string") return '"path" must be a JSON Pointer';
  if (operation.op === "move" || operation.op === "copy") {
    return typeof operation.from === "string" ? undefined : '"from" must be a JSON Pointer';
  }
  return operation.op === "remove" || "value" in operation ? undefined : '"value" is missing';
}

function perform(document: Document, operation: PatchOperation): void {
  const fault = faultOf(operation);
  if (fault) throw new PathError("syntax", fault);
  const { op, path } = operation;
  if (op === "add" || op === "replace") {
    assign(document, path, operation.value, op === "add");
    return;
  }
  const { keys, value } = locate(document.root, op === "move" || op === "copy" ? operation.from : path);
  if (op === "remove") drop(document, keys);
  else if (op === "test") {
    if (!equals(value, operation.value)) {
      throw errorAt("refused", keys, () => `The test does not hold: ${place(keys, keys.length)} has another value`);
    }
  } else if (op === "copy") {
    release(document.drafts, value);
    assign(document, path, value, true);
  } else if (op === "move" && path !== operation.from) {
    if (path.startsWith(`${operation.from}/`)) {
      throw errorAt("refused", keys, () => `Cannot move ${place(keys, keys.length)} into itself`);
    }
    drop(document, keys);
    assign(document, path, value, true);
  }
}

/**
 * Applies a JSON Patch (RFC 6902) and returns a copy that shares the untouched branches. It is all or nothing: when
 * an operation fails, a `PathError` names it, and the data is as it was.
 *
 * @example
 * ```ts
 * import { applyPatch } from "typath/tree";
 *
 * const next = applyPatch({ tags: ["a"] }, [{ op: "add", path: "/tags/-", value: "b" }]); // => { tags: ["a", "b"] }
 * ```
 */
export function applyPatch(data: unknown, patch: readonly PatchOperation[]): unknown {
  if (!Array.isArray(patch)) {
    throw new PathError("syntax", `A JSON Patch is an array of operations, not ${nameKind(kindOf(patch))}`);
  }
  const document: Document = { root: data, drafts: new Set() };
  for (const [index, operation] of patch.entries()) {
    try {
      perform(document, operation);
    } catch (error) {
      if (!(error instanceof PathError)) throw error;
      const { code, message, path, keys, position } = error;
      throw new PathError(code, `Operation ${index} of the patch failed. ${message}`, path, keys, position);
    }
  }
  return document.root;
}
