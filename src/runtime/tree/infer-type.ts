import { PathError } from "../path/error.js";
import { kindOf, nameKind } from "../value/kind.js";
import { buildModel } from "./infer/build.js";
import { typeName } from "./infer/identifier.js";
import { printJsonSchema } from "./infer/json-schema.js";
import type { Model } from "./infer/model.js";
import { nameObjects } from "./infer/names.js";
import { printTypeScript } from "./infer/typescript.js";
import { printZod } from "./infer/zod.js";
import { summaryOf } from "./summary.js";

/**
 * How `inferType` writes.
 *
 * @example
 * ```ts
 * import { type InferTypeOptions, inferType } from "typath/tree";
 *
 * const options: InferTypeOptions = { name: "Id" };
 * const source = inferType([1], options).trim(); // => "export type Id = number;"
 * ```
 */
export interface InferTypeOptions {
  /** The type's name, `Root` by default. Text that is no identifier is made one: `pull-request` gives `PullRequest`. */
  name?: string | undefined;
  /** What to write: TypeScript declarations (the default), a module for zod 4, or a JSON Schema of draft 2020-12. */
  as?: "typescript" | "zod" | "json-schema" | undefined;
  /** Whether to split objects by a tag key, such as `type` or `action`, into a discriminated union. */
  variants?: boolean | undefined;
}

/** What `inferType` can write. */
export type Target = NonNullable<InferTypeOptions["as"]>;

const PRINTERS: Record<Target, (model: Model) => string> = {
  typescript: printTypeScript,
  zod: printZod,
  "json-schema": printJsonSchema,
};

/** Whether `inferType` has a target of this name. */
export function isTarget(name: unknown): name is Target {
  return typeof name === "string" && Object.hasOwn(PRINTERS, name);
}

/**
 * Writes the source of a TypeScript type, a zod schema or a JSON Schema that accepts every sample. A key that some
 * samples lack is optional, a place with several kinds of value is a union, and a long object type that repeats is
 * declared once.
 *
 * @example
 * ```ts
 * import { inferType } from "typath/tree";
 *
 * const source = inferType([{ id: 1 }, { id: null, "x-tags": ["a"] }], { name: "Row" });
 * const lines = source.split("\n"); // => ["export interface Row {", "  id: number | null;", '  "x-tags"?: string[];', "}", ""]
 * const schema = inferType([[1]], { as: "zod" }).split("\n")[2]; // => "export const Root = z.array(z.number());"
 * ```
 */
export function inferType(samples: readonly unknown[], options: InferTypeOptions = {}): string {
  if (!Array.isArray(samples)) {
    throw new PathError("type", `inferType takes an array of samples, not ${nameKind(kindOf(samples))}`);
  }
  if (kindOf(options) !== "object") {
    throw new PathError("type", `inferType takes { name } after the samples, not ${nameKind(kindOf(options))}`);
  }
  const { as = "typescript", variants = false } = options;
  if (!isTarget(as)) throw new PathError("type", 'inferType takes "typescript", "zod" or "json-schema" for `as`');
  if (typeof variants !== "boolean") {
    throw new PathError("type", `inferType takes true or false for \`variants\`, not ${nameKind(kindOf(variants))}`);
  }
  const name = typeName(String(options.name ?? "Root"));
  const model = buildModel(summaryOf(samples), { name, variants, validates: as !== "typescript" });
  nameObjects(model);
  return PRINTERS[as](model);
}
