import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { nameOf, nodesIn, textOf } from "../compiler/nodes.js";
import { gather, keep, type Task } from "../task.js";
import { callAt } from "./call.js";
import { type Use, useBy, usesIn } from "./expected.js";
import { markerOf } from "./markers.js";
import { boundOf, MAX_DEPTH, referenceAt, type Scope, scopeInside, typeOf, typeParametersOf } from "./meaning.js";
import { mentionsOf } from "./mentions.js";
import { above, below, type Climb, precedersOf, usesOf } from "./uses.js";

// Their second argument names members of the first.
const SIFTING = ["Exclude", "Extract"];

/** Every way in which the literal at or below a written type is checked as a path. `scope` is that type's. */
export function* usesOfType(node: Node, climb: Climb, scope?: Scope): Task<Use[]> {
  const { compiler } = climb;
  const { ast } = compiler;
  const { parent } = node;
  const onward = { ...climb, depth: climb.depth + 1 };
  if (climb.depth > MAX_DEPTH) return [];

  if (ast.isUnionTypeNode(parent) || ast.isParenthesizedTypeNode(parent) || ast.isTypeOperatorNode(parent)) {
    return yield* usesOfType(parent, climb, scope);
  }
  if (ast.isTupleTypeNode(parent)) {
    const before = precedersOf(parent.elements, node);
    return yield* usesOfType(parent, above(climb, { kind: "element", before }), scope);
  }
  if (ast.isTemplateLiteralTypeSpan(parent)) {
    return yield* usesOfType(parent.parent, above(climb, { kind: "hole", span: parent }), scope);
  }
  if (ast.isIndexedAccessTypeNode(parent) && parent.objectType === node) {
    // `(typeof PATHS)[number]` and `(typeof PATHS)[keyof typeof PATHS]` stand for each of the paths.
    const [step] = climb.steps;
    const isEach = (step?.kind === "element" || step?.kind === "property") && !ast.isLiteralTypeNode(parent.indexType);
    return isEach ? yield* usesOfType(parent, below(climb), scope) : [];
  }
  if (ast.isTypeParameterDeclaration(parent)) {
    // The constraint or the default of a type parameter goes wherever the parameter does.
    return yield* usesOfParameter(parent, parent.default === node, onward, scope);
  }
  if (ast.isTypeAliasDeclaration(parent) && !scope) {
    const mentions = yield* mentionsOf(compiler, parent.name, climb.reach);
    return yield* gather(mentions, (mention) => usesOfType(mention.parent, onward));
  }
  // Literal types of properties are mostly tags, and too many to follow at each keystroke.
  const isMember = ast.isPropertySignature(parent) && climb.reach === "program";
  const isVariable = ast.isVariableDeclaration(parent) || ast.isParameter(parent) || isMember;
  if (isVariable && !scope && ast.isIdentifier(parent.name)) {
    const uses = yield* gather(yield* mentionsOf(compiler, parent.name, climb.reach), (one) => usesOf(one, onward));
    return uses.map((use) => ({ ...use, isDeclared: true }));
  }
  const index = Array.from<Node>((parent as ts.NodeWithTypeArguments).typeArguments ?? []).indexOf(node);
  return index < 0 ? [] : yield* usesAsTypeArgument(parent, index, onward, scope);
}

function* usesAsTypeArgument(owner: Node, index: number, climb: Climb, scope: Scope | undefined): Task<Use[]> {
  const { compiler, steps } = climb;
  const { ast } = compiler;
  const reference = yield* referenceAt(compiler, owner, scope);
  if (!reference) {
    const call = ast.isCallExpression(owner) || ast.isNewExpression(owner) ? yield* callAt(compiler, owner) : undefined;
    const generic =
      call && (ast.isConstructorDeclaration(call.declaration) ? call.declaration.parent : call.declaration);
    return yield* usesOfParameter(generic && typeParametersOf(generic)[index], true, climb, call?.scope);
  }
  const { declarations, given } = reference;
  const marker = markerOf(ast, declarations);
  if (marker) return marker.isArgument && index === 1 ? useBy(marker, given[0], steps) : [];
  return yield* gather(declarations, (declaration) =>
    given[0] && index === 1 && SIFTING.includes(textOf(ast, nameOf(ast, declaration)) ?? "")
      ? usesIn(compiler, given[0], steps)
      : usesOfParameter(typeParametersOf(declaration)[index], true, climb, scopeInside(compiler, declaration, given)),
  );
}

/** The uses of what stands for a type parameter: by the parameter's constraint, or else where it is mentioned. */
function* usesOfParameter(
  parameter: ts.TypeParameterDeclaration | undefined,
  isArgument: boolean,
  climb: Climb,
  scope: Scope | undefined,
): Task<Use[]> {
  const { compiler } = climb;
  const { ast } = compiler;
  if (!parameter) return [];
  const constrained = isArgument ? yield* usesIn(compiler, { node: parameter.constraint, scope }, climb.steps) : [];
  // What the compiler's own library declares leads to no path, and some of it is huge.
  if (constrained.length > 0 || (yield* compiler.isDefaultLibrary(parameter.getSourceFile()))) return constrained;
  const mentions = nodesIn(
    parameter.parent,
    (node) => ast.isTypeReferenceNode(node) && textOf(ast, node.typeName) === parameter.name.text,
  );
  const uses = yield* gather(mentions, (mention) => usesOfType(mention, climb, scope));
  return yield* keep(uses, (use) => hasData(compiler, use));
}

/** Not so the `Get<Given, P>` of a function that is yet to be called, and may be given anything. */
function* hasData(compiler: Compiler, { data }: Use): Task<boolean> {
  const type = yield* typeOf(compiler, data);
  if (!data.scope || !(type.flags & compiler.TypeFlags.TypeParameter) || (yield* boundOf(compiler, type, data.scope)))
    return true;
  const constraint = yield* compiler.constraintOf(type);
  return !!constraint && !(constraint.flags & compiler.TypeFlags.Unknown);
}
