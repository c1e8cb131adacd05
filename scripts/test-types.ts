// Runs test-d through each compiler. Usage: test-types [--compiler 7] [folder of test-d …]
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type Compiler, root, tsc } from "./compilers.js";

const { values, positionals } = parseArgs({ options: { compiler: { type: "string" } }, allowPositionals: true });
const folders = positionals.length > 0 ? positionals : readdirSync(`${root}test-d`);

// The main entry (test-d/path) works from 5.4, the others from 5.9.
const runs: { compiler: Compiler; strictest: boolean; folders: string[] }[] = [false, true].flatMap((strictest) =>
  (["5.4", "5.9", "6", "7"] as const).map((compiler) => ({
    compiler,
    strictest,
    folders: folders.filter((folder) => compiler !== "5.4" || folder === "path"),
  })),
);

mkdirSync(`${root}.tmp`, { recursive: true });
let [passed, failed] = [0, 0];
for (const run of runs) {
  if (run.folders.length === 0 || (values.compiler && values.compiler !== run.compiler)) continue;
  const config = `${root}.tmp/tsconfig.test-d.json`;
  const compilerOptions = {
    exactOptionalPropertyTypes: run.strictest,
    noUncheckedIndexedAccess: run.strictest,
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  const include = run.folders.map((folder) => `../test-d/${folder}`);
  writeFileSync(config, JSON.stringify({ extends: "../tsconfig.json", compilerOptions, include }));
  const { ok, output } = tsc(run.compiler, ["-p", config]);
  const flags = run.strictest ? "with" : "without";
  console.log(
    `${ok ? "ok  " : "FAIL"} TypeScript ${run.compiler}, ${flags} the exact-optional and unchecked-index flags`,
  );
  if (ok) passed++;
  else {
    failed++;
    console.log(output);
  }
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
