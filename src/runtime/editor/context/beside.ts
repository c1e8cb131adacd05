import type ts from "typescript";
import { type Compiler, declarationsAt, type Node } from "../compiler/compiler.js";
import { annotationOf, textOf } from "../compiler/nodes.js";
import { gather, type Task } from "../task.js";
import { callAt, scopeOfValue } from "./call.js";
import { type Inside, type Use, usesIn } from "./expected.js";
import { MAX_DEPTH, type Scope } from "./meaning.js";

const ANY_ELEMENT: Inside = { kind: "element", before: [] };

/** The uses of a literal that is `steps` below what is assigned to `other`, or compared with it. */
export function* usesBeside(compiler: Compiler, other: Node, steps: readonly Inside[], depth = 0): Task<Use[]> {
  const { ast } = compiler;
  if (depth > MAX_DEPTH) return [];
  if (ast.isParenthesizedExpression(other) || ast.isNonNullExpression(other)) {
    return yield* usesBeside(compiler, other.expression, steps, depth);
  }
  if (ast.isSatisfiesExpression(other)) return yield* usesIn(compiler, { node: other.type }, steps);
  if (ast.isElementAccessExpression(other)) {
    return yield* usesBeside(compiler, other.expression, [ANY_ELEMENT, ...steps], depth);
  }
  if (ast.isCallExpression(other)) {
    const call = yield* callAt(compiler, other);
    return yield* usesIn(compiler, { node: call?.declaration.type, scope: call?.scope }, steps);
  }
  if (!ast.isIdentifier(other) && !ast.isPropertyAccessExpression(other)) return [];
  const scope = ast.isIdentifier(other) ? undefined : scopeOfValue(compiler, other.expression);
  return yield* gather(yield* declarationsAt(compiler, other), (one) => usesAt(compiler, one, scope, steps, depth + 1));
}

/** The same for a declaration: by its annotation, or else by where its value comes from. */
function* usesAt(
  compiler: Compiler,
  declaration: Node,
  scope: Scope | undefined,
  steps: readonly Inside[],
  depth: number,
): Task<Use[]> {
  const { ast } = compiler;
  const { parent, initializer } = declaration as ts.VariableDeclaration;
  const node = annotationOf(ast, declaration);
  if (node) return yield* usesIn(compiler, { node, scope }, steps);
  if (ast.isBindingElement(declaration)) {
    const siblings = Array.from<Node>(declaration.parent.elements);
    const step: Inside = ast.isArrayBindingPattern(parent)
      ? { kind: "element", before: siblings.slice(0, siblings.indexOf(declaration)) }
      : { kind: "property", name: textOf(ast, declaration.propertyName ?? declaration.name) };
    return yield* usesAt(compiler, parent.parent, scope, [step, ...steps], depth);
  }
  const loop = ast.isVariableDeclaration(declaration) && parent.parent;
  if (loop && ast.isForOfStatement(loop)) {
    return yield* usesBeside(compiler, loop.expression, [ANY_ELEMENT, ...steps], depth);
  }
  return initializer ? yield* usesBeside(compiler, initializer, steps, depth) : [];
}
