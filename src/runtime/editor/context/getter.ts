import type { Compiler, Node, Type } from "../compiler/compiler.js";
import { textOf } from "../compiler/nodes.js";
import { gather, type Task } from "../task.js";
import type { Call } from "./call.js";
import { nameInTypath } from "./markers.js";
import { MAX_DEPTH } from "./meaning.js";
import { mentionsOf, type Reach } from "./mentions.js";

const DEFERRED = ["getter", "compileQuery"];

/** Whether a call makes a function that checks the path later, against each argument. */
export function isDeferred({ ast }: Compiler, { declaration }: Call): boolean {
  return DEFERRED.includes(nameInTypath(ast, declaration) ?? "");
}

/** The expressions that give the function which is at `keys` below `node`, through constants and their objects. */
function* placesOf(
  compiler: Compiler,
  node: Node,
  reach: Reach,
  keys: readonly unknown[] = [],
  depth = 0,
): Task<Node[]> {
  const { ast } = compiler;
  const { parent } = node;
  const onward = (next: Node, way = keys): Task<Node[]> => placesOf(compiler, next, reach, way, depth + 1);
  if (depth > MAX_DEPTH) return [];
  if (ast.isVariableDeclaration(parent) && !parent.type && ast.isIdentifier(parent.name)) {
    return yield* gather(yield* mentionsOf(compiler, parent.name, reach), (mention) => onward(mention));
  }
  if (ast.isPropertyAssignment(parent) || ast.isShorthandPropertyAssignment(parent)) {
    return yield* onward(parent.parent, [textOf(ast, parent.name), ...keys]);
  }
  if (ast.isAsExpression(parent) && parent.type.getText() === "const") return yield* onward(parent);
  if (keys.length === 0) return [node];
  return ast.isPropertyAccessExpression(parent) && parent.name.text === keys[0]
    ? yield* onward(parent, keys.slice(1))
    : [];
}

/** The types of the data that the function `made` is called with: at once, through a constant, or as a callback. */
export function* dataGivenTo(compiler: Compiler, made: Node, reach: Reach): Task<Type[]> {
  const { ast } = compiler;
  return yield* gather(yield* placesOf(compiler, made, reach), function* (place) {
    if (!ast.isCallExpression(place.parent)) return [];
    const [data] = Array.from(place.parent.arguments);
    if (place.parent.expression === place) return data ? [yield* compiler.typeAt(data)] : [];
    const callback = yield* compiler.contextualTypeAt(place);
    const [signature] = callback ? yield* compiler.callSignaturesOf(callback) : [];
    return signature ? (yield* compiler.parameterTypesOf(signature)).slice(0, 1) : [];
  });
}
