import { expect, test } from "vitest";
import { families } from "./families.js";
import { type Mutant, mutants, timesCaught } from "./mutants.js";
import { pathsToValue } from "./path-to.js";
import { describeFaults, runLaw } from "./run.js";
import { wrappers } from "./wrappers.js";

const ofWrappers = [wrappers, pathsToValue];

test("types and values agree on 3,000 generated paths", async () => {
  const ofMainEntry = Object.values(families).filter(
    (family) => family.entry === "index" && !ofWrappers.includes(family),
  );
  const { faults, labels } = await runLaw({
    families: ofMainEntry,
    cases: 3000,
    seed: 1,
    compiler: "7",
    name: "paths",
  });
  expect(describeFaults(faults)).toBe("");

  // A generator that made only one kind of case would pass too.
  const reads = ["text path", "array path", "wrong path", "malformed path", "union of paths", "listed paths"];
  const writes = ["set", "setIn", "update", "updateIn", "remove", "removeIn", "write of a wrong value"];
  const others = ["has, true", "has, false", "has, with a guard", "setMany", "setMany, refused", "setManyIn"];
  expect([...reads, ...writes, ...others].filter((label) => (labels[label] ?? 0) < 10)).toEqual([]);
});

test("they agree through wrappers and PathTo too", async () => {
  const { faults, labels } = await runLaw({
    families: ofWrappers,
    cases: 1000,
    seed: 1,
    compiler: "7",
    name: "wrappers",
  });
  expect(describeFaults(faults)).toBe("");

  const through = ["a store", "a second wrapper"].flatMap((kind) => [`read through ${kind}`, `write through ${kind}`]);
  expect([...through, "PathTo", "PathTo, wrong path"].filter((label) => (labels[label] ?? 0) < 10)).toEqual([]);
});

// scripts/law-mutants.ts tries them all.
test("the cases notice a rule that is broken on purpose", async () => {
  expect(await timesCaught(mutants[0] as Mutant, 1000, 1)).toBeGreaterThan(0);
});
