import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { distinct, idOf, nodeAt, type Place, placeOf, textOf } from "../compiler/nodes.js";
import { resolveAt } from "../resolve.js";
import { gather, keep, type Task } from "../task.js";
import { declaredNames } from "./definitions.js";
import { keysNamed } from "./search.js";

/** What a search for references looks for. */
export interface Sought {
  name: string;
  /** If it starts in a path: the key's declarations, where the editor's own search must start instead. */
  declarations: Place[] | undefined;
  /** A variable's references take in `{ port }`, but not the readers of that key. */
  isVariable: boolean;
}

export function* soughtAt(compiler: Compiler, file: SourceFile, offset: number): Task<Sought | undefined> {
  const { ast, SymbolFlags } = compiler;
  const resolved = yield* resolveAt(compiler, file, offset);
  if (resolved) {
    const declarations = (yield* declaredNames(compiler, resolved)).map((name) => placeOf(ast, name));
    return declarations.length > 0 ? { name: `${resolved.key}`, declarations, isVariable: false } : undefined;
  }
  const node = nodeAt(file, offset);
  const name = textOf(ast, node);
  if (name === undefined) return undefined;
  const flags = (yield* compiler.symbolAt(node))?.flags ?? 0;
  return { name, declarations: undefined, isVariable: !(flags & SymbolFlags.ClassMember) };
}

/** The keys in paths that are declared at one of `places`, which the editor's own search has found. */
export function* referencesInPaths(compiler: Compiler, sought: Sought, places: readonly Place[]): Task<Place[]> {
  const { ast } = compiler;
  const ids = new Set(places.map(idOf));
  const found = yield* keep(yield* keysNamed(compiler, sought.name), function* (resolved) {
    return (yield* declaredNames(compiler, resolved)).some(
      (name) =>
        ids.has(idOf(placeOf(ast, name))) && !(sought.isVariable && ast.isShorthandPropertyAssignment(name.parent)),
    );
  });
  return distinct(found.map(({ place }) => place)).filter((place) => !ids.has(idOf(place)));
}

/** `referencesInPaths`, in several programs. */
export function* referencesInAll(compilers: Compiler[], sought: Sought, places: readonly Place[]): Task<Place[]> {
  return distinct(yield* gather(compilers, (compiler) => referencesInPaths(compiler, sought, places)));
}
