import type ts from "typescript";
import { type Compiler, literalOf, type Type } from "../compiler/compiler.js";
import { nameOf, textOf } from "../compiler/nodes.js";
import { boundOf, MAX_DEPTH, type Meaning, type Scope } from "../context/meaning.js";
import { gather, type Task } from "../task.js";

/** One member of the type that a path has reached, with what its type parameters stand for. */
export interface Value {
  type: Type;
  scope: Scope | undefined;
}

// While their first argument is a type parameter these have no keys of their own, and they go by that argument's.
const TRANSPARENT = ["Partial", "Required", "Readonly", "NonNullable", "Pick", "Omit", "Exclude", "Extract"];

/** A mapped type may have no keys while its source is a type parameter. */
export function* isKeyless(compiler: Compiler, type: Type): Task<boolean> {
  const { TypeFlags, ObjectFlags } = compiler;
  const isMapped = type.flags & TypeFlags.Object && (type as ts.ObjectType).objectFlags & ObjectFlags.Mapped;
  return !!isMapped && (yield* compiler.propertiesOf(type)).length === 0;
}

/** The members of a type. A type parameter gives way to its argument, or else to its constraint. */
export function* valuesOf(compiler: Compiler, { type, scope }: Meaning & { type: Type }, depth = 0): Task<Value[]> {
  const { ast, TypeFlags } = compiler;
  const within = (type: Type): Task<Value[]> => valuesOf(compiler, { type, scope }, depth + 1);
  if (depth > MAX_DEPTH) return [];
  if (type.flags & TypeFlags.Union) return yield* gather(yield* compiler.partsOf(type), within);
  if (scope && type.flags & TypeFlags.TypeParameter) {
    const bound = yield* boundOf(compiler, type, scope);
    const given = bound?.type ?? (bound?.node && (yield* compiler.typeFromNode(bound.node)));
    if (given) return yield* valuesOf(compiler, { type: given, scope: bound?.scope }, depth + 1);
  }
  const isComposed = type.flags & (TypeFlags.Object | TypeFlags.Intersection | TypeFlags.Conditional);
  if (isComposed && (scope || (yield* isKeyless(compiler, type)))) {
    const alias = yield* compiler.aliasOf(type);
    const [source] = alias?.given ?? [];
    const [declaration] = alias && source ? yield* compiler.declarationsOf(alias.symbol) : [];
    const isTransparent = declaration && TRANSPARENT.includes(textOf(ast, nameOf(ast, declaration)) ?? "");
    if (source && isTransparent && source.flags & TypeFlags.Instantiable) return yield* within(source);
  }
  if (type.flags & TypeFlags.Intersection) {
    const parts = yield* compiler.partsOf(type);
    if (parts.some((part) => part.flags & TypeFlags.Instantiable)) return yield* gather(parts, within);
  }
  if (!(type.flags & TypeFlags.InstantiableNonPrimitive)) return [{ type, scope }];
  const constraint = yield* compiler.constraintOf(type);
  return constraint && constraint !== type ? yield* within(constraint) : [{ type, scope }];
}

/** The values of a type's literal members. */
export function* literalsOf(compiler: Compiler, meaning: Meaning & { type: Type }): Task<(string | number)[]> {
  return (yield* valuesOf(compiler, meaning)).flatMap(({ type }) => literalOf(compiler, type) ?? []);
}
