import type { Batch } from "../../files/input/stream.js";
import { type Change, diff as differences } from "../../tree/diff.js";
import { toPatch } from "../../tree/to-patch.js";
import { outputFormat } from "../arguments.js";
import { counted, inputsOf, readWhole } from "../input.js";
import { inline, printer } from "../print.js";
import { type Command, type Run, show } from "../run.js";

function line({ kind, path, before, after }: Change, run: Run): string {
  const values = [before, after].flatMap((value) => (value === undefined ? [] : inline(value))).join(" -> ");
  const color = kind === "added" ? "green" : kind === "removed" ? "red" : "yellow";
  return `${show(run, `${kind} ${path || "."}: ${values}`, color)}\n`;
}

export const diff: Command = {
  usage: "<a> <b>",
  takes: [2, 2],
  flags: ["to", "compact"],
  async *run(run) {
    const sides: Batch[] = [];
    for (const input of inputsOf(run.operands, run)) sides.push(await readWhole([input]));
    const lists = sides.map(counted);
    const isList = lists.map((list, side) => list.length > 1 || sides[side]?.format === "jsonl");
    // Beside several documents, one array is their like, as `convert` writes it; any other value is a list of one.
    const [before, after] = lists.map((list, side) => {
      if (isList[side]) return list;
      return isList.includes(true) && !Array.isArray(list[0]) ? list : (list[0] ?? null);
    });
    const changes = differences(before, after);
    if (changes.length > 0) run.status = 1;
    const format = outputFormat(run);
    yield format ? printer(run, format)(toPatch(changes)) : changes.map((change) => line(change, run)).join("");
  },
};
