import { expect, test } from "vitest";
import { families } from "./families.js";
import { type Mutant, mutants, timesCaught } from "./mutants.js";
import { describeFaults, runLaw } from "./run.js";

function tryEntry(entry: string, cases: number) {
  const chosen = Object.values(families).filter((family) => family.entry === entry);
  return runLaw({ families: chosen, cases, seed: 1, compiler: "7", name: `test-${entry}` });
}

test("types and values agree on 3,000 generated paths", async () => {
  const { faults, labels } = await tryEntry("index", 3000);
  expect(describeFaults(faults)).toBe("");

  // A generator that made only one kind of case would pass too.
  const reads = ["text path", "array path", "wrong path", "malformed path", "union of paths", "listed paths"];
  const writes = ["set", "setIn", "update", "updateIn", "remove", "removeIn", "write of a wrong value"];
  expect([...reads, ...writes].filter((label) => (labels[label] ?? 0) < 10)).toEqual([]);
});

test("types and values agree on 2,000 generated queries", async () => {
  expect(describeFaults((await tryEntry("query", 2000)).faults)).toBe("");
});

// scripts/law-mutants.ts tries them all.
test("the cases notice a rule that is broken on purpose", async () => {
  expect(await timesCaught(mutants[0] as Mutant, 1000, 1)).toBeGreaterThan(0);
});
