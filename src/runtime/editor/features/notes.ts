import { nearest } from "../../path/nearest.js";
import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { nodesIn, type Place, type Span } from "../compiler/nodes.js";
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

function keysIn(compiler: Compiler, file: SourceFile, { start, end }: Span, reach: Reach): Task<Resolved[]> {
  const { ast } = compiler;
  const nodes = nodesIn(file, (node) => node.pos <= end && node.end >= start && !ast.isNumericLiteral(node));
  const pieces = nodes.flatMap((node) => pieceOf(ast, node) ?? []);
  return gather(pieces, (piece) => resolve(compiler, piece, reach));
}

/** The deprecated keys in the paths of a file. */
export function* deprecationsIn(compiler: Compiler, file: SourceFile): Task<Note[]> {
  const keys = yield* keysIn(compiler, file, { start: 0, end: file.end }, "file");
  const deprecated = yield* keep(keys, ({ children }) => isDeprecated(compiler, children));
  return deprecated
    .map(({ key, place }) => ({ ...place, message: `'${key}' is deprecated.` }))
    .sort((left, right) => left.start - right.start);
}

/** For each misspelled key in the paths that touch a span, the change to the nearest key. */
export function* fixesIn(compiler: Compiler, file: SourceFile, span: Span): Task<Fix[]> {
  const unknown = (yield* keysIn(compiler, file, span, "program")).filter(({ children }) => children.length === 0);
  return yield* gather(unknown, function* ({ key, parents, spellings }) {
    const meant = nearest(key, yield* keysOf(compiler, parents));
    const edit = meant !== undefined && respell(compiler.ast, spellings[0] as Spelling, meant);
    return edit ? [{ title: `Change spelling to '${meant}'`, edit }] : [];
  });
}
