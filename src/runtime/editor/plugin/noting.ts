import { DEPRECATED, deprecationsIn, fixesIn } from "../features/notes.js";
import { type Host, type Overrides, toTextSpan } from "./host.js";

/** The errors that a misspelled path causes. An editor asks for fixes only to those that are listed. */
const PATH_ERRORS = ["1360", "2322", "2344", "2345", "2353", "2418", "2561", "2769", "2820"];

/** Deprecated keys and quick fixes. */
export function noting({ typescript, service, ask }: Host): Overrides {
  return {
    getSuggestionDiagnostics: (fileName) =>
      ask(fileName, function* (compiler, file) {
        const own = service.getSuggestionDiagnostics(fileName);
        const notes = (yield* deprecationsIn(compiler, file)).map((note) => ({
          ...toTextSpan(note),
          file,
          messageText: note.message,
          category: typescript.DiagnosticCategory.Suggestion,
          code: DEPRECATED,
          reportsDeprecated: true,
        }));
        return [...own, ...notes];
      }),
    getSupportedCodeFixes: (fileName) => [...new Set([...service.getSupportedCodeFixes(fileName), ...PATH_ERRORS])],
    getCodeFixesAtPosition: (fileName, start, end, codes, ...settings) =>
      ask(fileName, function* (compiler, file) {
        const fixes = (yield* fixesIn(compiler, file, { start, end })).map(({ title, edit }) => ({
          fixName: "spelling",
          description: title,
          changes: [{ fileName: edit.file, textChanges: [{ span: toTextSpan(edit), newText: edit.text }] }],
        }));
        return [...fixes, ...service.getCodeFixesAtPosition(fileName, start, end, codes, ...settings)];
      }),
  };
}
