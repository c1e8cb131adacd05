import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import { idOf, placeOf } from "../compiler/nodes.js";
import { definitionsOf } from "../features/definitions.js";
import { describe } from "../features/describe.js";
import { referencesInPaths, soughtAt, withoutVariable } from "../features/references.js";
import { resolveAt } from "../resolve.js";
import { each, gather, type Task } from "../task.js";
import { toDisplay } from "./display.js";
import { type Host, type Overrides, toPlace, toTextSpan } from "./host.js";

/** Hover, go to definition and find references. */
export function navigating({ typescript, service, ask }: Host): Overrides {
  const { ScriptElementKind } = typescript;

  const getDefinitionAndBoundSpan = (fileName: string, position: number): ts.DefinitionInfoAndBoundSpan | undefined =>
    ask(fileName, function* (compiler, file) {
      const resolved = yield* resolveAt(compiler, file, position);
      const found = resolved ? yield* definitionsOf(compiler, resolved) : [];
      if (!resolved || found.length === 0) return undefined;
      const definitions = found.map((definition) => ({
        fileName: definition.file,
        textSpan: toTextSpan(definition),
        contextSpan: toTextSpan(definition.whole),
        kind: ScriptElementKind.memberVariableElement,
        name: `${resolved.key}`,
        containerKind: ScriptElementKind.unknown,
        containerName: "",
      }));
      return { definitions, textSpan: toTextSpan(resolved.place) };
    });

  function groupsOfKey(compiler: Compiler, declared: Node): Task<ts.ReferencedSymbol[]> {
    const { file, start } = placeOf(compiler.ast, declared);
    return each(service.findReferences(file, start) ?? [], function* ({ definition, references }) {
      const placed = references.map((entry) => ({ ...toPlace(entry), entry }));
      return { definition, references: (yield* withoutVariable(compiler, declared, placed)).map(({ entry }) => entry) };
    });
  }

  const findReferences = (fileName: string, position: number): ts.ReferencedSymbol[] | undefined =>
    ask(fileName, function* (compiler, file) {
      const sought = yield* soughtAt(compiler, file, position);
      if (!sought) return undefined;
      const groups = sought.declarations
        ? yield* gather(sought.declarations, (name) => groupsOfKey(compiler, name))
        : (service.findReferences(fileName, position) ?? []);
      const seen = new Set<string>();
      const isNew = (entry: ts.DocumentSpan): boolean => seen.size < seen.add(idOf(toPlace(entry))).size;
      const found: ts.ReferencedSymbol[] = [];
      for (const { definition, references } of groups) {
        const inPaths = (yield* referencesInPaths(compiler, sought, references.map(toPlace))).map((place) => ({
          fileName: place.file,
          textSpan: toTextSpan(place),
          isWriteAccess: false,
        }));
        found.push({ definition, references: [...references, ...inPaths].filter(isNew) });
      }
      return found.filter(({ references }) => references.length > 0);
    });

  return {
    getQuickInfoAtPosition: (fileName, position) =>
      ask(fileName, function* (compiler, file) {
        const resolved = yield* resolveAt(compiler, file, position);
        if (!resolved?.children.length) return undefined;
        const description = yield* describe(compiler, resolved.key, resolved.children);
        return { ...toDisplay(typescript, description), textSpan: toTextSpan(resolved.place) };
      }),
    getDefinitionAndBoundSpan,
    getDefinitionAtPosition: (fileName, position) => getDefinitionAndBoundSpan(fileName, position)?.definitions,
    findReferences,
    getReferencesAtPosition: (fileName, position) =>
      findReferences(fileName, position)?.flatMap(({ references }) => references),
  };
}
