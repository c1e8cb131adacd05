import type ts from "typescript";
import { classicCompiler } from "../compiler/classic.js";
import type { Compiler, SourceFile } from "../compiler/compiler.js";
import { usesTypath } from "../compiler/files.js";
import type { Place, Span } from "../compiler/nodes.js";
import { Refusal } from "../features/refusal.js";
import { runSync, type Task } from "../task.js";

/** Methods of the language service. One that returns nothing leaves the answer to the service. */
export type Overrides = {
  [Name in keyof ts.LanguageService]?: ts.LanguageService[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Result | undefined
    : never;
};

/** What the plugin has of one project. */
export interface Host {
  typescript: typeof ts;
  /** The project's own service. */
  service: ts.LanguageService;
  /** Runs a task on a file, if the project uses typath. */
  ask<Result>(fileName: string, work: (compiler: Compiler, file: SourceFile) => Task<Result>): Result | undefined;
  /** Logs a fault in place of throwing it. */
  attempt<Result>(work: () => Result): Result | undefined;
}

export function hostOf(typescript: typeof ts, { languageService: service, project }: ts.server.PluginCreateInfo): Host {
  const compilers = new WeakMap<ts.Program, Compiler | undefined>();
  function compilerOf(program: ts.Program): Compiler | undefined {
    if (!compilers.has(program)) {
      const isUser = usesTypath(program.getSourceFiles().map(({ fileName }) => fileName));
      compilers.set(program, isUser ? classicCompiler(typescript, program) : undefined);
    }
    return compilers.get(program);
  }
  return {
    typescript,
    service,
    ask(fileName, work) {
      const program = service.getProgram();
      const compiler = program && compilerOf(program);
      const file = program?.getSourceFile(fileName);
      return compiler && file && runSync(work(compiler, file));
    },
    attempt(work) {
      try {
        return work();
      } catch (error) {
        if (error instanceof Refusal) throw error;
        if (error instanceof typescript.OperationCanceledException) {
          // The program drops a checker that was interrupted.
          const program = service.getProgram();
          if (program) compilers.delete(program);
          throw error;
        }
        project.projectService.logger.info(`typath: ${(error as Error)?.stack ?? error}`);
        return undefined;
      }
    },
  };
}

export function toTextSpan({ start, end }: Span): ts.TextSpan {
  return { start, length: end - start };
}

export function toPlace({ fileName, textSpan: { start, length } }: ts.DocumentSpan): Place {
  return { file: fileName, start, end: start + length };
}
