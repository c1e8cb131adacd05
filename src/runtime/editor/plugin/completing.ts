import type ts from "typescript";
import { described, offersAt } from "../features/completions.js";
import { describe } from "../features/describe.js";
import { toDisplay } from "./display.js";
import { type Host, type Overrides, toTextSpan } from "./host.js";

/** Completions of one key, and their details. */
export function completing({ typescript, service, ask }: Host): Overrides {
  return {
    getCompletionsAtPosition: (fileName, position, options, settings) =>
      ask(fileName, function* (compiler, file) {
        const own = service.getCompletionsAtPosition(fileName, position, options, settings);
        const offers = yield* offersAt(compiler, file, position, own?.entries.map(({ name }) => name) ?? []);
        if (offers.length === 0) return own;
        const entries = (yield* described(compiler, offers)).map(
          ([{ label, edit, filter }, description]): ts.CompletionEntry => ({
            name: label,
            kind: typescript.ScriptElementKind.memberVariableElement,
            kindModifiers: description?.isDeprecated ? "deprecated" : "",
            sortText: description?.isDeprecated ? "z11" : "11",
            replacementSpan: toTextSpan(edit),
            insertText: edit.text,
            filterText: filter,
            ...(description && { labelDetails: { description: description.type } }),
          }),
        );
        // With no commit characters, a dot or a bracket inside a key does not accept the first entry.
        const flags = { isGlobalCompletion: false, isMemberCompletion: false, isNewIdentifierLocation: true };
        return { ...flags, defaultCommitCharacters: [], entries };
      }),
    getCompletionEntryDetails: (fileName, position, name) =>
      ask(fileName, function* (compiler, file) {
        const offer = (yield* offersAt(compiler, file, position, [])).find(({ label }) => label === name);
        return offer && { name, ...toDisplay(typescript, yield* describe(compiler, offer.key, offer.children)) };
      }),
  };
}
