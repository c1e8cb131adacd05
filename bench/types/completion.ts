// What a request for completions costs the compiler. It takes other ways through a signature than a check does.
import ts from "typescript";
import { programOf } from "./walks.js";

/** The instantiations behind the list at the `‸` in `source`, and how many entries that has. */
export function completionCost(source: string): { count: number; offers: number } {
  const { program, source: file } = programOf(source.replace("‸", ""));
  const service = ts.createLanguageService({
    getCompilationSettings: () => program.getCompilerOptions(),
    getScriptFileNames: () => [file.fileName],
    getScriptVersion: () => "0",
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString((name === file.fileName ? file.text : ts.sys.readFile(name)) ?? ""),
    getCurrentDirectory: () => program.getCurrentDirectory(),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file.fileName || ts.sys.fileExists(name),
    readFile: ts.sys.readFile,
  });
  const offers = service.getCompletionsAtPosition(file.fileName, source.indexOf("‸"), {})?.entries.length ?? 0;
  return { count: (service.getProgram() as ts.Program).getInstantiationCount(), offers };
}
