import { expect, test } from "vitest";
import { type Mutant, timesCaught } from "../law/mutants.js";
import { describeFaults, runLaw } from "../law/run.js";
import { filters } from "./law/filters.js";
import { omissions } from "./law/omissions.js";
import { queries } from "./law/queries.js";
import { texts } from "./law/texts.js";

test.each([
  ["queries", queries, ["query", "descending query", "narrowing query"].map((kind) => `${kind} with matches`)],
  ["filters", filters, ["right filter", "wrong filter", "possible comparison", "impossible comparison"]],
  ["omissions", omissions, ["omission"]],
  ["texts", texts, ["malformed text", "well-formed text", "text with parameters"]],
])("the types of generated %s agree with the run time", async (name, family, labels) => {
  const report = await runLaw({ families: [family], cases: 2000, seed: 9535, compiler: "7", name });
  expect(describeFaults(report.faults)).toBe("");
  for (const label of labels) expect(report.labels[label], label).toBeGreaterThan(50);
});

test.each<Mutant>([
  {
    name: "`||` narrows as `&&` does",
    file: "types/query/expression.ts",
    edit: ["type Or<Left, Right> = Left extends true ? true : Right", "type Or<Left, Right> = Right"],
    family: queries,
    caughtAs: "a value is outside the inferred type",
  },
  {
    name: "a descent ends after one level",
    file: "types/query/descend.ts",
    edit: ["Closure<Containers<Data>, []>", "Containers<Data> | Below<Containers<Data>>"],
    family: queries,
    caughtAs: "a value is outside the inferred type",
  },
  {
    name: "an inner filter is not checked",
    file: "types/query/operand.ts",
    edit: ['Found | Inspect<Next["selectors"][number], Children<From>, In>', "Found"],
    family: filters,
    caughtAs: "a wrong filter compiles",
  },
  {
    name: "a parameter takes any value",
    file: "types/query/accepted.ts",
    edit: [': Uses["value"]', ": AnyValue"],
    family: filters,
    caughtAs: "a wrong parameter compiles",
  },
])("the law notices when $name", async (mutant) => {
  expect(await timesCaught(mutant, 1500, 9535)).toBeGreaterThan(0);
});
