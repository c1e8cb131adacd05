import { fs } from "../../files/modules.js";
import { parse } from "../../query/parse.js";
import type { Plan } from "../../query/plan.js";
import { search } from "../../query/search.js";
import { keysOf, ROOT, type Visit } from "../../query/trail.js";
import { fault } from "../fault.js";
import { inputsOf } from "../input.js";
import { detached, type Match, queriedDocuments } from "../match.js";
import { MatchPrinter } from "../match-printer.js";
import { noMatch } from "../no-match.js";
import { parametersFor } from "../parameters.js";
import type { Command } from "../run.js";
import { isTerminal } from "../terminal.js";

/** Whether a query starts with a word, which no list of documents has. */
function startsWithKey({ segments: [first] }: Plan): boolean {
  const isWord = (key: unknown): boolean => typeof key === "string" && !/^(\d+|length)$/.test(key);
  return first !== undefined && !first.deep && first.selectors.every(isWord);
}

/** Output is handed on in pieces of about this many characters. */
const PIECE_LENGTH = 2 ** 16;

const NO_KEYS: readonly PropertyKey[] = [];

export const get: Command = {
  usage: "<query> [file…]",
  takes: [1, Number.POSITIVE_INFINITY],
  flags: ["to", "raw", "compact", "slurp", "expand", "keys", "template", "arg", "argjson"],
  async *run(run) {
    const [query, ...files] = run.operands as [string, ...string[]];
    // Waiting for the keyboard would look like a hang.
    if (files.length === 0 && query !== "." && isTerminal(0) && fs().existsSync(query)) {
      fault(`The query comes before the file: typath . ${query}`);
    }
    const plan = parse(query);
    const parameters = parametersFor(query, run);
    const printer = new MatchPrinter(run, parameters);
    const slurp = run.flags.has("slurp");
    const gathered: Match[] | undefined = slurp && startsWithKey(plan) ? [] : undefined;
    let first: unknown;
    let count = 0;
    for await (const documents of queriedDocuments(inputsOf(files, run), slurp && !gathered)) {
      first ??= documents.values[0];
      const root = documents.spelled || printer.showsPlace ? ROOT : undefined;
      let text = "";
      for (const [index, document] of documents.values.entries()) {
        const matches: Match[] = [];
        const take: Visit = (value, trail) => {
          matches.push({ value, documents, index, keys: trail ? keysOf(trail) : NO_KEYS });
          return false;
        };
        search(plan, document, parameters, take, root);
        count += matches.length;
        for (const match of matches) {
          if (gathered) gathered.push(detached(match));
          else text += printer.print(match);
          if (text.length < PIECE_LENGTH) continue;
          yield text;
          text = "";
        }
      }
      yield text;
    }
    if (gathered) yield printer.printGathered(gathered);
    if (count === 0) noMatch(run, query, first);
    else printer.report();
  },
};
