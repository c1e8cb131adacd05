import { formatOfName } from "../../files/formats/detect.js";
import { citer } from "../../files/input/validate.js";
import { type Finding, check as findings } from "../../tree/check.js";
import { nameKind } from "../../value/kind.js";
import { option } from "../arguments.js";
import { fault } from "../fault.js";
import { batchesOf, filled, type Input, inputsOf, readWhole } from "../input.js";
import { oneLine, pathLine } from "../path-line.js";
import { type Command, show } from "../run.js";

const COLORS = { error: "red", warning: "yellow", note: "cyan" } as const;

/** Checks documents against a reference. Several references count together, as the elements of an array do. */
function checkAll(documents: unknown[], references: unknown[]): Finding[] {
  if (references.length === 1) {
    return documents.flatMap((document, index) =>
      findings(document, references[0]).map((finding) => ({ ...finding, keys: [index, ...finding.keys] })),
    );
  }
  return findings(documents, references).map((finding) => {
    const message = finding.message.replace(/under \[\d+\]$/, "at the top level").replace(/under \[\d+\]\.?/, "under ");
    return { ...finding, message };
  });
}

/** A template's placeholder may stand for any type. No other value of a file is called a built-in object. */
function concernsPlaceholder({ kind, message }: Finding): boolean {
  return kind === "type" && message.includes(nameKind("built-in object"));
}

export const check: Command = {
  usage: "<file> --against <reference>",
  takes: [0, Number.POSITIVE_INFINITY],
  flags: ["against"],
  async *run(run) {
    const against = option(run, "against") ?? fault("check needs --against <reference>, such as a file of defaults");
    const files = run.operands.length > 0 ? run.operands : ["-"];
    const [reference, ...inputs] = inputsOf([against, ...files], run) as [Input, ...Input[]];
    // `--from` is meant for the data, which may come through a pipe.
    reference.format = formatOfName(reference.path) ?? reference.format;
    const references = filled(await readWhole([reference], true));
    if (references.length === 0) fault(`${reference.name} is empty, so there is nothing to check against`);
    for (const input of inputs) {
      for await (const batch of batchesOf(input)) {
        const { values, text, format, base } = batch;
        const isStray = (document: PropertyKey | undefined): boolean =>
          format === "yaml" && values[document as number] === null;
        const found = checkAll(values, references).filter(
          (finding) => !isStray(finding.keys[0]) && !concernsPlaceholder(finding),
        );
        if (found.length === 0) continue;
        if (found.some(({ level }) => level === "error")) run.status = 1;
        const where = citer({ value: values, name: input.name, base, source: { text, format, keys: [] } });
        const lines = found.map(({ level, keys, message }) => {
          const what = `${pathLine(keys.slice(1))}: ${oneLine(message)}`;
          return `${show(run, `${where(keys)}`)} ${show(run, level, COLORS[level])} ${show(run, what)}\n`;
        });
        yield lines.join("");
      }
    }
  },
};
