import { isTable } from "../../files/formats/values.js";
import { walk } from "../../tree/walk.js";
import { documentsOf, inputsOf } from "../input.js";
import { pathLine } from "../path-line.js";
import { type Command, show } from "../run.js";

export const paths: Command = {
  usage: "[file…]",
  takes: [0, Number.POSITIVE_INFINITY],
  flags: ["slurp"],
  async *run(run) {
    const seen = new Set<string>();
    for await (const documents of documentsOf(inputsOf(run.operands, run), run.flags.has("slurp"))) {
      let text = "";
      for (const document of documents) {
        walk(document, {
          enter({ path, keys, value }) {
            const isBranch = (Array.isArray(value) || isTable(value)) && Object.keys(value).length > 0;
            if (isBranch || !path || seen.has(path)) return;
            seen.add(path);
            text += `${pathLine(keys, path)}\n`;
          },
        });
      }
      yield show(run, text);
    }
  },
};
