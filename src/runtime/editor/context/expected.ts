import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { annotationOf, nameOf, textOf } from "../compiler/nodes.js";
import { gather, type Task } from "../task.js";
import { type Grammar, type Marker, markerOf } from "./markers.js";
import { basesOf, MAX_DEPTH, type Meaning, type Reference, referenceAt, referenceOf, scopeInside } from "./meaning.js";

/** One step from a value down to a literal inside it. */
export type Inside =
  // A loose element has been moved, so it is one path of a list, and no key of an array path.
  | { kind: "element"; before: readonly Node[]; isLoose?: boolean }
  | { kind: "property"; name: string | undefined }
  | { kind: "key"; name?: string | undefined }
  | { kind: "result" }
  | { kind: "hole"; span: ts.TemplateSpan | ts.TemplateLiteralTypeSpan };

/** That a literal is checked as a path, or as a part of one. */
export interface Use {
  grammar: Grammar;
  data: Meaning;
  isSelective: boolean;
  /** From the path down to the literal: an element of an array path, the holes of templates, or nothing. */
  steps: readonly Inside[];
  /** Whether the literal is in the type of a variable that is used as a path, and not itself the path. */
  isDeclared?: boolean;
}

const LISTS = ["Array", "ReadonlyArray", "Iterable"];
const HOLDING = { one: undefined, list: "element", keys: "key" } as const;

/** The use of a literal that is `steps` below a value that `marker` checks. */
export function useBy(marker: Marker, data: Meaning | undefined, steps: readonly Inside[]): Use[] {
  const holding = HOLDING[marker.holds];
  if (!data || (holding && steps[0]?.kind !== holding)) return [];
  const below = steps.slice(holding ? 1 : 0);
  const isKey = marker.grammar === "path" && below[0]?.kind === "element" && !below[0].isLoose;
  if (below.slice(isKey ? 1 : 0).some((step) => step.kind !== "hole")) return [];
  return [{ grammar: marker.grammar, data, isSelective: marker.isSelective, steps: below }];
}

/** The position of an element, unless a spread hides it. */
export function positionOf({ ast }: Compiler, before: readonly Node[]): number | undefined {
  return before.some((node) => ast.isSpreadElement(node) || ast.isRestTypeNode(node)) ? undefined : before.length;
}

/** The uses of a literal that stands `steps` below a value of the type `expected`. */
export function* usesIn(compiler: Compiler, expected: Meaning, steps: readonly Inside[], depth = 0): Task<Use[]> {
  const { TypeFlags } = compiler;
  const { node, type, scope } = expected;
  if (depth > MAX_DEPTH) return [];
  const reference = node
    ? yield* referenceAt(compiler, node, scope)
    : type && (yield* referenceOf(compiler, type, scope));
  if (reference) return yield* usesInNamed(compiler, expected, reference, steps, depth + 1);
  if (node) {
    return yield* gather(partsOf(compiler, node, steps), ([node, steps]) =>
      usesIn(compiler, { node, scope }, steps, depth + 1),
    );
  }
  if (!type || !(type.flags & TypeFlags.UnionOrIntersection) || steps.length === 0) return [];
  const objects = (yield* compiler.partsOf(type)).filter((part) => part.flags & TypeFlags.StructuredType);
  return yield* gather(objects, (type) => usesIn(compiler, { type, scope }, steps, depth + 1));
}

function* usesInNamed(
  compiler: Compiler,
  { scope }: Meaning,
  { declarations, given }: Reference,
  steps: readonly Inside[],
  depth: number,
): Task<Use[]> {
  const { ast } = compiler;
  const marker = markerOf(ast, declarations);
  if (marker) return marker.isValue ? useBy(marker, given[0], steps) : [];
  const [first] = declarations;
  const name = textOf(ast, first && nameOf(ast, first)) ?? "";
  if (given[0] && name === "NoInfer") return yield* usesIn(compiler, given[0], steps, depth);
  if (given[0] && LISTS.includes(name)) {
    return steps[0]?.kind === "element" ? yield* usesIn(compiler, given[0], steps.slice(1), depth) : [];
  }
  return yield* gather(declarations, function* (declaration) {
    if (!ast.isTypeParameterDeclaration(declaration)) {
      const inside = scopeInside(compiler, declaration, given, scope);
      return yield* usesIn(compiler, { node: declaration, scope: inside }, steps, depth);
    }
    // `P extends Paths<Row>` says more than what was inferred for `P`.
    const constrained = yield* usesIn(compiler, { node: declaration.constraint, scope }, steps, depth);
    const bound = constrained.length === 0 && scope && (yield* scope(yield* compiler.typeAt(declaration)));
    return bound ? yield* usesIn(compiler, bound, steps, depth) : constrained;
  });
}

