import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { ownFiles } from "../compiler/files.js";
import { literally, nodesMatching } from "../compiler/nodes.js";
import { type Resolved, resolve } from "../resolve.js";
import { gather, remembered, type Task } from "../task.js";
import { type Piece, pieceOf } from "../text/piece.js";

/** Whether a piece may spell a key, in whole or beside a hole. Most pieces end here, with no question to the checker. */
function maySpell({ text, node, whole }: Piece, name: string): boolean {
  const plain = (written: string): string => written.replaceAll("\\", "");
  if (plain(text).includes(plain(name)) || /\\[ubfnrt]/.test(text)) return true;
  const edges = node === whole ? [] : [/^[^.[\]]+/.exec(text), /[^.[\]]+$/.exec(text)];
  return edges.some((edge) => edge && name.includes(edge[0]));
}

function withSiblings({ ast }: Compiler, node: Node): Node[] {
  if (!ast.isTemplateHead(node)) return [node];
  const spans: Iterable<ts.TemplateSpan | ts.TemplateLiteralTypeSpan> = node.parent.templateSpans;
  return [node, ...Array.from(spans, (span) => span.literal)];
}

function* search(compiler: Compiler, name: string): Task<Resolved[]> {
  // An escape or a hole can hide the name from a search of the text.
  const pattern = new RegExp(`${literally(name)}|\\\\|\\$\\{`, "g");
  return yield* gather(yield* ownFiles(compiler), (file) => {
    const nodes = new Set(nodesMatching(file, pattern).flatMap((node) => withSiblings(compiler, node)));
    const pieces = [...nodes].flatMap((node) => pieceOf(compiler.ast, node) ?? []);
    return gather(
      pieces.filter((piece) => maySpell(piece, name)),
      (piece) => resolve(compiler, piece, "program", ({ token }) => `${token.key}` === name),
    );
  });
}

/** Every key of that name in the paths of a program. */
export const keysNamed: (compiler: Compiler, name: string) => Task<Resolved[]> = remembered(search);
