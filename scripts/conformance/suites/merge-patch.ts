import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { mergePatch } from "../../../src/tree.js";
import type { SuiteResult } from "../index.js";

/** The examples of RFC 7396, appendix A. A case also fails when its input is changed. */
export function run(folder: string): SuiteResult {
  const text = readFileSync(join(folder, "cases.json"), "utf8");
  const cases: { target: unknown; patch: unknown; result: unknown }[] = JSON.parse(text);
  const failures: string[] = [];
  for (const test of cases) {
    const before = JSON.stringify(test);
    const right = isDeepStrictEqual(mergePatch(test.target, test.patch), test.result);
    if (!right || JSON.stringify(test) !== before) failures.push(before);
  }
  return { passed: cases.length - failures.length, failures };
}
