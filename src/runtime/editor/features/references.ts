import { type Compiler, declarationsAt, type Node, type SourceFile } from "../compiler/compiler.js";
import { distinct, idOf, nodeAt, nodeOf, type Place, placeOf, textOf } from "../compiler/nodes.js";
import { resolveAt } from "../resolve.js";
import { gather, keep, type Task } from "../task.js";
import { declaredNames } from "./definitions.js";
import { keysNamed } from "./search.js";
import { twinsOf } from "./twins.js";

/** What a search for references looks for. */
export interface Sought {
  name: string;
  /** If it starts in a path: the key's declarations, where the editor's own search must start instead. */
  declarations: Node[] | undefined;
  /** A variable's references take in `{ port }`, but not the readers of that key. */
  isVariable: boolean;
}

export function* soughtAt(compiler: Compiler, file: SourceFile, offset: number): Task<Sought | undefined> {
  const { ast, SymbolFlags } = compiler;
  const resolved = yield* resolveAt(compiler, file, offset);
  if (resolved) {
    const declarations = yield* declaredNames(compiler, resolved);
    return declarations.length > 0 ? { name: `${resolved.key}`, declarations, isVariable: false } : undefined;
  }
  const node = nodeAt(file, offset);
  const name = textOf(ast, node);
  if (name === undefined) return undefined;
  const flags = (yield* compiler.symbolAt(node))?.flags ?? 0;
  return { name, declarations: undefined, isVariable: !(flags & SymbolFlags.ClassMember) };
}

/** Of the references to a declared key, those to the key. At `{ port }` the server finds the variable's too. */
export function* withoutVariable<Found extends Place>(
  compiler: Compiler,
  declared: Node,
  found: readonly Found[],
): Task<readonly Found[]> {
  const { ast } = compiler;
  if (!ast.isShorthandPropertyAssignment(declared.parent)) return found;
  return yield* keep(found, function* (place) {
    const node = yield* nodeOf(compiler, place);
    if (!node || node === declared) return true;
    const { parent } = node;
    const declarations = ast.isBindingElement(parent)
      ? yield* gather(yield* compiler.propertiesOf(yield* compiler.typeAt(parent.parent)), compiler.declarationsOf)
      : yield* declarationsAt(compiler, node);
    return declarations.includes(declared.parent);
  });
}

/** The keys in paths that are declared at one of `places`, which the editor's own search has found, and their twins. */
export function* referencesInPaths(compiler: Compiler, sought: Sought, places: readonly Place[]): Task<Place[]> {
  const { ast } = compiler;
  const ids = new Set(places.map(idOf));
  const isSought = (name: Node): boolean =>
    ids.has(idOf(placeOf(ast, name))) && !(sought.isVariable && ast.isShorthandPropertyAssignment(name.parent));
  const keys = yield* keysNamed(compiler, sought.name);
  const names = new Set(yield* gather(keys, (key) => declaredNames(compiler, key)));
  const twins = (yield* twinsOf(compiler, names)).filter((group) => group.some(isSought));
  const declared = new Set([...Array.from(names).filter(isSought), ...twins.flat()]);
  const found = yield* keep(keys, function* (key) {
    return (yield* declaredNames(compiler, key)).some((name) => declared.has(name));
  });
  const all = [...Array.from(declared, (name) => placeOf(ast, name)), ...found.map(({ place }) => place)];
  return distinct(all).filter((place) => !ids.has(idOf(place)));
}

/** `referencesInPaths`, in several programs. */
export function* referencesInAll(compilers: Compiler[], sought: Sought, places: readonly Place[]): Task<Place[]> {
  return distinct(yield* gather(compilers, (compiler) => referencesInPaths(compiler, sought, places)));
}
