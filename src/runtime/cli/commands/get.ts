import { isTable } from "../../files/formats/values.js";
import { fs } from "../../files/modules.js";
import { parse } from "../../query/parse.js";
import type { Plan } from "../../query/plan.js";
import { values } from "../../query/search.js";
import { option, outputFormat } from "../arguments.js";
import { fault } from "../fault.js";
import { documentsOf, inputsOf } from "../input.js";
import { noMatch } from "../no-match.js";
import { parametersFor } from "../parameters.js";
import { printer } from "../print.js";
import { type Command, type Run, show } from "../run.js";
import { compileTemplate } from "../template.js";
import { isTerminal } from "../terminal.js";

/** Whether a query starts with a word, which no list of documents has. */
function startsWithKey({ segments: [first] }: Plan): boolean {
  const isWord = (key: unknown): boolean => typeof key === "string" && !/^(\d+|length)$/.test(key);
  return first !== undefined && !first.deep && first.selectors.every(isWord);
}

/** Returns the function that gives the text of one match, by the flags. */
function matchPrinter(run: Run, parameters: Record<string, unknown>): (match: unknown) => string {
  const template = option(run, "template");
  const fill = template === undefined ? undefined : compileTemplate(template, parameters);
  const print = fill ? (match: unknown) => `${show(run, fill(match))}\n` : printer(run, outputFormat(run));
  if (!run.flags.has("expand")) return print;
  return (match) => (Array.isArray(match) || isTable(match) ? Object.values(match).map(print).join("") : print(match));
}

export const get: Command = {
  usage: "<query> [file…]",
  takes: [1, Number.POSITIVE_INFINITY],
  flags: ["to", "raw", "compact", "slurp", "expand", "template", "arg", "argjson"],
  async *run(run) {
    const [query, ...files] = run.operands as [string, ...string[]];
    // Waiting for the keyboard would look like a hang.
    if (files.length === 0 && query !== "." && isTerminal(0) && fs().existsSync(query)) {
      fault(`The query comes before the file: typath . ${query}`);
    }
    const plan = parse(query);
    const parameters = parametersFor(query, run);
    const print = matchPrinter(run, parameters);
    const gathered = run.flags.has("slurp") && startsWithKey(plan) ? ([] as unknown[]) : undefined;
    let first: unknown;
    let count = 0;
    for await (const documents of documentsOf(inputsOf(files, run), run.flags.has("slurp") && !gathered)) {
      first ??= documents[0];
      let text = "";
      for (const document of documents) {
        for (const match of values(plan, document, parameters)) {
          count++;
          if (gathered) gathered.push(match);
          else text += print(match);
          if (text.length < 2 ** 16) continue;
          yield text;
          text = "";
        }
      }
      yield text;
    }
    if (gathered) yield print(gathered);
    if (count === 0) noMatch(run, query, first);
  },
};
