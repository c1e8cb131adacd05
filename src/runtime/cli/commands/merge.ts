import type { FormatName } from "../../files/formats/format.js";
import { merge as mergeTwo } from "../../tree/merge.js";
import { outputFormat } from "../arguments.js";
import { batchesOf, filled, inputsOf } from "../input.js";
import { printer } from "../print.js";
import type { Command } from "../run.js";

export const merge: Command = {
  usage: "<file…>",
  takes: [1, Number.POSITIVE_INFINITY],
  flags: ["to", "compact"],
  async *run(run) {
    const formats = new Set<FormatName>();
    let merged: unknown;
    for (const input of inputsOf(run.operands, run)) {
      for await (const batch of batchesOf(input, true)) {
        formats.add(batch.format);
        for (const value of filled(batch)) merged = mergeTwo(merged, value);
      }
    }
    const [shared] = formats.size === 1 ? formats : [];
    yield printer(run, outputFormat(run) ?? shared)(merged === undefined ? {} : merged);
  },
};
