import type ts from "typescript";
import type { Task } from "../task.js";
import type { Ast } from "./ast.js";
import type { Compiler, Node, SourceFile } from "./compiler.js";

/** A stretch of a text, in UTF-16 code units. */
export interface Span {
  start: number;
  end: number;
}

/** A stretch of a source file. */
export interface Place extends Span {
  file: string;
}

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export function isIdentifierText(text: string): boolean {
  return IDENTIFIER.test(text);
}

/** The innermost node at `offset`. A cursor at a node's end is in it, unless another starts there. */
export function nodeAt(file: SourceFile, offset: number): Node {
  let node: Node = file;
  for (;;) {
    let touching: Node | undefined;
    const holding = node.forEachChild((child) => {
      if (child.end === offset && child.pos < offset) touching = child;
      return child.end > offset ? child : undefined;
    });
    const next: Node | undefined = holding && holding.getStart(file) <= offset ? holding : touching;
    if (!next) return node;
    node = next;
  }
}

/** The innermost node at a place, if the program has that file. */
export function* nodeOf(compiler: Compiler, { file, start }: Place): Task<Node | undefined> {
  const source = yield* compiler.sourceFile(file);
  return source && nodeAt(source, start);
}

/** The nodes in `root` that pass `test`. */
export function nodesIn(root: Node, test: (node: Node) => boolean): Node[] {
  const found: Node[] = [];
  // A list, not recursion: a long chain of `+` is as deep as it is long.
  const waiting = [root];
  for (const node of waiting) {
    if (test(node)) found.push(node);
    node.forEachChild((child) => void waiting.push(child));
  }
  return found;
}

/** The innermost function that a node is, or is in. */
export function functionAround(node: Node | undefined): ts.FunctionLikeDeclaration | undefined {
  while (node && !(node as ts.FunctionDeclaration).parameters) node = node.parent;
  return node as ts.FunctionLikeDeclaration | undefined;
}

/** The source of a pattern that finds a name as it is. The empty name is found by its quotes. */
export function literally(name: string): string {
  return name.replace(/[^\w\x80-\uffff]/g, "\\$&") || `""|''`;
}

/** The leaves at the matches of the global `pattern` in a file's text, which is far quicker than a visit to each node. */
export function nodesMatching(file: SourceFile, pattern: RegExp): Node[] {
  const offsets = Array.from(file.text.matchAll(pattern), (match) => match.index);
  const found = new Set<Node>();
  // Each node is entered once, with the range of the offsets that are in it.
  const waiting: [node: Node, from: number, to: number][] = offsets.length > 0 ? [[file, 0, offsets.length]] : [];
  for (const [node, from, to] of waiting) {
    let next = from;
    const isLeaf = !node.forEachChild(() => true);
    if (isLeaf && (offsets[to - 1] as number) >= node.getStart(file)) found.add(node);
    node.forEachChild((child) => {
      const first = next;
      while (next < to && (offsets[next] as number) < child.end) next++;
      if (next > first) waiting.push([child, first, next]);
      return next === to || undefined;
    });
  }
  return [...found];
}

/** The source of a pattern for a whole word. */
export function wholeWord(word: string): string {
  return `(?<![A-Za-z0-9_])${word.replaceAll("$", "\\$")}(?![A-Za-z0-9_])`;
}

export function encloses(outer: Node, inner: Node): boolean {
  return (
    outer.getSourceFile().fileName === inner.getSourceFile().fileName &&
    outer.pos <= inner.pos &&
    inner.end <= outer.end
  );
}

/** The node that names a declaration. In JavaScript, `this.port = 1` is one too. */
export function nameOf(ast: Ast, declaration: Node): Node | undefined {
  return ((ast.isBinaryExpression(declaration) ? declaration.left : declaration) as ts.NamedDeclaration).name;
}

/** The text of a name that is written out: an identifier, a string or a number. */
export function textOf(ast: Ast, name: Node | undefined): string | undefined {
  const isPlain = name && (ast.isIdentifier(name) || ast.isStringLiteralLike(name) || ast.isNumericLiteral(name));
  return isPlain ? name.text : undefined;
}

/** Where a node stands; for a string, without its quotes. */
export function placeOf(ast: Ast, node: Node): Place {
  const quote = ast.isStringLiteralLike(node) ? 1 : 0;
  return { file: node.getSourceFile().fileName, start: node.getStart() + quote, end: node.end - quote };
}

/** The same text for two places just when they start at the same point. */
export function idOf({ file, start }: Pick<Place, "file" | "start">): string {
  return `${start}:${file}`;
}

/** The places, each once. */
export function distinct<Found extends Place>(places: readonly Found[]): Found[] {
  return [...new Map(places.map((place) => [idOf(place), place])).values()];
}

/** The type written for a variable, a parameter or a property, in a doc comment too. */
export function annotationOf(ast: Ast, declaration: Node): Node | undefined {
  return (
    (declaration as ts.VariableDeclaration).type ??
    (isJavaScript(declaration) ? ast.getJSDocType?.(declaration) : undefined)
  );
}

function isJavaScript(node: Node): boolean {
  return /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);
}

export function hasModifier(declaration: Node, ...kinds: ts.SyntaxKind[]): boolean {
  return (declaration as ts.PropertyDeclaration).modifiers?.some((modifier) => kinds.includes(modifier.kind)) ?? false;
}
