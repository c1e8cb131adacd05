import { readFileSync } from "node:fs";
import { join } from "node:path";
import { TomlDate } from "smol-toml";
import { parse, stringify } from "../../../src/files.js";
import type { SuiteResult } from "../index.js";

interface Case {
  name: string;
  toml: string;
  expected: unknown;
}

function leafMatches(found: unknown, type: string, text: string): boolean {
  if (type === "string") return found === text;
  if (type === "bool") return found === (text === "true");
  if (type === "integer") return found === (Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text));
  if (type === "float") return Object.is(found, Number(text.replace("inf", "Infinity")));
  // This spelling shows whether there is a date, a time and an offset.
  return found instanceof Date && found.toISOString().toUpperCase() === new TomlDate(text).toISOString();
}

function matches(found: unknown, expected: unknown): boolean {
  const { type, value } = expected as Record<string, unknown>;
  if (typeof type === "string" && typeof value === "string") return leafMatches(found, type, value);
  if (typeof found !== "object" || found === null || Array.isArray(found) !== Array.isArray(expected)) return false;
  const entries = Object.entries(expected as object);
  return (
    Object.keys(found).length === entries.length &&
    entries.every(([key, item]) => matches(Reflect.get(found, key), item))
  );
}

function passes({ toml, expected }: Case): boolean {
  try {
    const value = parse(Buffer.from(toml), "toml");
    return matches(value, expected) && matches(parse(stringify(value, "toml"), "toml"), expected);
  } catch {
    return false;
  }
}

/** The valid cases of toml-test for TOML 1.0. Each table is also written and read again. */
export function run(folder: string): SuiteResult {
  const cases: Case[] = JSON.parse(readFileSync(join(folder, "cases.json"), "utf8"));
  const failures = cases.filter((test) => !passes(test)).map(({ name }) => name);
  return { passed: cases.length - failures.length, failures };
}
