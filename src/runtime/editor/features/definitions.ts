import type { Compiler, Node } from "../compiler/compiler.js";
import { distinct, nameOf, type Place, placeOf } from "../compiler/nodes.js";
import { namesOf, type Resolved } from "../resolve.js";
import { gather, keep, type Task } from "../task.js";

/** The place of a declaration's name, and of all of it. */
export interface Definition extends Place {
  whole: Place;
}

/** Where a key is declared, in each member of a union: by its name, or by the user's index signature. */
export function* definitionsOf(compiler: Compiler, { children }: Resolved): Task<Definition[]> {
  const { ast } = compiler;
  const declarations = yield* gather(children, function* ({ property, signature }): Task<readonly Node[]> {
    if (property) return yield* compiler.declarationsOf(property);
    return yield* keep(signature ? [signature] : [], function* (node) {
      return !(yield* compiler.isDefaultLibrary(node.getSourceFile()));
    });
  });
  return distinct(
    declarations.map((node) => ({ ...placeOf(ast, nameOf(ast, node) ?? node), whole: placeOf(ast, node) })),
  );
}

/** The names that declare a key, each once. */
export function* declaredNames(compiler: Compiler, { key, children }: Resolved): Task<Node[]> {
  return [...new Set(yield* gather(children, (child) => namesOf(compiler, key, child)))];
}
