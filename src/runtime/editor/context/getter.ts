import type { Compiler, Node, Type } from "../compiler/compiler.js";
import { gather, type Task } from "../task.js";
import type { Call } from "./call.js";
import { nameInTypath } from "./markers.js";
import { mentionsOf, type Reach } from "./mentions.js";

const DEFERRED = ["getter", "compileQuery"];

/** Whether a call makes a function that checks the path later, against each argument. */
export function isDeferred({ ast }: Compiler, { declaration }: Call): boolean {
  return DEFERRED.includes(nameInTypath(ast, declaration) ?? "");
}

/** The types of the data that the function `made` is called with: at once, through a constant, or as a callback. */
export function* dataGivenTo(compiler: Compiler, made: Node, reach: Reach): Task<Type[]> {
  const { ast } = compiler;
  const { parent } = made;
  const name = ast.isVariableDeclaration(parent) && !parent.type ? parent.name : undefined;
  const places = name && ast.isIdentifier(name) ? yield* mentionsOf(compiler, name, reach) : [made];
  return yield* gather(places, function* (place) {
    if (!ast.isCallExpression(place.parent)) return [];
    const [data] = Array.from(place.parent.arguments);
    if (place.parent.expression === place) return data ? [yield* compiler.typeAt(data)] : [];
    const callback = yield* compiler.contextualTypeAt(place);
    const [signature] = callback ? yield* compiler.callSignaturesOf(callback) : [];
    return signature ? (yield* compiler.parameterTypesOf(signature)).slice(0, 1) : [];
  });
}
