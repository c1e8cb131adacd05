import type { Key, Segment } from "../query/plan.js";
import type { Compiler, Node, SourceFile } from "./compiler/compiler.js";
import { nameOf, nodeAt, type Place, textOf } from "./compiler/nodes.js";
import type { Use } from "./context/expected.js";
import type { Reach } from "./context/mentions.js";
import { usesOfLiteral } from "./context/uses.js";
import { computed } from "./keys/computed.js";
import { follow } from "./keys/follow.js";
import { type Child, step } from "./keys/step.js";
import type { Value } from "./keys/values.js";
import { each, gather, type Task } from "./task.js";
import { type Piece, pieceOf, placeIn } from "./text/piece.js";
import type { Spelling } from "./text/respell.js";
import { isHole, surroundingsOf, wayOf, withNumbers } from "./text/surroundings.js";
import { innerSpan, type Syntax, type Token, tokensOf } from "./text/tokens.js";

/** One way in which a piece is read as a path, or as a part of one. */
export interface Reading {
  use: Use;
  syntax: Syntax;
  before: string;
  after: string;
  /** What the earlier elements of an array path lead through. */
  way: readonly Segment[];
}

/** A key of a path, with all that it means where the path is used. */
export interface Resolved {
  key: Key;
  /** Where the key stands, without quotes. */
  place: Place;
  spellings: Spelling[];
  parents: Value[];
  children: Child[];
  /** Whether it is a member of a declared type, whose values are written elsewhere. */
  isDeclared: boolean;
}

export function* readingsOf(compiler: Compiler, piece: Piece, reach: Reach): Task<Reading[]> {
  const { ast } = compiler;
  const { whole } = piece;
  const isNegative = ast.isPrefixUnaryExpression(whole.parent) && whole.parent.operator === ast.SyntaxKind.MinusToken;
  const uses = yield* usesOfLiteral(isNegative ? whole.parent : whole, { compiler, reach });
  return yield* gather(uses, function* (use) {
    const [first] = use.steps;
    const way = first?.kind === "element" ? yield* wayOf(compiler, first.before) : [];
    const syntax = first?.kind === "element" ? "key" : use.grammar;
    const surroundings = isNegative ? [{ before: "-", after: "" }] : yield* surroundingsOf(compiler, piece, use.steps);
    return way ? surroundings.map((surrounding): Reading => ({ use, syntax, way, ...surrounding })) : [];
  });
}

/** The values that a key of a reading is looked up in. */
export function* parentsOf(compiler: Compiler, { use, way }: Reading, token: Token): Task<readonly Value[]> {
  return yield* follow(compiler, yield* computed(compiler, use.data), [...way, ...token.parent], token.deep);
}

/** The keys that a piece spells, or helps to spell. */
function spellingsOf({ ast }: Compiler, piece: Piece, { syntax, before, after }: Reading): Spelling[] {
  for (const fill of [(text: string): string => text, withNumbers]) {
    const text = fill(before) + piece.text + fill(after);
    const from = fill(before).length;
    const tokens = tokensOf(text, syntax);
    if (tokens.length === 0) continue;
    return tokens
      .filter(
        ({ key, start, end }) => !isHole(key) && (text === "" || (end > from && start < from + piece.text.length)),
      )
      .map((token) => (syntax === "key" && ast.isNumericLiteral(piece.node) ? { ...token, key: Number(text) } : token))
      .map((token) => ({ piece, syntax, text, from, token }));
  }
  return [];
}

export function placeOfKey({ piece, syntax, text, from, token }: Spelling): Place {
  const { start, end } = innerSpan(text, syntax, token);
  return placeIn(piece, { start: start - from, end: end - from });
}

/** The keys of a piece that pass `test`. None, if it is no path. */
export function* resolve(
  compiler: Compiler,
  piece: Piece,
  reach: Reach,
  test: (spelling: Spelling) => boolean = () => true,
): Task<Resolved[]> {
  const found = yield* gather(yield* readingsOf(compiler, piece, reach), (reading) =>
    each(spellingsOf(compiler, piece, reading).filter(test), function* (spelling): Task<Resolved> {
      const { key } = spelling.token;
      const parents = [...(yield* parentsOf(compiler, reading, spelling.token))];
      const children = yield* gather(parents, (parent) => step(compiler, parent, key));
      const isDeclared = reading.use.isDeclared ?? false;
      return { key, place: placeOfKey(spelling), spellings: [spelling], parents, children, isDeclared };
    }),
  );
  const merged = new Map<string, Resolved>();
  for (const one of found) {
    const id = `${one.place.start}:${one.key}`;
    const known = merged.get(id);
    if (!known) merged.set(id, one);
    known?.spellings.push(...one.spellings);
    known?.parents.push(...one.parents);
    known?.children.push(...one.children);
    if (known) known.isDeclared ||= one.isDeclared;
  }
  return [...merged.values()];
}

/** The key of a path at a place in a file. */
export function* resolveAt(compiler: Compiler, file: SourceFile, offset: number): Task<Resolved | undefined> {
  const { ast } = compiler;
  const piece = pieceOf(ast, nodeAt(file, offset));
  // In `{ port }` the editor's own answers are about the variable.
  if (!piece || (ast.isIdentifier(piece.node) && ast.isShorthandPropertyAssignment(piece.node.parent)))
    return undefined;
  const [resolved] = yield* resolve(compiler, piece, "program", (spelling) => {
    const { start, end } = placeOfKey(spelling);
    return start <= offset && offset <= end;
  });
  return resolved;
}

/** The names that declare what a key finds. A mapped type that renames a key declares another. */
export function* namesOf(compiler: Compiler, key: Key, { property }: Child): Task<Node[]> {
  const { ast } = compiler;
  const names = (property ? yield* compiler.declarationsOf(property) : []).map((one) => nameOf(ast, one));
  return names.filter((name): name is Node => textOf(ast, name) === `${key}`);
}
