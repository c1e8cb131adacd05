// A query with a three-term filter on the Kubernetes type, in the states that it passes through while someone types it.
import { instantiations } from "./cost.js";

const HEAD = `import { query } from "typath/query";
import type { Deployment } from "kubernetes-types/apps/v1";
declare const data: Deployment;
`;

/** The terms before the last differ with `port`, so that the compiler has parsed no two texts alike. */
const callWith = (port: number, lastTerm: string): string =>
  `query(data, "spec.template.spec.containers[?@.ports[0].containerPort == ${port} && @.name != $name && ${lastTerm}].image", { name: "a" });`;

/** The filter's last term. */
export const lastTerms = {
  valid: "@.securityContext.privileged == true",
  "key misspelt": "@.securityContext.priviliged == true",
  "impossible comparison": "@.securityContext.privileged == 'true'",
};

const CALLS = 20;

/** Instantiations of a file's first query and of each further one, and the share of the calls that is refused. */
export function filterCost(state: keyof typeof lastTerms): { first: number; further: number; refused: number } {
  const calls = Array.from({ length: 1 + CALLS }, (_, port) => callWith(port, lastTerms[state]));
  const one = instantiations(HEAD + calls[0]);
  const all = instantiations(HEAD + calls.join("\n"));
  return {
    first: one.count - instantiations(HEAD).count,
    further: Math.round((all.count - one.count) / CALLS),
    refused: all.errors / calls.length,
  };
}

/** Files that ask for completions at the `‸` in the last term, each with a key that has to be among them. */
export const filterEdits: { source: string; key: string }[] = Array.from({ length: 1 + CALLS }, (_, port) =>
  port % 2 === 0
    ? { source: HEAD + callWith(port, "@.‸"), key: "securityContext" }
    : { source: HEAD + callWith(port, "@.securityContext.‸ == true"), key: "privileged" },
);
