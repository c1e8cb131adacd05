import { missing } from "../path/describe.js";
import { singularKeys } from "../query/singular.js";
import { jqHint } from "./jq.js";
import type { Run } from "./run.js";
import { isTerminal, warn } from "./terminal.js";

/** Sets the status for a query without a match. A person at a terminal is also told where a plain path stopped. */
export function noMatch(run: Run, query: string, document: unknown): void {
  run.status = 1;
  const hint = jqHint(query);
  if (hint) warn(`Nothing matches the query. ${hint}`);
  if (hint || document === undefined || !isTerminal(2)) return;
  const keys = singularKeys(query);
  warn(keys ? missing(document, keys).message : "Nothing matches the query");
}
