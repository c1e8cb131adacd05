import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { type Compiler, root, tsc } from "../../scripts/compilers.js";

/** The errors of each call, from a compiler's command line. */
export function errorsOf(compiler: Compiler, start: string, calls: string[]): string[][] {
  mkdirSync(`${root}.tmp`, { recursive: true });
  const folder = mkdtempSync(`${root}.tmp/errors-`);
  const compilerOptions = { paths: { typath: ["../../src/index.ts"], "typath/query": ["../../src/query.ts"] } };
  const config = { extends: "../../tsconfig.json", compilerOptions, include: ["calls.ts"] };
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify(config));
  writeFileSync(`${folder}/calls.ts`, start + calls.join(";\n"));
  const errors = tsc(compiler, ["-p", folder]).output.split(/\n(?! )/);
  rmSync(folder, { recursive: true });
  const first = start.split("\n").length;
  return calls.map((_, at) => errors.filter((error) => error.includes(`calls.ts(${first + at},`)));
}
