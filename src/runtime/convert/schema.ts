import type { StandardIssue, StandardResult, StandardSchema } from "../../types/convert/standard-schema.js";
import { errorAt } from "../path/format.js";
import { isKey } from "../path/keys.js";
import { isContainer } from "../value/shape.js";

/** A schema's complaint, placed by keys from the root of the data. */
export interface SchemaIssue {
  keys: PropertyKey[];
  message: string;
}

/** The schema's output, or its issues. */
export type SchemaOutcome<Output> = { value: Output; issues?: undefined } | { issues: SchemaIssue[] };

// Where valibot and arktype quote the value: `… but received "x"`, `: Received 5`, `… (was "x")`, `(5) must be...`.
// A kind in that place (`received number`) is no secret, and stays.
const QUOTED_VALUE = /(?:(?: but|[:,]) received| \(was) (?:["'[{\d-]|true|false).*|\(.*\) (?=must be\.\.\.)/gis;

/** Whether `value` is a Standard Schema. Ask this before taking a function for a guard: arktype's are functions. */
export function isSchema(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | undefined)?.["~standard"]?.validate === "function";
}

function placeIssue({ path, message }: StandardIssue, base: readonly PropertyKey[]): SchemaIssue {
  const keys = [...base];
  for (const segment of path ?? []) {
    const key = isContainer(segment) ? segment.key : segment;
    // A Set's member, or a Map's entry under an object, has no path: the issue stays with the collection.
    if (!isKey(key)) break;
    keys.push(key);
  }
  return { keys, message: message.replace(QUOTED_VALUE, "") };
}

/** Runs a synchronous schema on `value`, which stands at `keys`. The issues' messages are rid of quoted values. */
export function runSchema<Output>(
  schema: StandardSchema<Output>,
  value: unknown,
  keys: readonly PropertyKey[] = [],
): SchemaOutcome<Output> {
  const result = schema["~standard"].validate(value);
  if ("then" in result) {
    // Nobody waits for this answer, so its rejection would end the process.
    result.then(undefined, () => {});
    throw errorAt(
      "refused",
      keys,
      (path) => `Cannot check ${path ? `"${path}"` : "the data"} with an asynchronous schema`,
    );
  }
  const { issues } = result as StandardResult<Output>;
  // arktype's issues are a subclass of Array, which `map` would construct again.
  if (issues) return { issues: Array.from(issues, (issue) => placeIssue(issue, keys)) };
  return { value: (result as { value: Output }).value };
}
