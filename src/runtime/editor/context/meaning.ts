import type ts from "typescript";
import { type Compiler, declarationsAt, type Node, type Type } from "../compiler/compiler.js";
import { each, type Task } from "../task.js";

/**
 * A type as it is written, as the checker knows it, or both. The written form matters, since `Path<Config, "a">` comes
 * to a union of strings that remembers nothing of `Config`.
 */
export interface Meaning {
  node?: Node | undefined;
  type?: Type | undefined;
  /** Absent where the type parameters stand for themselves, as they do at the path. */
  scope?: Scope | undefined;
}

/** What a declaration's type parameters stand for. No compiler offers to fill them in, so they are looked up when met. */
export type Scope = (generic: Type) => Task<Meaning | undefined>;

/** A bound on the aliases and variables that are followed, any of which may lead back to itself. */
export const MAX_DEPTH = 24;

export function* typeOf(compiler: Compiler, { type, node }: Meaning): Task<Type> {
  return type ?? (yield* compiler.typeFromNode(node as Node));
}

/** A type parameter as it is declared. TypeScript 7 makes a copy of one that a conditional type distributes over. */
export function* asDeclared(compiler: Compiler, type: Type): Task<Type> {
  const symbol = type.flags & compiler.TypeFlags.TypeParameter ? yield* compiler.symbolOfType(type) : undefined;
  const [declaration] = symbol ? yield* compiler.declarationsOf(symbol) : [];
  const isListed = declaration && typeParametersOf(declaration.parent).some((one) => one === declaration);
  return isListed ? yield* compiler.typeAt(declaration) : type;
}

/** What a type stands for, if it is a type parameter that its scope knows. */
export function* boundOf(compiler: Compiler, type: Type, scope: Scope | undefined): Task<Meaning | undefined> {
  if (!scope || !(type.flags & compiler.TypeFlags.TypeParameter)) return undefined;
  const bound = yield* scope(type);
  const declared = bound ? type : yield* asDeclared(compiler, type);
  return declared === type ? bound : yield* scope(declared);
}

/** The scope in which `parameters` stand for `given`. */
export function bind(parameters: readonly Type[], given: readonly (Meaning | undefined)[], outer?: Scope): Scope {
  return function* (generic) {
    return given[parameters.indexOf(generic)] ?? (outer && (yield* outer(generic)));
  };
}

/** The scope that asks each of `scopes` in turn. */
export function firstOf(...scopes: (Scope | undefined)[]): Scope {
  return function* (generic) {
    for (const scope of scopes) {
      const meaning = scope && (yield* scope(generic));
      if (meaning) return meaning;
    }
    return undefined;
  };
}

export function typeParametersOf(declaration: Node): readonly ts.TypeParameterDeclaration[] {
  return (declaration as ts.InterfaceDeclaration).typeParameters ?? [];
}

/** The scope inside an alias, a class or an interface that is given these arguments. */
export function scopeInside(compiler: Compiler, declaration: Node, given: readonly Meaning[], outer?: Scope): Scope {
  const inside: Scope = function* (generic) {
    const parameters = typeParametersOf(declaration);
    const index = (yield* each(parameters, compiler.typeAt)).indexOf(generic);
    const fallback = parameters[index]?.default;
    return given[index] ?? (fallback ? { node: fallback, scope: inside } : outer && (yield* outer(generic)));
  };
  return inside;
}

/** A use of a named type: what it names, and its arguments. */
export interface Reference {
  declarations: readonly Node[];
  given: readonly Meaning[];
}

/** The named type that a node refers to: `Path<…>`, `typath.Path<…>`, `import("typath").Path<…>`, `extends Base<…>`. */
export function* referenceAt(compiler: Compiler, node: Node, scope: Scope | undefined): Task<Reference | undefined> {
  const { ast } = compiler;
  const name = ast.isTypeReferenceNode(node)
    ? node.typeName
    : ast.isImportTypeNode(node)
      ? node.qualifier
      : ast.isExpressionWithTypeArguments(node) && node.expression;
  if (!name) return undefined;
  const given = Array.from((node as ts.NodeWithTypeArguments).typeArguments ?? [], (node) => ({ node, scope }));
  return { declarations: yield* declarationsAt(compiler, name), given };
}

/** The named type that the checker made a type from. An object type without a name counts as its own declaration. */
export function* referenceOf(compiler: Compiler, type: Type, scope: Scope | undefined): Task<Reference | undefined> {
  const alias = yield* compiler.aliasOf(type);
  const symbol = alias?.symbol ?? (yield* compiler.symbolOfType(type));
  if (!symbol) return undefined;
  const given = (alias ?? (yield* compiler.instanceOf(type)))?.given ?? [];
  return { declarations: yield* compiler.declarationsOf(symbol), given: given.map((type) => ({ type, scope })) };
}

/** The types that a class or an interface extends. */
export function basesOf(declaration: Node): Node[] {
  return Array.from((declaration as ts.InterfaceDeclaration).heritageClauses ?? []).flatMap(({ types }) => [...types]);
}