type Part = [node: Node | undefined, steps: readonly Inside[]];

/** Where in a written type the literal may stand, and the steps that are left from there. */
function partsOf(compiler: Compiler, node: Node, steps: readonly Inside[]): Part[] {
  const { ast } = compiler;
  const [step, ...rest] = steps;
  const alike = (nodes: Iterable<Node>): Part[] => Array.from(nodes, (part) => [part, steps]);

  if (ast.isUnionTypeNode(node) || ast.isIntersectionTypeNode(node)) return alike(node.types);
  if (ast.isConditionalTypeNode(node)) return alike([node.trueType, node.falseType]);
  if (ast.isParenthesizedTypeNode(node) || ast.isTypeAliasDeclaration(node)) return alike([node.type]);
  if (ast.isOptionalTypeNode(node) || ast.isNamedTupleMember(node)) return alike([node.type]);
  if (ast.isTypeOperatorNode(node)) return node.operator === ast.SyntaxKind.ReadonlyKeyword ? alike([node.type]) : [];
  if (ast.isIndexedAccessTypeNode(node)) return [[node.objectType, [stepOfIndex(compiler, node.indexType), ...steps]]];
  if (!step || step.kind === "hole") return [];

  if (ast.isArrayTypeNode(node)) return step.kind === "element" ? [[node.elementType, rest]] : [];
  if (ast.isFunctionTypeNode(node)) return step.kind === "result" ? [[node.type, rest]] : [];
  if (ast.isTupleTypeNode(node)) return step.kind === "element" ? inTuple(compiler, node, step, rest) : [];
  if (ast.isMappedTypeNode(node)) {
    if (step.kind === "result") return [];
    // `Partial`, `Pick` and their like hand each key on to their source.
    const { type, typeParameter } = node;
    if (type && ast.isIndexedAccessTypeNode(type) && type.indexType.getText() === typeParameter.name.text) {
      return alike([type.objectType]);
    }
    return [[step.kind === "key" ? typeParameter.constraint : type, rest]];
  }
  if (!ast.isTypeLiteralNode(node) && !ast.isInterfaceDeclaration(node) && !ast.isClassDeclaration(node)) return [];
  if (step.kind !== "property") return alike(basesOf(node));
  const members: Node[] = Array.from(node.members as Iterable<Node>);
  const named = members.filter((member) => step.name !== undefined && textOf(ast, nameOf(ast, member)) === step.name);
  if (named.length > 0) return named.map((member) => [annotationOf(ast, member), rest]);
  const signatures = members.filter(ast.isIndexSignatureDeclaration);
  return [...alike(basesOf(node)), ...signatures.map((signature): Part => [signature.type, rest])];
}

function stepOfIndex({ ast }: Compiler, index: Node): Inside {
  if (index.kind === ast.SyntaxKind.NumberKeyword) return { kind: "element", before: [] };
  return { kind: "property", name: ast.isLiteralTypeNode(index) ? textOf(ast, index.literal) : undefined };
}

function inTuple(
  compiler: Compiler,
  tuple: ts.TupleTypeNode,
  step: Extract<Inside, { kind: "element" }>,
  rest: readonly Inside[],
): Part[] {
  const { ast } = compiler;
  const position = positionOf(compiler, step.before) ?? Infinity;
  for (const [index, element] of Array.from(tuple.elements).entries()) {
    const isRest = ast.isRestTypeNode(element) || (ast.isNamedTupleMember(element) && element.dotDotDotToken);
    if (isRest) return [[(element as ts.RestTypeNode).type, [{ ...step, before: step.before.slice(index) }, ...rest]]];
    if (index === position) return [[element, rest]];
  }
  return [];
}
