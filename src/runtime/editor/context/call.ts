import type ts from "typescript";
import { type Compiler, declarationsAt, type Node, type Signature, type Type } from "../compiler/compiler.js";
import { annotationOf } from "../compiler/nodes.js";
import { each, gather, type Task } from "../task.js";
import {
  basesOf,
  bind,
  firstOf,
  MAX_DEPTH,
  type Meaning,
  referenceAt,
  referenceOf,
  type Scope,
  scopeInside,
} from "./meaning.js";

/** The signature that a call, a `new` or a JSX element resolves to. */
export interface Call {
  declaration: ts.SignatureDeclaration;
  /** Without `this`. */
  parameters: readonly ts.ParameterDeclaration[];
  scope: Scope;
}

/** What `sought` is in `concrete`, found where it stands in `generic`. */
function* counterpart(compiler: Compiler, sought: Type, generic: Type, concrete: Type, depth = 0): Task<Type[]> {
  if (generic === sought) return [concrete];
  if (generic === concrete || depth > MAX_DEPTH) return [];
  const inPairs = (left: readonly Type[], right: readonly Type[]): Task<Type[]> =>
    gather(left.slice(0, right.length).entries(), ([index, part]) =>
      counterpart(compiler, sought, part, right[index] as Type, depth + 1),
    );
  const [alias, otherAlias] = yield* each([generic, concrete], compiler.aliasOf);
  if (alias && alias.symbol === otherAlias?.symbol) return yield* inPairs(alias.given, otherAlias.given);
  const [instance, other] = yield* each([generic, concrete], compiler.instanceOf);
  if (instance?.parameters[0] && instance.parameters[0] === other?.parameters[0]) {
    return yield* inPairs(instance.given, other.given);
  }
  return [];
}

/** The scope that the parameters of `signature` show, beside those that were declared. */
function scopeOfParameters(compiler: Compiler, declared: Signature, signature: Signature | undefined): Scope {
  return function* (sought) {
    if (!signature) return undefined;
    const [generics = [], concretes = []] = yield* each([declared, signature], compiler.parameterTypesOf);
    const [type] = yield* gather(generics.slice(0, concretes.length).entries(), ([index, generic]) =>
      counterpart(compiler, sought, generic, concretes[index] as Type),
    );
    return type && { type };
  };
}

/** The scope of a type's members: its own arguments, and those that it hands to its bases and parts. */
export function scopeOfMembers(compiler: Compiler, { node, type, scope }: Meaning, depth = 0): Scope {
  const { ast, TypeFlags } = compiler;
  const within = (meaning: Meaning): Scope => scopeOfMembers(compiler, meaning, depth + 1);
  return function* (sought) {
    if (depth > MAX_DEPTH) return undefined;
    const list = node && ast.isTypeOperatorNode(node) ? node.type : node;
    if (node && list && ast.isArrayTypeNode(list)) {
      const instance = yield* compiler.instanceOf(yield* compiler.typeFromNode(node));
      return yield* bind(instance?.parameters ?? [], [{ node: list.elementType, scope }])(sought);
    }
    const reference = node
      ? yield* referenceAt(compiler, node, scope)
      : type && (yield* referenceOf(compiler, type, scope));
    const scopes = (reference?.declarations ?? []).flatMap((declaration) => {
      const inside = scopeInside(compiler, declaration, reference?.given ?? []);
      const parts = ast.isTypeAliasDeclaration(declaration) ? [declaration.type] : basesOf(declaration);
      return [inside, ...parts.map((node) => within({ node, scope: inside }))];
    });
    if (type && type.flags & TypeFlags.UnionOrIntersection) {
      scopes.push(...(yield* compiler.partsOf(type)).map((type) => within({ type, scope })));
    } else if (type && type.flags & TypeFlags.TypeParameter) {
      scopes.push(within({ type: yield* compiler.constraintOf(type), scope }));
    }
    return yield* firstOf(...scopes)(sought);
  };
}

