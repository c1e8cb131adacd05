import { place } from "../path/describe.js";
import { PathError } from "../path/error.js";
import { errorAt } from "../path/format.js";
import { fromPointer } from "../path/pointer.js";
import { owns } from "../path/step.js";
import { REMOVED, store } from "../path/write.js";
import { kindOf, nameKind } from "../value/kind.js";
import { type Container, shapeOf } from "../value/shape.js";
import { type Drafts, draftOf, own, put, release } from "./draft.js";
import { equals } from "./equals.js";
import type { PatchOperation } from "./to-patch.js";

type Keys = (string | number)[];

/** The data so far, and which of its containers are this call's own copies. */
interface Document {
  root: unknown;
  drafts: Drafts;
}

/** Finds a pointer's place, with numbers for the indexes of arrays. `adding` lets the last key be a new one. */
function resolve(root: unknown, pointer: string, adding = false): { keys: Keys; value: unknown } {
  const keys: Keys = fromPointer(pointer);
  let value = root;
  for (let depth = 0; depth < keys.length; depth++) {
    const isNew = adding && depth === keys.length - 1;
    let key = keys[depth] as string | number;
    let lack: string | undefined;
    if (shapeOf(value) === "leaf") lack = `is ${nameKind(kindOf(value))}`;
    else if (Array.isArray(value)) {
      if (key === "-" || /^(0|[1-9]\d{0,14})$/.test(key as string))
        keys[depth] = key = key === "-" ? value.length : +key;
      if (typeof key === "string") lack = "is an array and takes only an index";
      else if (key >= value.length + +isNew) lack = "is too short for this index";
    } else if (!isNew && !owns(value as object, key)) lack = `has no "${key}"`;
    if (lack) {
      throw errorAt(
        "missing",
        keys,
        (path) => `No ${adding ? "place" : "value"} at "${path}": ${place(keys, depth)} ${lack}`,
      );
    }
    value = own(value as object, key);
  }
  return { keys, value };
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
  const { keys } = resolve(document.root, pointer, adding);
  const key = keys.at(-1);
  if (key === undefined) document.root = value;
  else if (adding && typeof key === "number")
    (openParent(document, keys) as unknown as unknown[]).splice(key, 0, value);
  else put(openParent(document, keys), key, value);
}

function drop(document: Document, keys: Keys): void {
  if (keys.length === 0) throw new PathError("refused", "The data itself cannot be removed");
  store(openParent(document, keys), keys.at(-1) as PropertyKey, REMOVED);
}

function checkForm(operation: PatchOperation): void {
  const op = operation?.op;
  const moves = op === "move" || op === "copy";
  let fault: string | undefined;
  if (!moves && !["add", "remove", "replace", "test"].includes(op)) {
    fault = '"op" must be add, remove, replace, move, copy or test';
  } else if (typeof operation.path !== "string") fault = '"path" must be a JSON Pointer';
  else if (moves && typeof operation.from !== "string") fault = '"from" must be a JSON Pointer';
  else if (!moves && op !== "remove" && !("value" in operation)) fault = '"value" is missing';
  if (fault) throw new PathError("syntax", fault);
}

function perform(document: Document, operation: PatchOperation): void {
  checkForm(operation);
  const { op, path } = operation;
  if (op === "add" || op === "replace") {
    assign(document, path, operation.value, op === "add");
    return;
  }
  const { keys, value } = resolve(document.root, op === "move" || op === "copy" ? operation.from : path);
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
