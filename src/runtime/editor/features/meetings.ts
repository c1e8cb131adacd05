import { WILDCARD } from "../../query/plan.js";
import { type Compiler, declarationsAt, type Node } from "../compiler/compiler.js";
import { annotationOf, functionAround, nameOf, textOf } from "../compiler/nodes.js";
import { nameInTypath } from "../context/markers.js";
import { mentionsOf } from "../context/mentions.js";
import type { Visits } from "../context/visits.js";
import { gather, type Task } from "../task.js";

/** From a value down to a key: through the properties of those names, and through each element. */
export type Way = readonly (string | typeof WILDCARD)[];

/** A list, a choice, a function or a `get` with a fallback, and the way from its value to the key. */
export interface Meeting {
  node: Node;
  way: Way;
}

export interface Search {
  compiler: Compiler;
  visits: Visits;
}

/** The position of `get`'s fallback among its arguments. */
export const FALLBACK = 2;

/** The expressions whose value `node` may have. */
export function choicesOf({ ast }: Compiler, node: Node): Node[] {
  if (ast.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ast.isParenthesizedExpression(node) || ast.isAwaitExpression(node)) return [node.expression];
  const isChoice = ast.isBinaryExpression(node) && ["??", "||"].includes(node.operatorToken.getText());
  return isChoice ? [node.left, node.right] : [];
}

/** The places where the value of an expression meets others. */
export function* meetingsAbove(search: Search, node: Node, way: Way): Task<Meeting[]> {
  const { compiler } = search;
  const { ast } = compiler;
  const { parent } = node;
  if (ast.isPropertyAssignment(parent) || ast.isShorthandPropertyAssignment(parent)) {
    const key = textOf(ast, parent.name);
    return key === undefined ? [] : yield* meetingsAbove(search, parent.parent, [key, ...way]);
  }
  if (ast.isPropertyAccessExpression(parent)) {
    return way.length > 1 && way[0] === parent.name.text ? yield* meetingsAbove(search, parent, way.slice(1)) : [];
  }
  if (ast.isSpreadAssignment(parent)) return yield* meetingsAbove(search, parent.parent, way);
  if (ast.isCallExpression(parent) && parent.arguments[FALLBACK] === node) {
    const [callee] = yield* declarationsAt(compiler, parent.expression);
    return callee && nameInTypath(ast, callee) === "get" ? [{ node: parent, way }] : [];
  }
  if (ast.isVariableDeclaration(parent)) return yield* meetingsOfNamed(search, parent, way, false);
  if (ast.isReturnStatement(parent) || ast.isArrowFunction(parent)) {
    const owner = functionAround(parent);
    if (!owner || owner.type) return [];
    return [{ node: owner, way }, ...(yield* meetingsOfResult(search, owner, way))];
  }
  const isSpread = ast.isSpreadElement(parent);
  const list = isSpread ? parent.parent : parent;
  if (ast.isArrayLiteralExpression(list)) {
    // The rows of a tuple keep their own types.
    if ((yield* compiler.propertiesOf(yield* compiler.typeAt(list))).some(({ name }) => name === "0")) return [];
    const inList: Way = isSpread ? way : [WILDCARD, ...way];
    return [{ node: list, way: inList }, ...(yield* meetingsAbove(search, list, inList))];
  }
  const choices = choicesOf(compiler, parent);
  if (!choices.includes(node)) return [];
  return [...(choices.length > 1 ? [{ node: parent, way }] : []), ...(yield* meetingsAbove(search, parent, way))];
}

/** The same for what a function returns: to its callers, or as the elements that `map` makes. */
function meetingsOfResult(search: Search, owner: Node, way: Way): Task<Meeting[]> {
  const { ast } = search.compiler;
  const { parent } = owner;
  const callee = ast.isCallExpression(parent) && parent.expression;
  if (callee && ast.isPropertyAccessExpression(callee) && callee.name.text === "map") {
    return meetingsAbove(search, parent, [WILDCARD, ...way]);
  }
  return meetingsOfNamed(search, ast.isVariableDeclaration(parent) ? parent : owner, way, true);
}

/** The same for each mention of a variable, or each call of a function. */
function* meetingsOfNamed(search: Search, declaration: Node, way: Way, isCalled: boolean): Task<Meeting[]> {
  const { compiler, visits } = search;
  const { ast } = compiler;
  const name = nameOf(ast, declaration);
  if (!name || !ast.isIdentifier(name) || annotationOf(ast, declaration) || !visits.enter(declaration, way)) return [];
  return yield* gather(yield* mentionsOf(compiler, name, "program"), function* (mention) {
    const isCallee = ast.isCallExpression(mention.parent) && mention.parent.expression === mention;
    return isCallee === isCalled ? yield* meetingsAbove(search, isCallee ? mention.parent : mention, way) : [];
  });
}
