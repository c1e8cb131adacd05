import type { Compiler, Node, Type } from "../compiler/compiler.js";
import { nameOf, nodesIn, textOf } from "../compiler/nodes.js";
import { scopeOfMembers } from "../context/call.js";
import { bind, boundOf, type Meaning, referenceAt, type Scope, typeOf, typeParametersOf } from "../context/meaning.js";
import { each, type Task } from "../task.js";
import type { Value } from "./values.js";

/** A part of a pattern, and the type that stands there, if any does. */
type Pair = [pattern: Node | undefined, type: Type | undefined];

/** If a value extends the pattern of a conditional type, the scope in which each `infer` stands for its part. */
export function* match(compiler: Compiler, pattern: Node, value: Value, outer: Scope): Task<Scope | undefined> {
  const { ast } = compiler;
  if (ast.isInferTypeNode(pattern)) return bind([yield* compiler.typeFromNode(pattern)], [value], outer);
  if (!infers(compiler, pattern)) {
    const target = yield* compiler.typeFromNode(pattern);
    const bound = yield* boundOf(compiler, target, outer);
    return (yield* compiler.isAssignable(value.type, bound ? yield* typeOf(compiler, bound) : target))
      ? outer
      : undefined;
  }
  const pairs = yield* pairsOf(compiler, pattern, value.type);
  let scope = pairs.length > 0 ? outer : undefined;
  for (const [part, type] of pairs) {
    if (part) scope = scope && type && (yield* match(compiler, part, { type, scope: value.scope }, scope));
  }
  return scope;
}

function infers({ ast }: Compiler, pattern: Node): boolean {
  return nodesIn(pattern, ast.isInferTypeNode).length > 0;
}

function* pairsOf(compiler: Compiler, pattern: Node, type: Type): Task<Pair[]> {
  const { ast } = compiler;
  if (ast.isParenthesizedTypeNode(pattern) || ast.isTypeOperatorNode(pattern)) return [[pattern.type, type]];
  if (ast.isArrayTypeNode(pattern)) {
    const [element] = (yield* compiler.isList(type)) ? yield* compiler.indexSignaturesOf(type) : [];
    return [[pattern.elementType, element?.value]];
  }
  if (ast.isFunctionTypeNode(pattern)) {
    const signature = (yield* compiler.callSignaturesOf(type)).at(-1);
    return [[pattern.type, signature && (yield* compiler.returnTypeOf(signature))]];
  }
  if (ast.isTypeLiteralNode(pattern)) {
    const properties = yield* compiler.propertiesOf(type);
    return yield* each(Array.from(pattern.members).filter(ast.isPropertySignature), function* (member): Task<Pair> {
      const property = properties.find(({ name }) => name === textOf(ast, nameOf(ast, member)));
      return [member.type, property && (yield* compiler.typeOfSymbol(property))];
    });
  }
  const { declarations: [named] = [], given = [] } = (yield* referenceAt(compiler, pattern, undefined)) ?? {};
  return yield* each(named ? typeParametersOf(named).entries() : [], function* ([index, parameter]): Task<Pair> {
    const argument = yield* scopeOfMembers(compiler, { type })(yield* compiler.typeAt(parameter));
    const part = given[index]?.node;
    return [part && infers(compiler, part) ? part : undefined, argument && (yield* settled(compiler, argument))];
  });
}

/** The type of an argument that a base class was handed through its type parameters. */
function* settled(compiler: Compiler, meaning: Meaning): Task<Type> {
  const type = yield* typeOf(compiler, meaning);
  const bound = yield* boundOf(compiler, type, meaning.scope);
  return bound ? yield* settled(compiler, bound) : type;
}
