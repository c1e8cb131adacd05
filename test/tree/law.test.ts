import { expect, it } from "vitest";
import { describeFaults, runLaw } from "../law/run.js";
import { merges, selections } from "./law.js";

it("pick, omit and merge return what their types say, on generated types and values", async () => {
  const families = [selections, merges];
  const { labels, faults } = await runLaw({ families, cases: 3000, seed: 1, compiler: "7", name: "tree" });
  expect(describeFaults(faults)).toBe("");
  for (const label of ["pick", "omit", "wrong path", "merge, replace", "merge, concat"]) {
    expect(labels[label], label).toBeGreaterThan(300);
  }
});
