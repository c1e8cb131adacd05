import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { PathError } from "../../../src/index.js";
import { applyPatch, type PatchOperation } from "../../../src/tree.js";
import type { SuiteResult } from "../index.js";

interface Case {
  comment?: string;
  doc: unknown;
  patch: PatchOperation[];
  expected?: unknown;
  error?: string;
  disabled?: boolean;
}

function passes(test: Case): boolean {
  const before = structuredClone(test);
  let right: boolean;
  try {
    const result = applyPatch(test.doc, test.patch);
    right = test.error === undefined && (!("expected" in test) || isDeepStrictEqual(result, test.expected));
  } catch (error) {
    right = test.error !== undefined && error instanceof PathError;
  }
  return right && isDeepStrictEqual(test, before);
}

/** json-patch-tests, without the cases that it disables itself. A case also fails when its input is changed. */
export function run(folder: string): SuiteResult {
  const cases = ["tests.json", "spec_tests.json"]
    .flatMap((file): Case[] => JSON.parse(readFileSync(join(folder, file), "utf8")))
    .filter((test) => !test.disabled);
  const failures = cases.filter((test) => !passes(test)).map((test) => test.comment ?? JSON.stringify(test.patch));
  return { passed: cases.length - failures.length, failures };
}
