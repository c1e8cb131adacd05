import type ts from "typescript";
import type { Ast } from "../compiler/ast.js";
import type { Node } from "../compiler/compiler.js";
import type { Place, Span } from "../compiler/nodes.js";

/** Text that is written out in one place: a string, the part of a template between two holes, or an object's key. */
export interface Piece {
  node: Node;
  /** The expression or type that it makes up, or is a part of. */
  whole: Node;
  /** With JavaScript's escapes undone. */
  text: string;
  /** What encloses it. A name or a number has no quote. */
  quote: string;
  /** Where each character of `text` starts in the file, and where the last one ends. */
  offsets(): readonly number[];
}

const CHARACTER = /\\(?:u\{(\p{AHex}+)\}|u\p{AHex}{4}|x\p{AHex}{2}|(\r\n|[\n\r\u2028\u2029])|.)|\r\n|./gsu;

function offsetsIn(written: string, start: number): number[] {
  const offsets: number[] = [];
  for (const { 0: source, 1: codePoint, 2: continuation, index } of written.matchAll(CHARACTER)) {
    if (continuation) continue;
    const isPair = codePoint ? Number.parseInt(codePoint, 16) > 0xffff : /[^\0-\uffff]/u.test(source);
    offsets.push(...Array(isPair ? 2 : 1).fill(start + index));
  }
  return [...offsets, start + written.length];
}

function isKeyOfLiteral(ast: Ast, node: Node): boolean {
  const { parent } = node;
  return (ast.isPropertyAssignment(parent) || ast.isShorthandPropertyAssignment(parent)) && parent.name === node;
}

/** The piece that a node is, if any. */
export function pieceOf(ast: Ast, node: Node): Piece | undefined {
  const isInner = ast.isTemplateMiddle(node) || ast.isTemplateTail(node);
  const isTemplate = isInner || ast.isTemplateHead(node);
  const isBare = ast.isNumericLiteral(node) || (ast.isIdentifier(node) && isKeyOfLiteral(ast, node));
  if (!isTemplate && !isBare && !ast.isStringLiteralLike(node)) return undefined;

  const { text } = node as ts.LiteralLikeNode;
  const source = node.getSourceFile().text;
  const quote = isBare ? "" : isTemplate ? "`" : (source[node.getStart()] as string);
  const start = node.getStart() + quote.length;
  const closer = isTemplate && !ast.isTemplateTail(node) ? "${" : quote;
  // A string that is being typed may lack its closing quote.
  const end = node.end > start && source.endsWith(closer, node.end) ? node.end - closer.length : node.end;
  const isVerbatim = isBare || ast.isJsxAttribute(node.parent);
  return {
    node,
    whole: isInner ? node.parent.parent : isTemplate ? node.parent : node,
    text,
    quote,
    offsets: () =>
      isVerbatim
        ? [...text.split("").map((_, index) => start + index), end]
        : offsetsIn(source.slice(start, end), start),
  };
}

/** Where a stretch of a piece's text stands in its file. */
export function placeIn(piece: Piece, { start, end }: Span): Place {
  const offsets = piece.offsets();
  const at = (index: number): number => offsets[Math.min(Math.max(index, 0), offsets.length - 1)] as number;
  return { file: piece.node.getSourceFile().fileName, start: at(start), end: at(end) };
}

/** `text` as it must be written inside a piece's quotes. A JSX attribute has no escapes, so it cannot hold all text. */
export function escapeFor(ast: Ast, { node, quote }: Piece, text: string): string | undefined {
  if (ast.isJsxAttribute(node.parent)) return text.includes(quote) ? undefined : text;
  const escaped = JSON.stringify(text).slice(1, -1);
  if (quote === '"') return escaped;
  return escaped.replace(/\\.|['`]|\$(?=\{)/g, (found) => {
    if (found === '\\"') return '"';
    return found === quote || (found === "$" && quote === "`") ? `\\${found}` : found;
  });
}
