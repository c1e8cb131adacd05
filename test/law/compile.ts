// Has the compiler judge many claims in one run.
import { mkdirSync, writeFileSync } from "node:fs";
import { type Compiler, root, tsc } from "../../scripts/compilers.js";

export interface Diagnostic {
  /** Counted from the claim's first line. */
  line: number;
  code: number;
  message: string;
}

/** Some code, and what to make of the compiler's answer: the name of a fault, or undefined when all is well. */
export interface Claim {
  code: string;
  judge(errors: Diagnostic[]): string | undefined;
}

export interface Fault {
  kind: string;
  /** The file and line, the code and what the compiler said. */
  detail: string;
}

/** Code that must compile. */
export function compiles(code: string, fault: string): Claim {
  return { code, judge: (errors) => (errors.length > 0 ? fault : undefined) };
}

/** A call that must get one plain error, on the argument between `before` and `after`. */
export function refused(before: string, argument: string, after: string, fault: string): Claim {
  return {
    code: [before, argument, after].join("\n"),
    judge([first, ...others]) {
      if (!first) return fault;
      // 2589 is a type that ran too deep, and 2769 a list of overloads.
      const plain = first.line === 1 && others.length === 0 && first.code !== 2589 && first.code !== 2769;
      return plain ? undefined : "a refusal is not one plain error on its argument";
    },
  };
}

/** Something that was seen at run time. It stands in the file as a comment, beside the code that it is about. */
export function observed(holds: boolean, fault: string, evidence: string): Claim[] {
  return holds ? [] : [{ code: `// ${evidence}`, judge: () => fault }];
}

export interface CompileOptions {
  compiler: Compiler;
  /** Whether `exactOptionalPropertyTypes` and `noUncheckedIndexedAccess` are on. */
  strictest: boolean;
  /** An absolute path, for the generated files. */
  folder: string;
}

/** Writes each list of claims as a module of its own, compiles them all at once, and returns the faults. */
export function compile(modules: Claim[][], { compiler, strictest, folder }: CompileOptions): Fault[] {
  mkdirSync(folder, { recursive: true });
  const files = modules.map((claims, at) => {
    writeFileSync(`${folder}/${at}.ts`, claims.map((claim) => `${claim.code}\n`).join(""));
    return `${at}.ts`;
  });
  const compilerOptions = {
    exactOptionalPropertyTypes: strictest,
    noUncheckedIndexedAccess: strictest,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  const config = { extends: `${root}tsconfig.json`, compilerOptions, files, include: [] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  const errors = readErrors(tsc(compiler, ["-p", "."], folder));

  return modules.flatMap((claims, at) => {
    let next = 1;
    return claims.flatMap(({ code, judge }) => {
      const start = next;
      next += code.split("\n").length;
      const own = (errors.get(at) ?? []).filter(({ line }) => line >= start && line < next);
      const kind = judge(own.map((error) => ({ ...error, line: error.line - start })));
      const said = own.map((error) => `TS${error.code}: ${error.message}`);
      return kind
        ? [{ kind, detail: [`${folder}/${at}.ts:${start}`, code.replaceAll("\n", " "), ...said].join("\n") }]
        : [];
    });
  });
}

/** The errors of each module. An error anywhere else means that it did not judge the claims. */
function readErrors({ ok, output }: { ok: boolean; output: string }): Map<number, Diagnostic[]> {
  const errors = new Map<number, Diagnostic[]>();
  for (const text of output
    .trimEnd()
    .split(/\n(?! )/)
    .filter((line) => /error TS\d+: /.test(line))) {
    const [, file, line, code, message] = /^(\d+)\.ts\((\d+),\d+\): error TS(\d+): (.*)/s.exec(text) ?? [];
    if (!message) throw new Error(`The compiler failed outside the generated claims:\n${text}`);
    const error = { line: Number(line), code: Number(code), message };
    errors.set(Number(file), [...(errors.get(Number(file)) ?? []), error]);
  }
  if (!ok && errors.size === 0) throw new Error(`The compiler failed:\n${output}`);
  return errors;
}
