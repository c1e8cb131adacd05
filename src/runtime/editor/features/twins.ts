// The compiler infers one type for objects that are alike and meet in one value: the rows of a list, the branches of
// a condition, the results of a function. It knows only one of their keys as the declaration, but a path reads them all.
import type ts from "typescript";
import { WILDCARD } from "../../query/plan.js";
import { type Compiler, declarationsAt, type Node, type Type } from "../compiler/compiler.js";
import { annotationOf, encloses, functionAround, nameOf, nodesIn, textOf } from "../compiler/nodes.js";
import { mentionsOf } from "../context/mentions.js";
import { Visits } from "../context/visits.js";
import { follow } from "../keys/follow.js";
import { step } from "../keys/step.js";
import { valuesOf } from "../keys/values.js";
import { namesOf } from "../resolve.js";
import { gather, type Task } from "../task.js";

/** From a value down to a key: through the properties of those names, and through each element. */
type Way = readonly (string | typeof WILDCARD)[];

/** A list, a choice or a function, and the way from its value to the key. */
interface Meeting {
  node: Node;
  way: Way;
}

interface Search {
  compiler: Compiler;
  visits: Visits;
}

/** The expressions whose value `node` may have. */
function choicesOf({ ast }: Compiler, node: Node): Node[] {
  if (ast.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse];
  if (ast.isParenthesizedExpression(node) || ast.isAwaitExpression(node)) return [node.expression];
  const isChoice = ast.isBinaryExpression(node) && ["??", "||"].includes(node.operatorToken.getText());
  return isChoice ? [node.left, node.right] : [];
}

function resultsOf({ ast }: Compiler, owner: Node): Node[] {
  const { body, type } = owner as ts.ArrowFunction;
  if (!body || type) return [];
  if (!ast.isBlock(body)) return [body];
  const returns = nodesIn(body, (node) => ast.isReturnStatement(node) && functionAround(node) === owner);
  return returns.flatMap((node) => (node as ts.ReturnStatement).expression ?? []);
}

/** The keys of object literals that `way` leads to from an expression. */
function* keysBelow(search: Search, node: Node, way: Way): Task<Node[]> {
  const { compiler, visits } = search;
  const { ast } = compiler;
  const [down, ...rest] = way;
  if (ast.isArrayLiteralExpression(node)) {
    return yield* gather(down === WILDCARD ? node.elements : [], (element) =>
      ast.isSpreadElement(element) ? keysBelow(search, element.expression, way) : keysBelow(search, element, rest),
    );
  }
  if (ast.isObjectLiteralExpression(node)) {
    const property = Array.from(node.properties).find((one) => textOf(ast, nameOf(ast, one)) === down);
    if (!property?.name) return [];
    if (rest.length === 0) return [property.name];
    return yield* keysBelow(search, ast.isPropertyAssignment(property) ? property.initializer : property.name, rest);
  }
  if (ast.isPropertyAccessExpression(node)) return yield* keysBelow(search, node.expression, [node.name.text, ...way]);
  const name = ast.isCallExpression(node) ? node.expression : node;
  if (!ast.isIdentifier(name)) return yield* gather(choicesOf(compiler, node), (one) => keysBelow(search, one, way));

  const variable = ast.isShorthandPropertyAssignment(name.parent) && (yield* compiler.variableOf(name.parent));
  const [declaration] = yield* variable ? compiler.declarationsOf(variable) : declarationsAt(compiler, name);
  if (!declaration || annotationOf(ast, declaration) || !visits.enter(declaration, way)) return [];
  const value = (ast.isVariableDeclaration(declaration) && declaration.initializer) || undefined;
  const sources = name === node ? (value ? [value] : []) : resultsOf(compiler, value ?? declaration);
  return yield* gather(sources, (one) => keysBelow(search, one, way));
}

/** The places where the value of an expression meets others. */
function* meetingsAbove(search: Search, node: Node, way: Way): Task<Meeting[]> {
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
  if (ast.isVariableDeclaration(parent)) return yield* meetingsOfNamed(search, parent, way, false);
  if (ast.isReturnStatement(parent) || ast.isArrowFunction(parent)) {
    const owner = functionAround(parent);
    if (!owner || owner.type) return [];
    const named = ast.isVariableDeclaration(owner.parent) ? owner.parent : owner;
    return [{ node: owner, way }, ...(yield* meetingsOfNamed(search, named, way, true))];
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

/** The same for a variable, or for the result of a function. */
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

/** The declarations of the key that the compiler has kept in a type. */
function* keptIn(compiler: Compiler, type: Type, way: Way): Task<Node[]> {
  const key = way.at(-1) as string;
  const segments = way.slice(0, -1).map((down) => ({ deep: false, selectors: [down] }));
  const parents = yield* follow(compiler, yield* valuesOf(compiler, { type }), segments);
  const children = yield* gather(parents, (parent) => step(compiler, parent, key));
  return yield* gather(children, (child) => namesOf(compiler, key, child));
}

/** The keys that are one at a meeting. Objects with names of their own count only if the compiler has merged them. */
function* keysAt(compiler: Compiler, { node, way }: Meeting): Task<Node[]> {
  const isFunction = functionAround(node) === node;
  const values = isFunction ? resultsOf(compiler, node) : [node];
  const search = { compiler, visits: new Visits() };
  const keys = [...new Set(yield* gather(values, (value) => keysBelow(search, value, way)))];
  if (keys.length < 2 || keys.every((key) => encloses(node, key))) return keys;

  // What is handed to the likes of `console.log` is read by no path.
  const expected = isFunction ? undefined : yield* compiler.contextualTypeAt(node);
  if (expected && expected.flags & (compiler.TypeFlags.Any | compiler.TypeFlags.Unknown)) return [];
  const signature = isFunction ? yield* compiler.declaredSignatureOf(node) : undefined;
  const type = yield* signature ? compiler.returnTypeOf(signature) : compiler.typeAt(node);
  const kept = yield* keptIn(compiler, (yield* compiler.awaited(type)) ?? type, way);
  return keys.every((key) => kept.includes(key)) ? [] : keys;
}

/** The same key in the objects that the compiler may take for the one that declares `name`. */
export function* twinsOf(compiler: Compiler, name: Node): Task<Node[]> {
  const { ast } = compiler;
  const twins = new Set([name]);
  const search = { compiler, visits: new Visits() };
  const meetings = new Visits();
  for (const twin of twins) {
    const [object, key] = [twin.parent.parent, textOf(ast, twin)];
    if (key === undefined || !ast.isObjectLiteralExpression(object)) continue;
    for (const meeting of yield* meetingsAbove(search, object, [key])) {
      if (!meetings.enter(meeting.node, meeting.way)) continue;
      const keys = yield* keysAt(compiler, meeting);
      if (keys.includes(twin)) for (const one of keys) twins.add(one);
    }
  }
  return [...twins].slice(1);
}
