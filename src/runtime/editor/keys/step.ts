import type { Key } from "../../query/plan.js";
import { type Compiler, literalOf, type Name, type Node, type Type } from "../compiler/compiler.js";
import { each, gather, keep, type Task } from "../task.js";
import { shapeOf } from "./shape.js";
import { literalsOf, type Value } from "./values.js";

/** What a key finds in one member of its parent. */
export interface Child extends Value {
  /** Absent for an element, an entry, and whatever an index signature or an unknown parent holds. */
  property?: Name | undefined;
  /** The index signature that takes the key. */
  signature?: Node | undefined;
}

const INDEX = /^(?:0|[1-9]\d*)$/;

function* childOfProperty(compiler: Compiler, { scope }: Value, property: Name): Task<Child> {
  return { type: yield* compiler.typeOfSymbol(property), scope, property };
}

function* takes(compiler: Compiler, keys: Type, key: Key): Task<boolean> {
  const { TypeFlags } = compiler;
  if (
    keys.flags &
    (TypeFlags.String | TypeFlags.Any | TypeFlags.Unknown | (TypeFlags.Instantiable & ~TypeFlags.StringLike))
  ) {
    return true;
  }
  if (keys.flags & TypeFlags.Number) return `${Number(key)}` === `${key}`;
  if (typeof key === "number") return (yield* literalsOf(compiler, { type: keys })).includes(key);
  return yield* compiler.acceptsKey(keys, key);
}

/** What is one key below a value. Twin of the type `Step`, for a checker's types. */
export function* step(compiler: Compiler, parent: Value, key: Key): Task<Child[]> {
  const { type, scope } = parent;
  const shape = yield* shapeOf(compiler, type);
  if (shape.kind === "map") return (yield* takes(compiler, shape.key, key)) ? [{ type: shape.value, scope }] : [];
  if (!("properties" in shape)) return shape.kind === "open" ? [{ type, scope: undefined }] : [];

  const length = shape.kind === "array" ? shape.properties.get("length") : undefined;
  const count = length && literalOf(compiler, yield* compiler.typeOfSymbol(length));
  const isTuple = typeof count === "number";
  const property = shape.properties.get(`${isTuple && typeof key === "number" && key < 0 ? key + count : key}`);
  if (property) return [yield* childOfProperty(compiler, parent, property)];
  if (isTuple) return [];
  const signatures = yield* keep(yield* compiler.indexSignaturesOf(type), (one) => takes(compiler, one.key, key));
  return signatures.map(({ value, declaration }) => ({ type: value, scope, signature: declaration }));
}

/** All that a wildcard finds in a value. */
export function* childrenOf(compiler: Compiler, parent: Value): Task<Child[]> {
  const { type, scope } = parent;
  const shape = yield* shapeOf(compiler, type);
  if (shape.kind === "map") return [{ type: shape.value, scope }];
  if (!("properties" in shape)) return shape.kind === "open" ? [{ type, scope: undefined }] : [];
  const signatures = (yield* compiler.indexSignaturesOf(type)).map(({ value }) => ({ type: value, scope }));
  const properties = shape.kind === "array" ? [] : shape.properties.values();
  return [...signatures, ...(yield* each(properties, (property) => childOfProperty(compiler, parent, property)))];
}

/** The keys worth offering below some values. Twin of the type `KeysOf`. */
export function* keysOf(compiler: Compiler, parents: readonly Value[]): Task<Key[]> {
  const keys = yield* gather(parents, function* ({ type, scope }): Task<Key[]> {
    const shape = yield* shapeOf(compiler, type);
    if (shape.kind === "map") return yield* literalsOf(compiler, { type: shape.key, scope });
    if (!("properties" in shape)) return [];
    const names = [...shape.properties.keys()];
    if (shape.kind === "record") return names;
    const first = (yield* step(compiler, { type, scope }, 0)).length > 0 ? [0] : [];
    return [...first, ...names.map((name) => (INDEX.test(name) ? Number(name) : name))];
  });
  return [...new Set(keys)];
}
