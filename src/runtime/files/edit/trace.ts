import { fromPointer } from "../../path/pointer.js";
import type { PatchOperation } from "../../tree/to-patch.js";
import { isTable } from "../formats/values.js";

type Key = string | number;

/**
 * What a patch did to one value's entries. The result alone does not tell which of two equal items went, or that a key
 * was renamed.
 */
export interface Trace {
  /** The key or index at which the value stood; undefined for a new one. */
  from?: Key;
  /** The value that stood there. Undefined once it is replaced: below that, only the result counts. */
  old?: unknown;
  /** What now stands at each index or key, once an operation has gone there. */
  children?: Trace[] | Map<string, Trace> | undefined;
  /** The keys and indexes, as they were, that the patch removes by name. */
  removed?: Set<Key | undefined>;
}

function childrenOf(trace: Trace | undefined): Trace["children"] {
  if (!trace || trace.children) return trace?.children;
  const { old } = trace;
  if (Array.isArray(old)) trace.children = old.map((item, from) => ({ from, old: item }));
  else if (isTable(old)) trace.children = new Map(Object.keys(old).map((from) => [from, { from, old: old[from] }]));
  return trace.children;
}

function childAt(trace: Trace | undefined, key: string): Trace | undefined {
  const children = childrenOf(trace);
  return children instanceof Map ? children.get(key) : children?.[Number(key)];
}

function parentOf(root: Trace, pointer: string): [parent: Trace | undefined, key: string | undefined] {
  const keys = fromPointer(pointer);
  const key = keys.pop();
  return [keys.reduce<Trace | undefined>(childAt, root), key];
}

function take(parent: Trace | undefined, key: string): Trace | undefined {
  const child = childAt(parent, key);
  if (parent?.children instanceof Map) parent.children.delete(key);
  else parent?.children?.splice(Number(key), 1);
  return child;
}

function follow(root: Trace, operation: PatchOperation): void {
  const { op, path } = operation;
  if (op === "test" || (op === "move" && operation.from === path)) return;
  const [source, sourceKey] = op === "move" ? parentOf(root, operation.from) : [];
  const moved = take(source, sourceKey as string);
  const [parent, key] = parentOf(root, path);
  const children = key === undefined ? undefined : childrenOf(parent);
  const present = key === undefined ? root : childAt(parent, key);
  if (op === "remove") {
    if (parent) parent.removed = (parent.removed ?? new Set()).add(take(parent, key as string)?.from);
  } else if (Array.isArray(children) && op !== "replace") {
    children.splice(key === "-" ? children.length : Number(key), 0, {});
  } else if (present) Object.assign(present, { old: undefined, children: undefined });
  // A move within one table renames the key, which keeps its place and its comments.
  else if (children instanceof Map) children.set(key as string, (source === parent && moved) || {});
}

/** Follows a patch that is known to apply to `value`. */
export function tracePatch(value: unknown, patch: readonly PatchOperation[]): Trace {
  const root: Trace = { old: value };
  for (const operation of patch) follow(root, operation);
  return root;
}
