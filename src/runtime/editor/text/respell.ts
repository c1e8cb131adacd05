import type { Key } from "../../query/plan.js";
import type { Ast } from "../compiler/ast.js";
import { isIdentifierText, type Place, type Span } from "../compiler/nodes.js";
import { escapeFor, type Piece, placeIn } from "./piece.js";
import { innerSpan, quoteOf, type Syntax, type Token, tokensOf } from "./tokens.js";

/** New text for a place. */
export interface Edit extends Place {
  text: string;
}

/** A key where it is written. */
export interface Spelling {
  piece: Piece;
  syntax: Syntax;
  /** The whole path, and where the piece begins in it. */
  text: string;
  from: number;
  token: Token;
}

type Change = Span & { text: string };

/** The ways in which a key might be written in place of another, the plainest first. */
function changesFor({ piece, syntax, text, token }: Spelling, key: Key, preferQuotes: boolean): Change[] {
  const { start, end } = token;
  if (syntax === "key") return typeof key === "string" ? [{ start, end, text: key }] : [];
  const own = quoteOf(text, syntax, token);
  const quote = own || (piece.quote === "'" || piece.quote === "`" ? '"' : "'");
  const escaped = `${key}`.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
  // Only the RFC's strings need, and know, the escapes of control characters.
  const bodies = [escaped, escaped.replace(/[^ -\uffff]/g, (control) => JSON.stringify(control).slice(1, -1))];
  if (own && typeof key === "string") return bodies.map((text) => ({ start: start + 1, end: end - 1, text }));

  const dot = text[start - 1] === "." && text[start - 2] !== "." ? 1 : 0;
  const quoted = (typeof key === "number" ? [`${key}`] : bodies.map((body) => quote + body + quote)).flatMap(
    (inner) => [
      { start, end, text: inner },
      { start: start - dot, end, text: `[${inner}]` },
      { start, end, text: `[${inner}]` },
    ],
  );
  const plain = { start, end, text: `${key}` };
  return preferQuotes ? [...quoted, plain] : [plain, ...quoted];
}

/** Whether the parser reads the changed text as the same keys, with `key` in place of the one. */
function readsBack({ syntax, text, token }: Spelling, change: Change, key: Key): boolean {
  const expected = tokensOf(text, syntax).map((one) => (one.start === token.start ? key : one.key));
  const found = tokensOf(text.slice(0, change.start) + change.text + text.slice(change.end), syntax);
  return found.length === expected.length && found.every((one, index) => one.key === expected[index]);
}

/** Whether a key is written in full inside its piece, and not partly in a template's hole. */
export function isWhole({ piece, syntax, text, from, token }: Spelling): boolean {
  const { start, end } = innerSpan(text, syntax, token);
  return start >= from && end <= from + piece.text.length;
}

/** The edit that puts another key in a key's place, under the escapes of both the path and JavaScript. */
export function respell(ast: Ast, spelling: Spelling, key: Key, preferQuotes = false): Edit | undefined {
  const { piece, from } = spelling;
  const change = changesFor(spelling, key, preferQuotes).find(
    (one) => one.start >= from && one.end <= from + piece.text.length && readsBack(spelling, one, key),
  );
  if (!change) return undefined;
  const place = placeIn(piece, { start: change.start - from, end: change.end - from });
  if (piece.quote) {
    const text = escapeFor(ast, piece, change.text);
    return text === undefined ? undefined : { ...place, text };
  }
  const name = isIdentifierText(change.text) ? change.text : JSON.stringify(change.text);
  return { ...place, text: ast.isShorthandPropertyAssignment(piece.node.parent) ? `${name}: ${piece.text}` : name };
}
