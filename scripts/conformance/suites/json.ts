import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import { parse, stringify } from "../../../src/files.js";
import type { SuiteResult } from "../index.js";

/** `JSON.parse` is the reference, except for the long integers that it rounds. */
function rounded(value: unknown): unknown {
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(rounded);
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, rounded(item)]));
}

function passes(bytes: Buffer): boolean {
  try {
    const value = parse(bytes, "json");
    // A comment sends the text through the other parser.
    const others = [parse(`${bytes}\n// comment`, "json"), parse(stringify(value, "json"), "json")];
    return (
      isDeepStrictEqual(rounded(value), JSON.parse(`${bytes}`)) &&
      others.every((other) => isDeepStrictEqual(other, value))
    );
  } catch {
    return false;
  }
}

/** What JSONTestSuite says that a parser must accept. Each value is also written and read again. */
export function run(folder: string): SuiteResult {
  const cases: { name: string; base64: string }[] = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  const failures = cases.filter(({ base64 }) => !passes(Buffer.from(base64, "base64"))).map(({ name }) => name);
  return { passed: cases.length - failures.length, failures };
}
