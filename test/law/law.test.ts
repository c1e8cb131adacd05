import { expect, test } from "vitest";
import { families } from "./families.js";
import { type Mutant, mutants, mutate, timesCaught } from "./mutants.js";
import { describeFaults, runLaw } from "./run.js";

test("types and values agree on 4,000 generated cases", async () => {
  const options = { families: Object.values(families), cases: 4000, seed: 1, compiler: "7", name: "test" } as const;
  const { faults, labels } = await runLaw(options);
  expect(describeFaults(faults)).toBe("");

  // A generator that made only one kind of case would pass too.
  const common = ["text path", "array path", "wrong path", "malformed path", "union of paths", "set", "setIn"];
  const writes = ["update", "updateIn", "remove", "removeIn", "write of a wrong value", "write to a readonly leaf"];
  expect([...common, ...writes].filter((label) => (labels[label] ?? 0) < 10)).toEqual([]);
});

// scripts/law-mutants.ts tries them all.
test("the cases notice a rule that is broken on purpose", async () => {
  expect(await timesCaught(mutants[0] as Mutant, 1000, 1)).toBeGreaterThan(0);
});

test.each(mutants)("the edit for “$name” still applies", (mutant) => {
  expect(() => mutate(mutant)).not.toThrow();
});
