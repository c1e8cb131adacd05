import { isTable } from "../../files/formats/values.js";
import { inferType } from "../../tree/infer-type.js";
import { kindOf } from "../../value/kind.js";
import { option } from "../arguments.js";
import { fault } from "../fault.js";
import { batchesOf, filled, inputsOf } from "../input.js";
import { type Command, show } from "../run.js";

/** Text that two values share when one of them says all about the type. */
function signature(value: unknown): string {
  if (Array.isArray(value)) return `[${[...new Set(value.map(signature))].sort()}]`;
  if (!isTable(value)) return kindOf(value);
  return `{${Object.keys(value).map((key) => `${key.length}:${key}${signature(value[key])}`)}}`;
}

export const types: Command = {
  usage: "[file…]",
  takes: [0, Number.POSITIVE_INFINITY],
  flags: ["name"],
  async *run(run) {
    // One sample of each shape keeps a long log out of memory.
    const samples = new Map<string, unknown>();
    for (const input of inputsOf(run.operands, run)) {
      for await (const batch of batchesOf(input, true))
        for (const value of filled(batch)) samples.set(signature(value), value);
    }
    if (samples.size === 0) fault("The input is empty, so there is no type to infer");
    yield show(run, `${inferType([...samples.values()], { name: option(run, "name") }).trimEnd()}\n`);
  },
};
