import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { isIdentifierText, nodeOf, type Place, placeOf } from "../compiler/nodes.js";
import { each, type Task } from "../task.js";
import { escapeFor, pieceOf } from "../text/piece.js";
import type { Edit } from "../text/respell.js";
import { withoutVariable } from "./references.js";
import { lineOf, Refusal } from "./refusal.js";

/** What the editor's own language server does. */
export interface Server {
  references(at: Place): Task<Place[]>;
  /** Throws a `Refusal` where the server refuses. */
  rename(at: Place, name: string): Task<Edit[]>;
  /** The programs that use typath. A search may have loaded more of them. */
  programs(): Task<Compiler[]>;
}

/** The edit that gives one key another name. In `{ port }` the variable keeps its own. */
export function renameKey({ ast }: Compiler, node: Node, name: string): Edit {
  const { parent } = node;
  const isShort = ast.isShorthandPropertyAssignment(parent) || (ast.isBindingElement(parent) && !parent.propertyName);
  return { ...placeOf(ast, node), text: isShort ? `${name}: ${(node as ts.Identifier).text}` : name };
}

/** Renames a declared key and its ordinary uses. */
export function* renameDeclared(compiler: Compiler, server: Server, declared: Node, name: string): Task<Edit[]> {
  const { ast } = compiler;
  const place = placeOf(ast, declared);
  if (!ast.isShorthandPropertyAssignment(declared.parent)) return yield* server.rename(place, name);

  // At `{ port }` the server would rename the variable, so the key's uses are picked from the references to both.
  const places = yield* withoutVariable(compiler, declared, yield* server.references(place));
  const nodes = yield* each(places, (one) => nodeOf(compiler, one));
  const uses = nodes.filter((node): node is Node => !!node && node !== declared);
  return [declared, ...uses].map((node) => renameKey(compiler, node, name));
}

/** The server writes a new name as it is. One that is no identifier needs quotes around it, and their escapes. */
export function* fitName(compiler: Compiler, edits: readonly Edit[], name: string): Task<readonly Edit[]> {
  const { ast } = compiler;
  if (isIdentifierText(name)) return edits;
  return yield* each(edits, function* (edit) {
    const node = edit.text.includes(name) && !/^\[?["']/.test(edit.text) ? yield* nodeOf(compiler, edit) : undefined;
    if (node && ast.isIdentifier(node)) {
      throw new Refusal(`'${name}' is no identifier, and the key has no quotes at ${lineOf(node)}.`);
    }
    const piece = node && edit.text === name ? pieceOf(ast, node) : undefined;
    return piece?.quote ? { ...edit, text: escapeFor(ast, piece, name) ?? name } : edit;
  });
}
