import type { Compiler, Node, SourceFile } from "../compiler/compiler.js";
import { isInstalled } from "../compiler/files.js";
import { distinct, idOf, nodeAt, nodeOf, placeOf, textOf } from "../compiler/nodes.js";
import { type Access, usesOfLiteral } from "../context/uses.js";
import { step } from "../keys/step.js";
import { valuesOf } from "../keys/values.js";
import { namesOf, type Resolved, readingsOf, resolveAt } from "../resolve.js";
import { each, gather, keep, type Task } from "../task.js";
import { pieceOf } from "../text/piece.js";
import { type Edit, isWhole, respell, type Spelling } from "../text/respell.js";
import { declaredNames } from "./definitions.js";
import { lineOf, Refusal } from "./refusal.js";
import { fitName, renameDeclared, renameKey, type Server } from "./rename-declared.js";
import { keysNamed } from "./search.js";
import { twinsOf } from "./twins.js";

export interface Request {
  server: Server;
  name: string;
  /** Whether `name` only stands in for the new name, which tsserver does not tell. */
  isStandIn: boolean;
}

/** A rename under way. */
interface Renaming extends Request {
  old: string;
  /** The edits outside paths, by their places. */
  edits: Map<string, Edit>;
}

function pathOf({ spellings }: Resolved): string {
  const { piece } = spellings[0] as Spelling;
  return `The path ${piece.whole.getText()} at ${lineOf(piece.node)}`;
}

/** Whether a declared key gets the new name. `{ port: renamed }` and `export { renamed as port }` keep theirs. */
function isRenamed({ ast }: Compiler, { edits, old }: Renaming, name: Node): boolean {
  const text = edits.get(idOf(placeOf(ast, name)))?.text;
  return text !== undefined && !text.startsWith(`${old}: `) && !text.endsWith(` as ${old}`);
}

function add({ edits }: Renaming, more: readonly Edit[]): void {
  for (const edit of more) if (!edits.has(idOf(edit))) edits.set(idOf(edit), edit);
}

/** The key of a path that a rename starts at. Beside a key it is refused, as the editor would replace the whole path. */
export function* keyToRename(compiler: Compiler, file: SourceFile, offset: number): Task<Resolved | undefined> {
  const resolved = yield* resolveAt(compiler, file, offset);
  const piece = resolved ? undefined : pieceOf(compiler.ast, nodeAt(file, offset));
  if (piece?.quote && (yield* readingsOf(compiler, piece, "program")).length > 0) {
    throw new Refusal("Only a key of a path can be renamed, and the cursor is not on one.");
  }
  return resolved;
}

/** The declarations that a rename from a path starts at. */
export function* renamedFrom(compiler: Compiler, resolved: Resolved): Task<Node[]> {
  const names = yield* declaredNames(compiler, resolved);
  if (names.length === 0) throw new Refusal(`'${resolved.key}' is not declared by name, so it cannot be renamed.`);
  for (const name of names) {
    const file = name.getSourceFile();
    if (isInstalled(file.fileName) || (yield* compiler.isDefaultLibrary(file))) {
      throw new Refusal(`'${resolved.key}' is declared in a library, at ${lineOf(name)}.`);
    }
  }
  return names;
}

/** The outermost list that a key's object is written in, or else that object. */
function listOf({ ast }: Compiler, name: Node): Node {
  let list = name.parent.parent;
  for (let node = list; ast.isPropertyAssignment(node.parent) || ast.isArrayLiteralExpression(node.parent); ) {
    node = ast.isPropertyAssignment(node.parent) ? node.parent.parent : node.parent;
    if (ast.isArrayLiteralExpression(node)) list = node;
  }
  return list;
}

/** Takes in the other objects that the compiler takes for those that declare the key. */
function* addTwins(compiler: Compiler, renaming: Renaming, names: ReadonlySet<Node>): Task<void> {
  for (const twins of yield* twinsOf(compiler, names)) {
    if (!twins.some((twin) => isRenamed(compiler, renaming, twin))) continue;
    const lists = new Set<Node>();
    for (const twin of twins.toSorted((left, right) => left.pos - right.pos)) {
      // Of a list's rows only the first has uses of its own, which spares a search for each of the others.
      const list = listOf(compiler, twin);
      const hasUses = names.has(twin) || !lists.has(list);
      lists.add(list);
      if (isRenamed(compiler, renaming, twin)) continue;
      if (hasUses) add(renaming, yield* renameDeclared(compiler, renaming.server, twin, renaming.name));
      else add(renaming, [renameKey(compiler, twin, renaming.name)]);
    }
  }
}

/** An access such as `labels[PATH]` or `changes.port` that would read something else once the path has changed. */
function* strayLookup(compiler: Compiler, renaming: Renaming, { piece }: Spelling): Task<Node | undefined> {
  const lookups: Access[] = [];
  const onLookup = (access: Access): void => void lookups.push(access);
  yield* usesOfLiteral(piece.whole, { compiler, reach: "program", onLookup });
  const strays = yield* keep(lookups, function* ({ expression }) {
    const owners = yield* valuesOf(compiler, { type: yield* compiler.typeAt(expression) });
    const children = yield* gather(owners, (owner) => step(compiler, owner, piece.text));
    const names = yield* gather(children, (child) => namesOf(compiler, piece.text, child));
    return names.length === 0 || !names.every((name) => isRenamed(compiler, renaming, name));
  });
  return strays[0];
}

