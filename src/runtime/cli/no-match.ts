import { missing } from "../path/describe.js";
import { singularKeys } from "../query/singular.js";
import { jqHint } from "./jq.js";
import type { Run } from "./run.js";
import { isTerminal, warn } from "./terminal.js";

const NOTHING = "Nothing matches the query";

/** Sets the status for a query without a match, and says so: with advice if there is any, else where a path stopped. */
export function reportNoMatch(run: Run, query: string, document: unknown, advice = jqHint(query)): void {
  run.status = 1;
  const keys = document === undefined ? undefined : singularKeys(query);
  if (advice) warn(`${NOTHING}. ${advice}`);
  else warn(keys ? `${NOTHING}. ${missing(document, keys).message}` : NOTHING);
}

/** `reportNoMatch` for a read. A script that tests for a key gets only the status, unless its query looks like jq's. */
export function noMatch(run: Run, query: string, document: unknown): void {
  run.status = 1;
  if (jqHint(query) || (document !== undefined && isTerminal(2))) reportNoMatch(run, query, document);
}
