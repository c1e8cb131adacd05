// The compiler infers one type for objects that are alike and meet in one value: the rows of a list, the branches of
// a condition, the results of a function. It knows only one of their keys as the declaration, but a path reads them all.
import type ts from "typescript";
import { WILDCARD } from "../../query/plan.js";
import { type Compiler, declarationsAt, type Node, type Type } from "../compiler/compiler.js";
import { ownFiles } from "../compiler/files.js";
import {
  annotationOf,
  encloses,
  functionAround,
  literally,
  nameOf,
  nodesIn,
  nodesMatching,
  textOf,
} from "../compiler/nodes.js";
import { Visits } from "../context/visits.js";
import { follow } from "../keys/follow.js";
import { step } from "../keys/step.js";
import { valuesOf } from "../keys/values.js";
import { namesOf } from "../resolve.js";
import { each, gather, remembered, type Task } from "../task.js";
import { choicesOf, FALLBACK, type Meeting, meetingsAbove, type Search, type Way } from "./meetings.js";

/** At how many places of one value the same key is followed. */
const MAX_WAYS = 256;

function resultsOf({ ast }: Compiler, owner: Node): Node[] {
  const { body, type } = owner as ts.ArrowFunction;
  if (!body || type) return [];
  if (!ast.isBlock(body)) return [body];
  const returns = nodesIn(body, (node) => ast.isReturnStatement(node) && functionAround(node) === owner);
  return returns.flatMap((node) => (node as ts.ReturnStatement).expression ?? []);
}

/** The declarations of the key that the compiler has kept in a type. */
function* keptIn(compiler: Compiler, type: Type, way: Way): Task<Node[]> {
  const key = way.at(-1) as string;
  const segments = way.slice(0, -1).map((down) => ({ deep: false, selectors: [down] }));
  const values = yield* valuesOf(compiler, { type: (yield* compiler.awaited(type)) ?? type });
  const children = yield* gather(yield* follow(compiler, values, segments), (parent) => step(compiler, parent, key));
  return yield* gather(children, (child) => namesOf(compiler, key, child));
}

/** What a variable is given, or what a call of a function returns, unless a type is written for it. */
function* sourcesOf({ compiler, visits }: Search, node: Node, way: Way): Task<Node[] | undefined> {
  const { ast } = compiler;
  const name = ast.isCallExpression(node) ? node.expression : node;
  if (!ast.isIdentifier(name)) return undefined;
  const variable = ast.isShorthandPropertyAssignment(name.parent) && (yield* compiler.variableOf(name.parent));
  const [declaration] = yield* variable ? compiler.declarationsOf(variable) : declarationsAt(compiler, name);
  if (!declaration || annotationOf(ast, declaration) || !visits.enter(declaration, way)) return undefined;
  const value = ast.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return name === node ? value && [value] : resultsOf(compiler, value ?? declaration);
}

/** The keys that `way` leads to from an expression: where they are written, or else where its type declares them. */
function* keysBelow(search: Search, node: Node, way: Way): Task<Node[]> {
  const { compiler } = search;
  const { ast } = compiler;
  const [down, ...rest] = way;
  if (ast.isArrayLiteralExpression(node)) {
    return yield* gather(down === WILDCARD ? node.elements : [], (element) =>
      ast.isSpreadElement(element) ? keysBelow(search, element.expression, way) : keysBelow(search, element, rest),
    );
  }
  const properties = ast.isObjectLiteralExpression(node) ? Array.from(node.properties) : [];
  const property = properties.find((one) => textOf(ast, nameOf(ast, one)) === down);
  if (property?.name) {
    if (rest.length === 0) return [property.name];
    return yield* keysBelow(search, ast.isPropertyAssignment(property) ? property.initializer : property.name, rest);
  }
  const sources = (yield* sourcesOf(search, node, way)) ?? choicesOf(compiler, node);
  if (sources.length > 0) return yield* gather(sources, (one) => keysBelow(search, one, way));
  return yield* keptIn(compiler, yield* compiler.typeAt(node), way);
}

/** The keys that are one at a meeting. Objects from elsewhere count only if the compiler has merged them. */
function* keysAt(compiler: Compiler, { node, way }: Meeting): Task<Node[]> {
  const search = { compiler, visits: new Visits() };
  const isCall = compiler.ast.isCallExpression(node);
  const isFunction = functionAround(node) === node;
  const values = isCall ? [node, node.arguments[FALLBACK] as Node] : isFunction ? resultsOf(compiler, node) : [node];
  if (isFunction && values.length < 2) return [];
  const keys = [...new Set(yield* gather(values, (value) => keysBelow(search, value, way)))];
  if (isCall || keys.length < 2 || keys.every((key) => encloses(node, key))) return keys;

  const signature = isFunction ? yield* compiler.declaredSignatureOf(node) : undefined;
  const kept = yield* keptIn(
    compiler,
    yield* signature ? compiler.returnTypeOf(signature) : compiler.typeAt(node),
    way,
  );
  if (keys.every((key) => kept.includes(key))) return [];
  // No path sees the merged type where another takes its place: an annotation, or the `unknown` of `console.log`.
  const expected = isFunction ? undefined : yield* compiler.contextualTypeAt(node);
  const seen = expected ? yield* keptIn(compiler, expected, way) : kept;
  return seen.length > 0 && seen.every((key) => kept.includes(key)) ? keys : [];
}

/** Joins the groups that share a member. */
function joined(groups: readonly Node[][]): Node[][] {
  const groupOf = new Map<Node, Node[]>();
  for (const group of groups) {
    const all = [...new Set([group, ...new Set(group.map((key) => groupOf.get(key)))].flatMap((keys) => keys ?? []))];
    for (const key of all) groupOf.set(key, all);
  }
  return [...new Set(groupOf.values())];
}

function* findTwins(compiler: Compiler, name: string): Task<Node[][]> {
  const { ast } = compiler;
  const pattern = new RegExp(literally(name), "g");
  const named = (yield* ownFiles(compiler)).flatMap((file) => nodesMatching(file, pattern));
  const keys = named.filter(
    (node) =>
      textOf(ast, node) === name &&
      nameOf(ast, node.parent) === node &&
      ast.isObjectLiteralExpression(node.parent.parent),
  );
  // The keys share one search, since the rows of a list all lead to the same places.
  const search = { compiler, visits: new Visits(MAX_WAYS) };
  const found = yield* gather(keys, (key) => meetingsAbove(search, key.parent.parent, [name]));
  const idOf = ({ node, way }: Meeting): string =>
    JSON.stringify([node.getSourceFile().fileName, node.pos, node.end, way]);
  const meetings = new Map(found.map((meeting) => [idOf(meeting), meeting]));
  const groups = yield* each(meetings.values(), (meeting) => keysAt(compiler, meeting));
  return joined(groups.filter((group) => group.length > 1));
}

const twinsNamed = remembered(findTwins);

/** Each group of keys that the compiler takes for one, and that holds one of `names`, which all have the same text. */
export function* twinsOf(compiler: Compiler, names: ReadonlySet<Node>): Task<Node[][]> {
  const [first] = names;
  const groups = first ? yield* twinsNamed(compiler, textOf(compiler.ast, first) as string) : [];
  return groups.filter((group) => group.some((key) => names.has(key)));
}
