import type { FormatName } from "../../files/formats/format.js";
import { option, outputFormat } from "../arguments.js";
import { fault } from "../fault.js";
import { batchesOf, counted, type Input, inputsOf } from "../input.js";
import { printer } from "../print.js";
import type { Command, Run } from "../run.js";
import { batchFor } from "../spelling.js";

/** An input's documents, and whether they are a list of records rather than one value. */
async function* records(input: Input, format: FormatName): AsyncGenerator<{ values: unknown[]; isList: boolean }> {
  let held: unknown[] = [];
  let isList = false;
  for await (const batch of batchesOf(input, true)) {
    held = held.concat(counted(batchFor(format, batch, input.name)));
    isList ||= batch.format === "jsonl" || held.length > 1;
    if (isList) yield { values: held.splice(0), isList };
  }
  if (!isList && held.length === 0) fault(`${input.name} is empty`);
  if (!isList) yield { values: held, isList };
}

/** A JSON file holds one value, so several documents become an array, which is written as they arrive. */
async function* toJson(input: Input, run: Run): AsyncGenerator<string> {
  const print = printer(run);
  const newline = run.flags.has("compact") ? "" : "\n";
  const item = (value: unknown): string => `${newline}${print(value).slice(0, -1)}`.replaceAll("\n", "\n  ");
  let count = 0;
  for await (const { values, isList } of records(input, "json")) {
    if (!isList) return yield print(values[0]);
    yield values.map((value) => (count++ === 0 ? "[" : ",") + item(value)).join("");
  }
  yield count === 0 ? "[]\n" : `${newline}]\n`;
}

/** JSON, unless the output's extension asks for something else, as `.xml` does. */
function defaultFormat(output = ""): "json" {
  const extension = /[^/\\](\.\w+)$/.exec(output)?.[1];
  return extension
    ? fault(`${extension} is no format that typath writes: pass --to json, jsonl, yaml or toml`)
    : "json";
}

export const convert: Command = {
  usage: "[file]",
  takes: [0, 1],
  flags: ["to", "compact"],
  async *run(run) {
    const [input] = inputsOf(run.operands, run) as [Input];
    const format = outputFormat(run) ?? defaultFormat(option(run, "output"));
    if (format === "json") return yield* toJson(input, run);
    const print = printer(run, format);
    for await (const { values, isList } of records(input, format)) {
      // The inverse of the above: an array's elements become the lines.
      const documents = format === "jsonl" && !isList ? values.flat() : values;
      yield documents.map(print).join("");
    }
  },
};
