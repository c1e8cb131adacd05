import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { jsonSchemaValidator, type Validator, zodValidator } from "../../../bench/infer/validators.js";
import { root, tsc } from "../../../scripts/compilers.js";
import { inferType } from "../../../src/tree.js";

/** For each target that validates, what infers a schema and hands it to the real library. */
export const validators: [string, (samples: unknown[], variants?: boolean) => Validator][] = [
  ["zod", (samples, variants) => zodValidator(inferType(samples, { as: "zod", variants }))],
  ["ajv", (samples, variants) => jsonSchemaValidator(inferType(samples, { as: "json-schema", variants }))],
];

/** The compiler's complaints about some modules, which may import zod and the built typath. */
export function compile(modules: string[]): string {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const folder = mkdtempSync(join(root, ".tmp", "infer-"));
  for (const [index, source] of modules.entries()) writeFileSync(join(folder, `m${index}.ts`), source);
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: ["node"], module: "nodenext" };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { ok, output } = tsc("7", ["-p", folder], folder);
  rmSync(folder, { recursive: true });
  return ok ? "" : output || "The compiler failed";
}

/** Statements in which each sample must fit the type `Root`. */
export function asRoot(samples: unknown[]): string {
  return samples.map((sample, index) => `export const s${index}: Root = ${JSON.stringify(sample)};\n`).join("");
}
