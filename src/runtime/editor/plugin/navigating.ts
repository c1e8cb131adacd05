import type ts from "typescript";
import { idOf } from "../compiler/nodes.js";
import { definitionsOf } from "../features/definitions.js";
import { describe } from "../features/describe.js";
import { referencesInPaths, soughtAt } from "../features/references.js";
import { resolveAt } from "../resolve.js";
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

  const findReferences = (fileName: string, position: number): ts.ReferencedSymbol[] | undefined =>
    ask(fileName, function* (compiler, file) {
      const sought = yield* soughtAt(compiler, file, position);
      if (!sought) return undefined;
      const starts = sought.declarations ?? [{ file: fileName, start: position }];
      const groups = starts.flatMap(({ file, start }) => service.findReferences(file, start) ?? []);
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
