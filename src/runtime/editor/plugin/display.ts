import type ts from "typescript";
import type { Description } from "../features/describe.js";

type Display = Pick<ts.CompletionEntryDetails, "kind" | "kindModifiers" | "displayParts"> & {
  documentation: ts.SymbolDisplayPart[];
  tags: ts.JSDocTagInfo[];
};

const parts = (text: string, kind = "text"): ts.SymbolDisplayPart[] => (text ? [{ text, kind }] : []);

/** A description as a hover and a completion's details both carry it. */
export function toDisplay(typescript: typeof ts, { kind, name, type, text, tags, isDeprecated }: Description): Display {
  return {
    kind: typescript.ScriptElementKind.memberVariableElement,
    kindModifiers: isDeprecated ? "deprecated" : "",
    displayParts: [
      ...parts(`(${kind}) `),
      ...parts(name, "propertyName"),
      ...parts(": ", "punctuation"),
      ...parts(type),
    ],
    documentation: parts(text),
    tags: tags.map((tag) => ({ name: tag.name, text: parts(tag.text) })),
  };
}
