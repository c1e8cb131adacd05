import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { annotationOf, functionAround, textOf } from "../compiler/nodes.js";
import { gather, type Task } from "../task.js";
import { usesBeside } from "./beside.js";
import { callAt } from "./call.js";
import { type Inside, positionOf, type Use, usesIn } from "./expected.js";
import { dataGivenTo, isDeferred } from "./getter.js";
import { ITERATING, throughArgument, throughMethod } from "./lists.js";
import { MAX_DEPTH } from "./meaning.js";
import { mentionsOf, mentionsOfDefault, type Reach } from "./mentions.js";
import { usesOfType } from "./type-uses.js";
import { Visits } from "./visits.js";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;

/** The way up from a literal to whatever says which type it must have. */
export interface Climb {
  compiler: Compiler;
  reach: Reach;
  /** From where the climb stands, down to the literal. */
  steps: readonly Inside[];
  /** How many names it has followed. */
  depth: number;
  visits?: Visits;
  /** Told of each access that has the literal's text as a plain key. */
  onLookup?: (access: Access) => void;
}

export const above = (climb: Climb, step: Inside): Climb => ({ ...climb, steps: [step, ...climb.steps] });
export const below = (climb: Climb): Climb => ({ ...climb, steps: climb.steps.slice(1) });

function idOfStep(step: Inside): unknown {
  if (step.kind === "element") return [step.isLoose, step.before.length, step.before[0]?.pos];
  return step.kind === "hole" ? step.span.pos : step;
}

export function precedersOf(nodes: Iterable<Node>, node: Node): Node[] {
  const all = Array.from(nodes);
  return all.slice(0, all.indexOf(node));
}

/** The climb from a member of a list to the list. A spread adds to the step that is there. */
function intoList(climb: Climb, members: Iterable<Node>, member: Node): Climb | undefined {
  const before = precedersOf(members, member);
  if (!climb.compiler.ast.isSpreadElement(member)) return above(climb, { kind: "element", before });
  const [step] = climb.steps;
  return step?.kind === "element" ? above(below(climb), { ...step, before: [...before, ...step.before] }) : undefined;
}

/** Every way in which a literal, or the name of an object's key, is checked as a path. */
export function usesOfLiteral(literal: Node, search: Pick<Climb, "compiler" | "reach" | "onLookup">): Task<Use[]> {
  // A name is text only as a key. As the value of a shorthand property it is a variable.
  return search.compiler.ast.isIdentifier(literal)
    ? usesOf(literal.parent.parent, { ...search, steps: [{ kind: "key", name: literal.text }], depth: 0 })
    : usesOf(literal, { ...search, steps: [], depth: 0 });
}

