import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { fromPointer, get, toPointer } from "../../../src/index.js";
import type { SuiteResult } from "../index.js";

interface Suite {
  document: unknown;
  cases: { pointer: string; value: unknown }[];
}

/** The examples of RFC 6901, section 5. A case also fails when its keys are not written back as the same pointer. */
export function run(folder: string): SuiteResult {
  const { document, cases }: Suite = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  const failures: string[] = [];
  for (const { pointer, value } of cases) {
    const keys = fromPointer(pointer);
    if (!isDeepStrictEqual(get(document, keys), value) || toPointer(keys) !== pointer) failures.push(`"${pointer}"`);
  }
  return { passed: cases.length - failures.length, failures };
}
