import type ts from "typescript";
import { nearest } from "../../path/nearest.js";
import { type Compiler, declarationsAt, type Node, type SourceFile } from "../compiler/compiler.js";
import { nameOf, nodeAt, nodesIn, type Place, type Span } from "../compiler/nodes.js";
import type { Reach } from "../context/mentions.js";
import { keysOf } from "../keys/step.js";
import { type Resolved, resolve } from "../resolve.js";
import { gather, keep, type Task } from "../task.js";
import { pieceOf } from "../text/piece.js";
import { type Edit, respell, type Spelling } from "../text/respell.js";
import { isDeprecated } from "./describe.js";

/** The compiler's code for "… is deprecated". */
export const DEPRECATED = 6385;

export interface Note extends Place {
  message: string;
}

export interface Fix {
  title: string;
  edit: Edit;
}

function keysIn(compiler: Compiler, nodes: readonly Node[], reach: Reach): Task<Resolved[]> {
  const { ast } = compiler;
  const pieces = nodes.flatMap((node) => (ast.isNumericLiteral(node) ? [] : (pieceOf(ast, node) ?? [])));
  return gather(pieces, (piece) => resolve(compiler, piece, reach));
}

const everyNodeIn = (root: Node): Node[] => nodesIn(root, () => true);

/** The values that an error at a node may be about: the compiler underlines the name or keyword that takes a path. */
function* valuesBehind(compiler: Compiler, node: Node): Task<Node[]> {
  const { ast } = compiler;
  if (ast.isReturnStatement(node) || ast.isSatisfiesExpression(node)) return [node];
  if (!ast.isIdentifier(node)) return [];
  const target = ast.isPropertyAccessExpression(node.parent) ? node.parent : node;
  const { parent } = target;
  if (ast.isBinaryExpression(parent) && parent.left === target) return [parent.right];
  const declarations = nameOf(ast, parent) === node ? [parent] : yield* declarationsAt(compiler, node);
  return declarations.flatMap((declaration) => (declaration as ts.VariableDeclaration).initializer ?? []);
}

/** The deprecated keys in the paths of a file. */
export function* deprecationsIn(compiler: Compiler, file: SourceFile): Task<Note[]> {
  const keys = yield* keysIn(compiler, everyNodeIn(file), "file");
  const deprecated = yield* keep(keys, ({ children }) => isDeprecated(compiler, children));
  return deprecated
    .map(({ key, place }) => ({ ...place, message: `'${key}' is deprecated.` }))
    .sort((left, right) => left.start - right.start);
}

/** For each misspelled key in the paths that an error at a span may be about, the change to the nearest key. */
export function* fixesIn(compiler: Compiler, file: SourceFile, span: Span): Task<Fix[]> {
  const touched = nodesIn(file, (node) => node.pos <= span.end && node.end >= span.start);
  const behind = (yield* valuesBehind(compiler, nodeAt(file, span.start))).flatMap(everyNodeIn);
  const nodes = [...new Set([...touched, ...behind])];
  const unknown = (yield* keysIn(compiler, nodes, "program")).filter(({ children }) => children.length === 0);
  return yield* gather(unknown, function* ({ key, parents, spellings }) {
    const meant = nearest(key, yield* keysOf(compiler, parents));
    const edit = meant !== undefined && respell(compiler.ast, spellings[0] as Spelling, meant);
    return edit ? [{ title: `Change spelling to '${meant}'`, edit }] : [];
  });
}
