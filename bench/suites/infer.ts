import { Ajv } from "ajv";
import { InputData, jsonInputForTargetLanguage, type Options, quicktype } from "quicktype-core";
import { inferType } from "typath/tree";
import { jsonSchemaValidator, type Validator, zodValidator } from "../infer/validators.js";
import { score } from "../infer/webhooks.js";
import { printTable } from "../measure.js";

type Infer = (samples: unknown[]) => Validator | Promise<Validator>;

// Each of these guesses narrows a type beyond what the samples prove.
const NO_GUESSES = {
  inferEnums: false,
  inferDateTimes: false,
  inferUuids: false,
  inferIntegerStrings: false,
  inferBooleanStrings: false,
};

async function fromQuicktype(samples: unknown[], lang: "schema" | "typescript-zod", options: Partial<Options>) {
  const input = jsonInputForTargetLanguage(lang);
  await input.addSource({ name: "Root", samples: samples.map((sample) => JSON.stringify(sample)) });
  const inputData = new InputData();
  inputData.addInput(input);
  return (await quicktype({ ...options, inputData, lang })).lines.join("\n");
}

function quicktypeZod(options: Partial<Options>): Infer {
  return async (samples) => zodValidator(await fromQuicktype(samples, "typescript-zod", options), "RootSchema");
}

function quicktypeSchema(options: Partial<Options>): Infer {
  return async (samples) => {
    // It writes draft 6, which ajv's default, draft 7, extends.
    const { $schema: _, ...schema } = JSON.parse(await fromQuicktype(samples, "schema", options));
    const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
    return (data) => validate(data);
  };
}

const tools: Record<string, Infer> = {
  "typath, zod": (samples) => zodValidator(inferType(samples, { as: "zod" })),
  "typath, JSON Schema": (samples) => jsonSchemaValidator(inferType(samples, { as: "json-schema" })),
  "typath, zod with variants": (samples) => zodValidator(inferType(samples, { as: "zod", variants: true })),
  "quicktype, zod": quicktypeZod({}),
  "quicktype, zod without enums and formats": quicktypeZod(NO_GUESSES),
  "quicktype, JSON Schema": quicktypeSchema({}),
  "quicktype, JSON Schema without enums and formats": quicktypeSchema(NO_GUESSES),
};

/** The table of docs/unknown-data.md. It holds counts, which are the same on every machine. */
export async function run(): Promise<void> {
  const rows: string[][] = [];
  for (const [name, infer] of Object.entries(tools)) {
    const { samples, others, retyped } = await score(infer);
    rows.push([name, ...[samples, others, retyped].map((counts) => counts.join(" of "))]);
  }
  printTable(
    "Schemas inferred from every second payload of each GitHub event",
    ["Schema", "Samples that pass", "Other payloads that pass", "Retyped leaves refused"],
    rows,
  );
}
