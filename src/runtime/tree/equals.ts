import { isDate, isError, isSet, tagOf } from "../value/built-in.js";
import { isWebContainer, type Keyed } from "../value/keyed.js";
import { dataOf, isDocument } from "../value/model.js";
import { isField } from "../value/property.js";
import { type Container, isContainer, sameShape, shapeOf } from "../value/shape.js";
import { descend, labelOf, type Trail } from "./descend.js";

type Collection = ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>;

function equalBelow(left: unknown, right: unknown, key: unknown, trail: Trail): boolean {
  trail.keys.push(labelOf(key));
  const equal = equalAt(left, right, trail);
  trail.keys.pop();
  return equal;
}

function enter(left: object, right: object, trail: Trail): void {
  descend(trail.left, left, trail.keys);
  descend(trail.right, right, trail.keys);
}

// Entries pair up by key. Those under an object that only one side has are searched for, in any order.
function equalEntries(left: Collection, right: Collection, trail: Trail): boolean {
  if (left.size !== right.size) return false;
  // Reversed, so that entries which come in the same order are found, and taken out, at the cheap end.
  const spare = [...right.entries()].filter(([key]) => !left.has(key)).reverse();
  for (const [key, value] of left.entries()) {
    if (right.has(key)) {
      if ("get" in right && !equalBelow(value, right.get(key), key, trail)) return false;
      continue;
    }
    // A Set's entry holds its member twice.
    const match = spare.findLastIndex(
      ([otherKey, otherValue]) =>
        equalBelow(key, otherKey, key, trail) && (!("get" in right) || equalBelow(value, otherValue, key, trail)),
    );
    if (match < 0) return false;
    spare.splice(match, 1);
  }
  return true;
}

/** A keyed container as a Map. Where a key may repeat, its value is the list of all that it has. */
function contentsOf(container: Keyed): Collection {
  if (!isWebContainer(container)) return container;
  const lists = new Map<unknown, unknown[]>();
  for (const key of container.keys()) lists.set(key, []);
  for (const [key, value] of container) lists.get(key)?.push(value);
  return lists;
}

function equalLists(left: ArrayLike<unknown>, right: ArrayLike<unknown>, trail: Trail): boolean {
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) {
    if (!equalBelow(left[index], right[index], index, trail)) return false;
  }
  return true;
}

/** Whether two objects have equal values under the same keys. `keysOf` says which keys count. */
function equalFields(
  left: Container,
  right: Container,
  trail: Trail,
  keysOf: (object: object) => PropertyKey[],
): boolean {
  const keys = keysOf(left);
  const others = keysOf(right);
  return (
    keys.length === others.length &&
    keys.every(
      (key, index) => (key === others[index] || isField(right, key)) && equalBelow(left[key], right[key], key, trail),
    )
  );
}

function symbolsOf(object: object): symbol[] {
  return Object.getOwnPropertySymbols(object).filter((symbol) => isField(object, symbol));
}

/** Whether two instances of one class agree in the state that their string keys do not show. */
export function equalHidden(left: Container, right: Container, trail: Trail): boolean {
  enter(left, right, trail);
  const showsFields = [left, right].some((side) => Object.keys(side).length + symbolsOf(side).length > 0);
  return showsFields ? equalFields(left, right, trail, symbolsOf) : equalJson(left, right, trail);
}

function equalJson(left: Container, right: Container, trail: Trail): boolean {
  if (typeof left.toJSON !== "function" || typeof right.toJSON !== "function") return false;
  const json = left.toJSON();
  return json !== left && equalBelow(json, right.toJSON(), "toJSON()", trail);
}

/** A primitive that stands for a built-in's hidden state; undefined where it shows none, as a Promise does. */
function stateOf(leaf: object): unknown {
  const tag = tagOf(leaf);
  if (tag === "ArrayBuffer") return new Uint8Array(leaf as ArrayBuffer).join();
  if (ArrayBuffer.isView(leaf)) return new Uint8Array(leaf.buffer, leaf.byteOffset, leaf.byteLength).join();
  const text = `${leaf}`;
  return text === `[object ${tag}]` ? undefined : text;
}

/** Compares two objects of one class that names its own kind. */
function equalBuiltIns(left: Container, right: Container, trail: Trail): boolean {
  if (isSet(left)) return equalEntries(left, right as never, trail);
  if (ArrayBuffer.isView(left) && "length" in left) return equalLists(left as never, right as never, trail);
  const state = stateOf(left);
  if (!Object.is(state, stateOf(right))) return false;
  if (isError(left)) {
    // An error's `code` tells it from another with the same message. It does not list these two among its keys.
    const unlisted = ["cause", "errors"].filter((key) => !isField(left, key));
    return (
      unlisted.every((key) => equalBelow(left[key], right[key], key, trail)) &&
      equalFields(left, right, trail, Object.keys)
    );
  }
  if (state !== undefined) return true;
  // A class of the user's keeps its state in its fields. The symbols of a Blob or a Request are the runtime's own.
  if (Object.keys(left).length === 0) return equalJson(left, right, trail);
  return equalFields(left, right, trail, Object.keys) && equalHidden(left, right, trail);
}

/** `equals` for two values that stand at the end of `trail`. */
export function equalAt(left: unknown, right: unknown, trail: Trail): boolean {
  if (left === right) return true;
  if (!isContainer(left) || !isContainer(right)) return Object.is(left, right);
  const shape = shapeOf(left);
  if (!sameShape(shape, left, right)) return false;
  // A date is as flat as a number, and may stand at any depth.
  if (shape === "leaf" && isDate(left)) return Object.is(+left, +right);
  enter(left, right, trail);
  if (shape === "array") return equalLists(left as never, right as never, trail);
  if (shape === "map") return equalEntries(contentsOf(left as never), contentsOf(right as never), trail);
  if (shape === "leaf") return equalBuiltIns(left, right, trail);
  if (shape === "instance" && isDocument(left)) return equalFields(dataOf(left), dataOf(right), trail, Object.keys);
  return equalFields(left, right, trail, Object.keys) && (shape === "object" || equalHidden(left, right, trail));
}

/**
 * Whether two values hold the same data, whatever the order of their keys. `NaN` equals `NaN` and `0` equals `-0`;
 * dates compare by time, `Map`s and `Set`s by content, and instances by class and own fields, symbol-keyed ones too.
 * An instance without fields compares by what its `toJSON` gives, or else equals only itself.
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
