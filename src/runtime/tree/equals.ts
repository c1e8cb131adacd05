import { isContainer } from "../value/shape.js";
import { descend, type Trail } from "./descend.js";
import { isField, sameShape, shapeOf } from "./shape.js";

type Collection = Map<unknown, unknown> | Set<unknown>;

function equalBelow(left: unknown, right: unknown, key: string | number, trail: Trail): boolean {
  trail.keys.push(key);
  const equal = equalAt(left, right, trail);
  trail.keys.pop();
  return equal;
}

// Entries pair up by key. Those under an object that only one side has are searched for, in any order.
function equalEntries(left: Collection, right: Collection, trail: Trail): boolean {
  // Reversed, so that entries which come in the same order are found, and taken out, at the cheap end.
  const spare = [...right.entries()].filter(([key]) => !left.has(key)).reverse();
  for (const [key, value] of left.entries()) {
    const label = typeof key === "string" || typeof key === "number" ? key : "?";
    if (right.has(key)) {
      if (right instanceof Map && !equalBelow(value, right.get(key), label, trail)) return false;
      continue;
    }
    const match = spare.findLastIndex(
      (entry) =>
        equalBelow(key, entry[0], label, trail) && (left instanceof Set || equalBelow(value, entry[1], label, trail)),
    );
    if (match < 0) return false;
    spare.splice(match, 1);
  }
  return true;
}

// What stands for a leaf object's hidden state. One that shows none (a Promise) equals only itself.
function stateOf(leaf: object): unknown {
  if (leaf instanceof Date) return +leaf;
  if (leaf instanceof ArrayBuffer) return new Uint8Array(leaf).join();
  if (leaf instanceof DataView) return new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength).join();
  return leaf.toString === Object.prototype.toString ? leaf : `${leaf}`;
}

// A class that names its kind, but has no text, keeps its state in its fields if it has any.
function hasOnlyFields(leaf: object): boolean {
  return leaf.toString === Object.prototype.toString && Object.keys(leaf).length > 0;
}

/** `equals` for two values that stand at the end of `trail`. */
export function equalAt(left: unknown, right: unknown, trail: Trail): boolean {
  if (left === right) return true;
  if (!isContainer(left) || !isContainer(right)) return Object.is(left, right);
  const shape = shapeOf(left);
  if (!sameShape(shape, left, right)) return false;
  const collection = left instanceof Map || left instanceof Set;
  const list = shape === "array" || (ArrayBuffer.isView(left) && "length" in left);
  if (shape === "leaf" && !collection && !list && !hasOnlyFields(left)) {
    if (!Object.is(stateOf(left), stateOf(right))) return false;
    // An error's `code` tells it from another with the same message.
    if (!(left instanceof Error)) return true;
  }
  descend(trail.left, left, trail.keys);
  descend(trail.right, right, trail.keys);
  if (collection) return left.size === right.size && equalEntries(left, right as unknown as Collection, trail);
  if (list) {
    if (left.length !== right.length) return false;
    for (let index = 0; index < (left.length as number); index++) {
      if (!equalBelow(left[index], right[index], index, trail)) return false;
    }
    return true;
  }
  // An error does not list these two among its keys.
  if (
    shape === "leaf" &&
    left instanceof Error &&
    !["cause", "errors"].every((key) => isField(left, key) || equalBelow(left[key], right[key], key, trail))
  ) {
    return false;
  }
  const keys = Object.keys(left);
  const others = Object.keys(right);
  return (
    keys.length === others.length &&
    keys.every(
      (key, index) => (key === others[index] || isField(right, key)) && equalBelow(left[key], right[key], key, trail),
    )
  );
}

/**
 * Whether two values hold the same data, whatever the order of their keys. `NaN` equals `NaN` and `0` equals `-0`;
 * dates compare by time, `Map`s and `Set`s by content, and instances by class and own fields.
 *
 * @example
 * ```ts
 * import { equals } from "typath/tree";
 *
 * const same = equals({ at: new Date(0), tags: ["a"] }, { tags: ["a"], at: new Date(0) }); // => true
 * ```
 */
export function equals(left: unknown, right: unknown): boolean {
  return left === right || equalAt(left, right, { keys: [], left: [], right: [] });
}
