import { formatOfName } from "../files/formats/detect.js";
import type { FormatName } from "../files/formats/format.js";
import { type Batch, readBatches } from "../files/input/stream.js";
import { checkLength, MAX_SIZE } from "../files/limits.js";
import { type Arguments, formatOption } from "./arguments.js";
import { chunksOf } from "./chunks.js";
import { fault } from "./fault.js";
import { withFineTimes } from "./spelling.js";
import { warn } from "./terminal.js";

/** A file, or standard input. */
export interface Input {
  /** Undefined for standard input. */
  path: string | undefined;
  name: string;
  /** That of `--from` or of the extension; else the content decides. */
  format: FormatName | undefined;
}

/** The inputs that some operands name. None, and `-`, stand for standard input. */
export function inputsOf(files: string[], args: Arguments): Input[] {
  const from = formatOption(args, "from");
  if (files.filter((file) => file === "-").length > 1) fault("Standard input can be read only once");
  return (files.length > 0 ? files : ["-"]).map((file) => {
    if (/^https?:\/\//i.test(file)) fault("URLs are not read: pipe the output of curl in instead");
    const path = file === "-" ? undefined : file;
    return { path, name: path ?? "<stdin>", format: from ?? formatOfName(path) };
  });
}

/** An input's documents as they arrive. An input without any is a fault where it should be JSON, else worth a word. */
export async function* batchesOf(input: Input, quiet = false): AsyncGenerator<Batch> {
  let [empty, isMarkdown] = [true, false];
  for await (const batch of readBatches(chunksOf(input), input.format, input.name)) {
    // TOML makes a table even of nothing.
    empty &&= batch.values.length === 0 || batch.text.trim() === "";
    isMarkdown = batch.surround !== undefined;
    yield withFineTimes(batch, input.name);
  }
  if (empty && input.format === "json") fault(`${input.name} is empty`);
  if (empty && !quiet) warn(`${input.name} ${isMarkdown ? "has no front matter" : "is empty"}`);
}

/** All of some inputs as one batch, in the format of the last. */
export async function readWhole(inputs: Input[], quiet = false): Promise<Batch> {
  const batches: Batch[] = [];
  let length = 0;
  for (const input of inputs) {
    for await (const batch of batchesOf(input, quiet)) {
      batches.push(batch);
      length += batch.text.length;
      checkLength(length, MAX_SIZE, input.name);
    }
  }
  const [values, text] = [batches.flatMap((batch) => batch.values), batches.map((batch) => batch.text).join("")];
  return { ...(batches.at(-1) as Batch), values, text, base: (batches[0] as Batch).base };
}

/** The documents of all inputs, batch by batch. With `slurp` there is one: the list of them all. */
export async function* documentsOf(inputs: Input[], slurp: boolean): AsyncGenerator<unknown[]> {
  if (slurp) yield [(await readWhole(inputs)).values];
  else for (const input of inputs) for await (const { values } of batchesOf(input)) yield values;
}

/** Leaves out YAML's empty documents, as after a last `---`. */
export function filled({ values, format }: Batch): unknown[] {
  return format === "yaml" ? values.filter((value) => value !== null) : values;
}

/** A batch's documents as `load` counts them: empty ones do not make one document several. */
export function counted(batch: Batch): unknown[] {
  const values = filled(batch);
  return values.length > 1 ? batch.values : values;
}
