// What the portable entries cost a user's compiler in files, and that their declarations stand alone.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Compiler, compilers, tsc } from "../compilers.js";
import { report } from "./project.js";

const PORTABLE_ENTRIES = ["typath", "typath/read", "typath/query", "typath/tree"];
const MOST_FILES = 25;

/** The user's module and how it resolves imports. Each form has declarations of its own. */
const FORMS = [
  { file: "entries.mts", module: "nodenext", moduleResolution: "nodenext" },
  { file: "entries.cts", module: "nodenext", moduleResolution: "nodenext" },
  { file: "entries.mts", module: "esnext", moduleResolution: "bundler" },
];

/** Compiles one module, with the library's declarations checked too, and lists the files that were loaded. */
function load(folder: string, compiler: Compiler, { file, ...resolution }: (typeof FORMS)[number], source: string) {
  const compilerOptions = {
    ...resolution,
    strict: true,
    skipLibCheck: false,
    target: "es2022",
    lib: ["es2022"],
    types: [],
  };
  writeFileSync(join(folder, file), source);
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: [file] }));
  const { ok, output } = tsc(compiler, ["--noEmit", "--listFiles"], folder);
  return { ok, output, files: output.split("\n").filter((line) => /\.d\.[cm]?ts$/.test(line.trimEnd())) };
}

/** Runs the checks in a project that has only the package installed. */
export function checkDeclarations(folder: string): void {
  const installed = existsSync(join(folder, "node_modules/type-fest"));
  report("type-fest is not installed with the package", { ok: !installed, output: "" });
  const source = PORTABLE_ENTRIES.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n");
  for (const compiler of Object.keys(compilers) as Compiler[]) {
    for (const form of FORMS) {
      const builtIn = new Set(load(folder, compiler, form, "export {};").files);
      const { ok, output, files } = load(folder, compiler, form, source);
      report(`the portable entries compile on TypeScript ${compiler}, in ${form.file} under ${form.moduleResolution}`, {
        ok,
        output,
      });
      const added = files.filter((file) => !builtIn.has(file));
      const areOwn = added.every((file) => file.includes("node_modules/typath/dist/"));
      report(`  and add ${added.length} declaration files of their own, of at most ${MOST_FILES}`, {
        ok: areOwn && added.length >= PORTABLE_ENTRIES.length && added.length <= MOST_FILES,
        output: added.join("\n"),
      });
    }
  }
}