/** Every way in which the literal at or below an expression is checked as a path. */
export function* usesOf(node: Node, climb: Climb): Task<Use[]> {
  const { compiler, steps } = climb;
  const { ast } = compiler;
  const { parent } = node;

  if (ast.isTemplateLiteralTypeNode(node)) return yield* usesOfType(node, climb);
  if (ast.isLiteralTypeNode(parent) || ast.isTypeQueryNode(parent)) return yield* usesOfType(parent, climb);
  if (passesOn(compiler, node)) return yield* usesOf(parent, climb);
  if (ast.isAsExpression(parent) || ast.isTypeAssertionExpression(parent) || ast.isSatisfiesExpression(parent)) {
    const keepsType = ast.isSatisfiesExpression(parent) || parent.type.getText() === "const";
    const uses = parent.type.getText() === "const" ? [] : yield* usesIn(compiler, { node: parent.type }, steps);
    return uses.length === 0 && keepsType ? yield* usesOf(parent, climb) : uses;
  }
  if (ast.isTemplateSpan(parent)) {
    const isText = steps.every((step) => step.kind === "hole");
    return isText ? yield* usesOf(parent.parent, above(climb, { kind: "hole", span: parent })) : [];
  }
  if (ast.isArrayLiteralExpression(parent)) {
    const inList = intoList(climb, parent.elements, node);
    return inList ? yield* usesOf(parent, inList) : [];
  }
  if (ast.isPropertyAssignment(parent) || ast.isShorthandPropertyAssignment(parent) || ast.isJsxAttribute(parent)) {
    const isKey = ast.isPropertyAssignment(parent) && parent.name === node;
    const step: Inside = { kind: isKey ? "key" : "property", name: textOf(ast, parent.name) };
    return yield* usesOf(parent.parent, above(climb, step));
  }
  if (ast.isSpreadAssignment(parent) || ast.isJsxSpreadAttribute(parent)) return yield* usesOf(parent.parent, climb);
  if (ast.isJsxAttributes(node)) return yield* usesAsArgument(parent, above(climb, { kind: "element", before: [] }));
  if (ast.isCallExpression(parent) || ast.isNewExpression(parent)) {
    if (parent.expression === node) return steps[0]?.kind === "result" ? yield* usesOf(parent, below(climb)) : [];
    const inResult = throughArgument(compiler, parent, steps);
    if (inResult) return yield* usesOf(parent, { ...climb, steps: inResult });
    const inList = intoList(climb, parent.arguments ?? [], node);
    return inList ? yield* usesAsArgument(parent, inList) : [];
  }
  if (ast.isReturnStatement(parent) || ast.isArrowFunction(parent)) return yield* usesAsResult(parent, climb);
  if ((parent as ts.VariableDeclaration).initializer === node) return yield* usesOfDeclared(parent, climb);
  if (ast.isPropertyAccessExpression(parent) || ast.isElementAccessExpression(parent)) {
    if (parent.expression === node) return yield* usesOfPart(parent, climb);
    const uses = yield* usesBeside(compiler, parent.expression, [{ kind: "key" }, ...steps]);
    if (uses.length === 0 && steps.length === 0 && ast.isElementAccessExpression(parent)) climb.onLookup?.(parent);
    return uses;
  }
  if (ast.isExportAssignment(parent) && climb.depth <= MAX_DEPTH) {
    const mentions = yield* mentionsOfDefault(compiler, node.getSourceFile(), climb.reach);
    return yield* gather(mentions, (mention) => usesOf(mention, { ...climb, depth: climb.depth + 1 }));
  }
  if (ast.isForOfStatement(parent) && ast.isVariableDeclarationList(parent.initializer)) {
    return steps[0]?.kind === "element" ? yield* usesOfDeclared(parent.initializer.declarations[0], below(climb)) : [];
  }
  if (ast.isCaseClause(parent)) return yield* usesBeside(compiler, parent.parent.parent.expression, steps);
  if (ast.isBinaryExpression(parent) && /^(?:\?\?|\|\|)?=$|^[=!]==?$/.test(parent.operatorToken.getText())) {
    return yield* usesBeside(compiler, parent.left === node ? parent.right : parent.left, steps);
  }
  return [];
}

/** Whether a node's parent has the node's value, or may. */
function passesOn({ ast }: Compiler, node: Node): boolean {
  const { parent } = node;
  if (ast.isConditionalExpression(parent)) return parent.condition !== node;
  if (ast.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return operator === "??" || operator === "||" || (operator === "&&" && parent.right === node);
  }
  return [
    ast.isParenthesizedExpression,
    ast.isNonNullExpression,
    ast.isSpreadElement,
    ast.isComputedPropertyName,
    ast.isJsxExpression,
  ].some((test) => test(parent));
}

/** `climb` stands at the list of the call's arguments. */
function* usesAsArgument(node: Node, climb: Climb): Task<Use[]> {
  const { compiler } = climb;
  const [{ before }, ...steps] = climb.steps as [Extract<Inside, { kind: "element" }>, ...Inside[]];
  const call = yield* callAt(compiler, node);
  if (!call) return [];
  const rest = call.parameters.findIndex((parameter) => parameter.dotDotDotToken);
  const position = positionOf(compiler, before) ?? Infinity;
  const isRest = rest >= 0 && position >= rest;
  const parameter = call.parameters[isRest ? rest : position];
  if (isRest) steps.unshift({ kind: "element", before: before.slice(rest) });

  const expected = { node: parameter && annotationOf(compiler.ast, parameter), scope: call.scope };
  const uses = yield* usesIn(compiler, expected, steps);
  if (uses.length === 0 || !isDeferred(compiler, call)) return uses;
  const given = yield* dataGivenTo(compiler, node, climb.reach);
  return given.length > 0 ? uses.flatMap((use) => given.map((type) => ({ ...use, data: { type } }))) : uses;
}