/** The scope in which an expression's type was made: that of its annotation, its owner, or the call that gave it. */
export function scopeOfValue(compiler: Compiler, value: Node, depth = 0): Scope {
  const { ast } = compiler;
  const within = (node: Node | undefined): Scope | undefined => node && scopeOfValue(compiler, node, depth + 1);
  return function* (sought) {
    if (depth > MAX_DEPTH) return undefined;
    if (ast.isCallExpression(value) || ast.isNewExpression(value)) {
      const call = yield* callAt(compiler, value, depth + 1);
      const returned =
        call?.declaration.type && scopeOfMembers(compiler, { node: call.declaration.type, scope: call.scope });
      return yield* firstOf(returned, call?.scope)(sought);
    }
    const isNamed = ast.isIdentifier(value) || ast.isPropertyAccessExpression(value);
    let [declaration] = isNamed ? yield* declarationsAt(compiler, value) : [];
    while (declaration && ast.isBindingElement(declaration)) declaration = declaration.parent.parent;
    const owner = within((value as ts.PropertyAccessExpression).expression);
    const annotation = declaration && annotationOf(ast, declaration);
    const initializer = (declaration as ts.VariableDeclaration | undefined)?.initializer;
    return yield* firstOf(
      annotation ? scopeOfMembers(compiler, { node: annotation, scope: owner }) : within(initializer),
      scopeOfMembers(compiler, { type: yield* compiler.typeAt(value) }),
      owner,
    )(sought);
  };
}

/** The scope in which `this` is the receiver of a method. */
function scopeOfThis(compiler: Compiler, callee: Node): Scope {
  return function* (sought) {
    const isThis = (sought as { isThisType?: boolean }).isThisType;
    if (!isThis || !compiler.ast.isPropertyAccessExpression(callee)) return undefined;
    return { type: yield* compiler.typeAt(callee.expression) };
  };
}

export function* callAt(compiler: Compiler, node: Node, depth = 0): Task<Call | undefined> {
  const signature = yield* compiler.resolvedSignatureAt(node);
  const declaration = signature && ((yield* compiler.declarationOf(signature)) as ts.SignatureDeclaration | undefined);
  if (!signature || !declaration?.parameters) return undefined;
  const { expression, tagName, typeArguments } = node as ts.CallExpression & ts.JsxOpeningElement;

  const scope: Scope = function* (sought) {
    const declared = yield* compiler.declaredSignatureOf(declaration);
    if (!declared) return undefined;
    const own = yield* compiler.typeParametersOf(declared);
    const index = own.indexOf(sought);
    // An inherited constructor has the type parameters of the base class, but the arguments of the derived one.
    if (index >= 0 && (!compiler.ast.isConstructorDeclaration(declaration) || (yield* isOwn(signature, own)))) {
      const type = (yield* compiler.typeArgumentsOf(signature))[index];
      return type && { type, node: typeArguments?.[index] };
    }
    const callee = expression ?? tagName;
    const known = yield* firstOf(
      scopeOfThis(compiler, callee),
      scopeOfParameters(compiler, declared, signature),
      scopeOfParameters(compiler, declared, own.length > 0 ? yield* compiler.genericOf(signature) : undefined),
    )(sought);
    // A union of strings may be paths, which only its written form can tell.
    const isSettled = known?.type && !(known.type.flags & (compiler.TypeFlags.Union | compiler.TypeFlags.StringLike));
    const traced = isSettled ? undefined : yield* scopeOfValue(compiler, callee, depth)(sought);
    return known ? { ...(traced?.node && traced), type: known.type } : traced;
  };
  function* isOwn(resolved: Signature, own: readonly Type[]): Task<boolean> {
    const generic = yield* compiler.genericOf(resolved);
    return !!generic && (yield* compiler.typeParametersOf(generic))[0] === own[0];
  }

  const parameters = Array.from(declaration.parameters).filter(({ name }) => name?.getText() !== "this");
  return { declaration, parameters, scope };
}