/** The edit of one key in a path, if the path then reads what it read before. */
function* editOf(compiler: Compiler, renaming: Renaming, resolved: Resolved, preferQuotes: boolean): Task<Edit> {
  const { old, name, isStandIn } = renaming;
  const refuse = (reason: string): Refusal => new Refusal(`${pathOf(resolved)} ${reason}`);
  for (const child of resolved.children) {
    const names = yield* namesOf(compiler, old, child);
    if (names.length === 0) throw refuse(`also reads '${old}' from data that does not declare it by name.`);
    const other = names.find((one) => !isRenamed(compiler, renaming, one));
    if (other) throw refuse(`also reads the '${old}' at ${lineOf(other)}. To rename both, start at that path.`);
  }
  if (resolved.isDeclared) throw refuse("is a type, and the values of that type would not be renamed.");
  const lookup = yield* strayLookup(compiler, renaming, resolved.spellings[0] as Spelling);
  if (lookup) throw refuse(`is also a key in ${lookup.getText()} at ${lineOf(lookup)}.`);
  if (!resolved.spellings.every(isWhole)) throw refuse(`puts '${old}' together from several parts.`);
  if (
    !isStandIn &&
    (yield* gather(resolved.parents, (parent) => step(compiler, parent, name))).some((one) => one.property)
  ) {
    throw refuse(`would read the '${name}' that is there already.`);
  }
  const [edit, ...others] = resolved.spellings.map((spelling) => respell(compiler.ast, spelling, name, preferQuotes));
  if (!edit || others.some((other) => other?.text !== edit.text)) throw refuse("cannot spell the new name.");
  return edit;
}

/** Whether the key has quotes wherever it stands outside paths, so that its new name need be no identifier. */
function* isAlwaysQuoted(compiler: Compiler, { edits }: Renaming): Task<boolean> {
  for (const edit of edits.values()) {
    const node = yield* nodeOf(compiler, edit);
    if (node && compiler.ast.isIdentifier(node)) return false;
  }
  return true;
}

/** Refuses a name that a path already has, where it would come to read the renamed key too. */
function* checkCapture(compiler: Compiler, renaming: Renaming): Task<void> {
  const { old, name } = renaming;
  for (const resolved of yield* keysNamed(compiler, name)) {
    // A path that finds nothing yet is mended by the rename.
    if (resolved.children.length === 0) continue;
    const children = yield* gather(resolved.parents, (parent) => step(compiler, parent, old));
    const names = yield* gather(children, (child) => namesOf(compiler, old, child));
    if (names.some((one) => isRenamed(compiler, renaming, one))) {
      throw new Refusal(`${pathOf(resolved)} would read the renamed key too.`);
    }
  }
}

function* editsInPaths(compiler: Compiler, renaming: Renaming): Task<Edit[]> {
  const keys = yield* keysNamed(compiler, renaming.old);
  yield* addTwins(compiler, renaming, new Set(yield* gather(keys, (key) => declaredNames(compiler, key))));
  const renamed = yield* keep(keys, function* (key) {
    return (yield* declaredNames(compiler, key)).some((name) => isRenamed(compiler, renaming, name));
  });
  // In `const changes = { port: 1 }` the key is a declaration, which the server renames, and may be a path too.
  const broken = keys.find((key) => {
    const { node, quote } = (key.spellings[0] as Spelling).piece;
    return (
      !quote &&
      key.children.some(({ property }) => property) &&
      !renamed.includes(key) &&
      isRenamed(compiler, renaming, node)
    );
  });
  if (broken) throw new Refusal(`${pathOf(broken)} would change, but not the key that it reads.`);
  if (!renaming.isStandIn) yield* checkCapture(compiler, renaming);
  // A name that is not told may hold a dot, which only quotes keep from starting another segment.
  const preferQuotes = renaming.isStandIn && (yield* isAlwaysQuoted(compiler, renaming));
  return yield* each(renamed, (key) => editOf(compiler, renaming, key, preferQuotes));
}

/** All the edits of a rename that touches a path, or nothing where the editor's own answer stands. */
export function* rename(
  compiler: Compiler,
  file: SourceFile,
  offset: number,
  request: Request,
): Task<Edit[] | undefined> {
  const { server, name } = request;
  const resolved = yield* keyToRename(compiler, file, offset);
  const old = resolved ? `${resolved.key}` : textOf(compiler.ast, nodeAt(file, offset));
  if (old === undefined) return undefined;
  if (old === name) return resolved && [];

  const renaming: Renaming = { ...request, old, edits: new Map() };
  if (!resolved) add(renaming, yield* server.rename({ file: file.fileName, start: offset, end: offset }, name));
  for (const declared of resolved ? yield* renamedFrom(compiler, resolved) : []) {
    if (!isRenamed(compiler, renaming, declared))
      add(renaming, yield* renameDeclared(compiler, server, declared, name));
  }
  const inPaths = distinct(yield* gather(yield* server.programs(), (program) => editsInPaths(program, renaming)));
  if (inPaths.length === 0 && !resolved) return undefined;
  if (inPaths.length === 0) throw new Refusal(`The declaration of '${old}' cannot be renamed.`);

  const others = [...renaming.edits.values()];
  const installed = others.find((edit) => isInstalled(edit.file));
  if (installed) throw new Refusal(`'${old}' is also declared in a library, in ${installed.file}.`);
  // An editor that also renames in strings finds some of the same places.
  const ends = new Set(inPaths.map(({ file, end }) => idOf({ file, start: end })));
  const outside = others.filter(({ file, end }) => !ends.has(idOf({ file, start: end })));
  return [...(yield* fitName(compiler, outside, name)), ...inPaths];
}
