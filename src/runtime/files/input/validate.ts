import type { StandardSchema } from "../../../types/convert/standard-schema.js";
import { isSchema, runSchema } from "../../convert/schema.js";
import { PathError } from "../../path/error.js";
import { errorAt, spell } from "../../path/format.js";
import { cite, type Origin } from "../error.js";
import { outlineText } from "../formats/documents.js";
import type { FormatName } from "../formats/format.js";
import { positionsIn } from "../formats/lines.js";
import { offsetOf } from "../formats/locate.js";
import { cleanText } from "./encoding.js";

const MOST_ISSUES = 20;

/** A value and where it came from. A format of the caller's has no text in which to find a key. */
export interface Loaded extends Origin {
  value: unknown;
  /** `keys` lead from the list of the text's documents to the value. */
  source?: { text: string; format: FormatName; keys: number[] };
}

/** Names the place of any keys of a value: `app.yaml:7:3`, or only the file where there is no line to give. */
export function citer({ name, base, source }: Loaded): (keys: readonly PropertyKey[]) => string | undefined {
  if (!source) return () => name;
  const text = cleanText(source.text);
  try {
    const { documents } = outlineText(text, source.format);
    const positionAt = positionsIn(text, base);
    return (keys) => cite(positionAt(offsetOf(documents, [...source.keys, ...keys]).offset), name);
  } catch (error) {
    // A text can be too large to outline. What is wrong with its data still counts.
    if (error instanceof PathError) return () => name;
    throw error;
  }
}

/** Refuses what is no schema before anything is read: data would otherwise pass unchecked. */
export function checkSchema(schema: unknown): void {
  if (schema === undefined || isSchema(schema)) return;
  throw new PathError("type", "The schema option takes a Standard Schema, such as one of zod, valibot or arktype");
}

/** The schema's output for a value, or an error with a line for each issue. */
export function validate(loaded: Loaded, schema: StandardSchema | undefined): unknown {
  if (!schema) return loaded.value;
  const outcome = runSchema(schema, loaded.value);
  if (!outcome.issues) return outcome.value;
  const { issues } = outcome;
  const where = citer(loaded);
  const lines = issues
    .slice(0, MOST_ISSUES)
    .map(({ keys, message }) => [where(keys), spell(keys), message].filter(Boolean).join(": "));
  if (issues.length > MOST_ISSUES) lines.push(`and ${issues.length - MOST_ISSUES} more`);
  throw errorAt("type", issues[0]?.keys ?? [], () => lines.join("\n"));
}

/** `validate` for a schema that may be asynchronous. */
export async function validateAsync(loaded: Loaded, schema: StandardSchema | undefined): Promise<unknown> {
  if (!schema) return loaded.value;
  const result = await schema["~standard"].validate(loaded.value);
  return validate(loaded, { "~standard": { version: 1, vendor: "typath", validate: () => result } });
}
