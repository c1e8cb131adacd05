import type { Compiler, Node } from "../compiler/compiler.js";
import { nameOf, textOf } from "../compiler/nodes.js";
import type { Task } from "../task.js";

/** One step down into a literal: to a property of that name, or to each element. */
type Down = string | undefined;

function below({ ast }: Compiler, node: Node, down: Down): Node[] {
  if (down === undefined) return ast.isArrayLiteralExpression(node) ? Array.from(node.elements) : [];
  const properties = ast.isObjectLiteralExpression(node) ? Array.from(node.properties) : [];
  return properties.filter((property) => textOf(ast, nameOf(ast, property)) === down);
}

/**
 * The same key in the other rows of an array literal. The compiler infers one type for rows that are alike, and knows
 * only the first row's key as its declaration, but a path reads them all.
 */
export function* twinsOf(compiler: Compiler, name: Node): Task<Node[]> {
  const { ast } = compiler;
  const way: Down[] = [textOf(ast, name)];
  let top = name.parent.parent;
  if (!ast.isObjectLiteralExpression(top)) return [];
  for (;;) {
    const { parent } = top;
    const key = ast.isPropertyAssignment(parent) ? textOf(ast, parent.name) : undefined;
    if (key === undefined) {
      if (!ast.isArrayLiteralExpression(parent)) break;
      // The rows of a tuple keep their own types.
      if ((yield* compiler.propertiesOf(yield* compiler.typeAt(parent))).some(({ name }) => name === "0")) break;
    }
    way.unshift(key);
    top = key === undefined ? parent : parent.parent;
  }
  const initializerOf = (node: Node): Node => (ast.isPropertyAssignment(node) ? node.initializer : node);
  const twins = way.reduce((nodes, down) => nodes.flatMap((node) => below(compiler, initializerOf(node), down)), [top]);
  return twins.flatMap((twin) => nameOf(ast, twin) ?? []).filter((twin) => twin !== name);
}