function* usesAsResult(from: Node, climb: Climb): Task<Use[]> {
  const { ast } = climb.compiler;
  const owner = functionAround(from);
  if (!owner) return [];
  if (owner.type) return yield* usesIn(climb.compiler, { node: owner.type }, climb.steps);
  if (ast.isGetAccessorDeclaration(owner)) return yield* usesOfDeclared(owner, climb);
  const inResult = above(climb, { kind: "result" });
  if (ast.isArrowFunction(owner) || ast.isFunctionExpression(owner)) return yield* usesOf(owner, inResult);
  if (!ast.isObjectLiteralExpression(owner.parent)) return yield* usesOfDeclared(owner, inResult);
  return yield* usesOf(owner.parent, above(inResult, { kind: "property", name: textOf(ast, owner.name) }));
}

/** The uses of what a variable, a parameter or a property is given: by its annotation, or else where it is read. */
function* usesOfDeclared(declaration: Node | undefined, climb: Climb): Task<Use[]> {
  const { compiler, steps, visits = new Visits() } = climb;
  const { ast } = compiler;
  const name = (declaration as ts.VariableDeclaration | undefined)?.name;
  if (!declaration || !name || climb.depth > MAX_DEPTH || !visits.enter(declaration, steps.map(idOfStep))) return [];
  const annotation = annotationOf(ast, declaration);
  if (annotation) return yield* usesIn(compiler, { node: annotation }, steps);

  const onward = { ...climb, depth: climb.depth + 1, visits };
  if (ast.isIdentifier(name)) {
    const mentions = yield* mentionsOf(compiler, name, climb.reach);
    const uses = yield* gather(mentions, (mention) => usesOf(mention, onward));
    return [...uses, ...(yield* usesAsDefault(declaration, climb))];
  }
  const [step] = steps;
  const elements: Node[] = Array.from((name as ts.ArrayBindingPattern).elements ?? []);
  const taking = elements.find((element, index) =>
    ast.isArrayBindingPattern(name)
      ? step?.kind === "element" && positionOf(compiler, step.before) === index
      : step?.kind === "property" && step.name === keyOf(compiler, element as ts.BindingElement),
  );
  return yield* usesOfDeclared(taking, below(onward));
}

function keyOf({ ast }: Compiler, element: ts.BindingElement): string | undefined {
  return textOf(ast, element.propertyName ?? element.name);
}

/** The default in `({ by = "name" }: Props)` has the type of the property. */
function* usesAsDefault(declaration: Node, climb: Climb): Task<Use[]> {
  const { compiler, steps } = climb;
  if (!compiler.ast.isBindingElement(declaration)) return [];
  const node = annotationOf(compiler.ast, declaration.parent.parent);
  return yield* usesIn(compiler, { node }, [{ kind: "property", name: keyOf(compiler, declaration) }, ...steps]);
}

/** The uses through `PATHS.port`, `PATHS[0]` and `PATHS.map((path) => …)`. */
function* usesOfPart(access: Access, climb: Climb): Task<Use[]> {
  const { compiler } = climb;
  const { ast } = compiler;
  const [step] = climb.steps;
  const isDotted = ast.isPropertyAccessExpression(access);
  const index = isDotted ? access.name : access.argumentExpression;
  const name = isDotted || !ast.isIdentifier(index) ? textOf(ast, index) : undefined;
  if (step?.kind === "key" && name !== undefined && name === step.name) climb.onLookup?.(access);
  if (step?.kind !== "property" && step?.kind !== "element") return [];

  // The length comes first, since each row of a long list would otherwise look through those before it.
  const isOwn =
    step.kind === "property"
      ? name === step.name
      : name === `${step.before.length}` && positionOf(compiler, step.before) !== undefined;
  if (name === undefined || isOwn) return yield* usesOf(access, below(climb));
  const call = access.parent;
  if (step.kind !== "element" || !ast.isCallExpression(call) || call.expression !== access) return [];
  const position = ITERATING.get(name);
  const { parameters } = (call.arguments[0] ?? {}) as Partial<ts.ArrowFunction>;
  const inCallback = position === undefined ? [] : yield* usesOfDeclared(parameters?.[position], below(climb));
  const steps = throughMethod(name, climb.steps.slice(1));
  return [...inCallback, ...(steps ? yield* usesOf(call, { ...climb, steps }) : [])];
}
