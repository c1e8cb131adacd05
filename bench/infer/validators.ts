// Turns inferred source text into a function that tells whether data fits, with the real zod and ajv.
import { createRequire } from "node:module";
import { Ajv2020 } from "ajv/dist/2020.js";
import { transformSync } from "esbuild";
import type { ZodType } from "zod";

export type Validator = (data: unknown) => boolean;

/** The exports of a TypeScript module that imports only packages. */
export function evaluate(source: string): Record<string, ZodType> {
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  const module = { exports: {} };
  new Function("module", "require", code)(module, createRequire(import.meta.url));
  return module.exports;
}

export function zodValidator(source: string, name = "Root"): Validator {
  const schema = evaluate(source)[name] as ZodType;
  return (data) => schema.safeParse(data).success;
}

// What ajv would only warn of is an error here.
const ajv = new Ajv2020({ strictTypes: true, strictTuples: true });

export function jsonSchemaValidator(source: string): Validator {
  const validate = ajv.compile(JSON.parse(source));
  return (data) => validate(data);
}
