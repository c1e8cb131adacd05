import type { Check, Fail } from "../../types/convert/check.js";
import { toDate } from "../convert/date.js";
import { toBigint, toBoolean, toNumber } from "../convert/scalars.js";
import { isSchema, runSchema } from "../convert/schema.js";
import { PathError } from "../path/error.js";
import { spell } from "../path/format.js";
import { step } from "../path/step.js";
import type { Keyed } from "../value/keyed.js";
import { type Kind, kindOf, nameKind } from "../value/kind.js";
import { fieldsOf } from "../value/model.js";
import type { Container } from "../value/shape.js";
import { type Adviser, adviser } from "./advice.js";
import { isSpellable } from "./descend.js";
import { type Summary, summaryOf } from "./summary.js";

/**
 * One thing that `check` found. The message does not repeat the path, and never holds a value.
 *
 * @example
 * ```ts
 * import { check, type Finding } from "typath/tree";
 *
 * const errors: Finding[] = check({ port: true }, { port: 80 }).filter(({ level }) => level === "error");
 * const paths = errors.map(({ path }) => path); // => ["port"]
 * ```
 */
export interface Finding {
  level: "error" | "warning" | "note";
  kind: "unknown" | "misplaced" | "type" | "missing" | "convertible" | "schema";
  path: string;
  keys: PropertyKey[];
  message: string;
}

interface Checking {
  keys: (string | number)[];
  findings: Finding[];
  advise: Adviser;
}

const LEVELS: Partial<Record<Finding["kind"], Finding["level"]>> = { missing: "warning", convertible: "note" };

function finding(kind: Finding["kind"], keys: PropertyKey[], message: string): Finding {
  return { level: LEVELS[kind] ?? "error", kind, path: spell(keys), keys, message };
}

const CHECKS: Partial<Record<Kind, Check<unknown>>> = {
  number: toNumber,
  bigint: toBigint,
  boolean: toBoolean,
  Date: toDate,
};

/** Whether the reader's `coerce` would take `text` for a value of `kind`. */
function converts(text: string, kind: Kind): boolean {
  let passed = kind in CHECKS;
  const fail: Fail = () => {
    passed = false;
  };
  CHECKS[kind]?.(text, fail, text);
  return passed;
}

function checkChild(value: unknown, expected: Summary, key: string | number, run: Checking): void {
  run.keys.push(key);
  checkValue(value, expected, run);
  run.keys.pop();
}

function checkFields(object: object, { fields = new Map(), objects }: Summary, run: Checking): void {
  // Like an empty array, an empty object (`labels: {}`) shows where the user's own entries go.
  if (fields.size === 0 && run.keys.length > 0) return;
  let absent: string[] | undefined;
  const listed = new Set(fieldsOf(object));
  for (const key of listed) {
    const value = (object as Container)[key];
    const field = fields.get(key);
    if (value === undefined) continue;
    if (field) checkChild(value, field, key, run);
    else {
      absent ??= [...fields.keys()].filter((known) => step(object, known) === undefined);
      const keys = [...run.keys, key];
      const [kind, message] = run.advise(keys, fields, absent);
      run.findings.push(finding(kind, keys, message));
    }
  }
  for (const [key, field] of fields) {
    const value = step(object, key);
    if (value !== undefined) {
      // A getter or an inherited field is not among the entries.
      if (!listed.has(key)) checkChild(value, field, key, run);
    } else if (field.count >= objects.length && !field.kinds.has("undefined")) {
      run.findings.push(finding("missing", [...run.keys, key], "missing key"));
    }
  }
}

function reportKind(value: unknown, kinds: Kind[], run: Checking): void {
  // A default of null says that there is no value yet, and nothing of its type.
  if (kinds.every((kind) => kind === "null" || kind === "undefined")) return;
  const target = typeof value === "string" && kinds.find((kind) => converts(value.trim(), kind));
  const found = target ? `text that converts to ${nameKind(target)}` : nameKind(kindOf(value));
  const message = `expected ${kinds.map(nameKind).join(" or ")}, found ${found}`;
  run.findings.push(finding(target ? "convertible" : "type", [...run.keys], message));
}

function checkEach(container: unknown[] | Keyed, expected: Summary, run: Checking): void {
  for (const [key, child] of container.entries()) {
    if (isSpellable(key)) checkChild(child, expected, key, run);
  }
}

function checkValue(value: unknown, expected: Summary, run: Checking): void {
  const kind = kindOf(value);
  if (!expected.kinds.has(kind)) reportKind(value, [...expected.kinds], run);
  else if (kind === "object") checkFields(value as object, expected, run);
  else if (kind === "array" && expected.elements) checkEach(value as unknown[], expected.elements, run);
  else if (kind === "Map" && expected.mapValues) checkEach(value as Keyed, expected.mapValues, run);
}

/**
 * Checks data against a reference value, such as a config's defaults, or against a Standard Schema. Unknown, misplaced
 * and mistyped keys are errors, a missing key is a warning, and text that would convert is a note.
 *
 * @example
 * ```ts
 * import { check } from "typath/tree";
 *
 * const [first] = check({ prot: 80 }, { port: 8080 });
 * const line = `${first?.level} ${first?.path}: ${first?.message}`; // => "error prot: unknown key, did you mean port?"
 * ```
 */
export function check(data: unknown, referenceOrSchema: unknown): Finding[] {
  if (isSchema(referenceOrSchema)) {
    return (runSchema(referenceOrSchema, data).issues ?? []).map(({ keys, message }) =>
      finding("schema", keys, message),
    );
  }
  // Either would pass or fail any data, and is surely a slip: a guard, a schema of another kind, a missing import.
  if (referenceOrSchema === undefined || typeof referenceOrSchema === "function") {
    throw new PathError(
      "type",
      `check takes a reference value or a Standard Schema, not ${nameKind(kindOf(referenceOrSchema))}`,
    );
  }
  const reference = summaryOf([referenceOrSchema]) as Summary;
  const run: Checking = { keys: [], findings: [], advise: adviser(data, reference) };
  checkValue(data, reference, run);
  return run.findings;
}
