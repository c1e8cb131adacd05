import { PathError } from "../../path/error.js";
import { fromPointer } from "../../path/pointer.js";
import { applyPatch } from "../../tree/apply-patch.js";
import type { PatchOperation } from "../../tree/to-patch.js";
import { copyForm } from "../formats/form.js";
import type { FormatName } from "../formats/format.js";
import type { TextOutline } from "../formats/outline.js";
import { spelled } from "../formats/spelled.js";
import { isTable, storable } from "../formats/values.js";
import { plain } from "./compare.js";
import { type Trace, tracePatch } from "./trace.js";

type Patch = readonly PatchOperation[];

/** A patch for each of a text's documents, or one for the list of them. */
export type Plan = { each: readonly (Patch | undefined)[] } | { list: Patch };

/** Gives what a text's documents are to be, in every spelling and tag, from what they are. */
export interface ExactPlan {
  derive(documents: unknown[]): unknown[];
}

/** A plan carried out on the values. All three are of the list of documents, and the first two keep spellings. */
export interface Goal {
  before: unknown;
  after: unknown;
  trace: Trace;
}

/** A patch copies the containers that it changes. This gives each copy its original's form. */
function restoreForms(value: unknown, { old, children }: Trace): void {
  if (!children) return;
  copyForm(old as object, value as object);
  for (const [key, child] of children.entries()) restoreForms((value as Record<string, unknown>)[key], child);
}

function checkTop(document: unknown, format: FormatName): void {
  if (format === "toml" && !isTable(document)) throw new PathError("refused", "TOML holds only a table at its top");
}

/** Applies a patch to a value that keeps its spellings. */
function applySpelled(value: unknown, patch: Patch, format: FormatName): { after: unknown; trace: Trace } {
  const withValues = (convert: (value: unknown, path: string) => unknown, operations: Patch): Patch =>
    operations.map((step) =>
      step && Object.hasOwn(step, "value") ? { ...step, value: convert(Reflect.get(step, "value"), step.path) } : step,
    );
  // `test` compares values, and a spelling is no place to step into. So the plain data is what checks the patch.
  const store = (given: unknown, path: string): unknown =>
    storable(given, format, { base: /^(\/([^~]|~[01])*)?$/.test(path) ? fromPointer(path) : [], isEdit: true });
  const stored = Array.isArray(patch) ? withValues(store, patch) : patch;
  const result = applyPatch(plain(value), Array.isArray(patch) ? withValues(plain, stored) : patch);
  checkTop(result, format);
  const changes = stored.filter(({ op }) => op !== "test");
  const [after, trace] = [applyPatch(value, changes), tracePatch(value, changes)];
  restoreForms(after, trace);
  return { after, trace };
}

/** What a text is to hold after a plan. */
export function carryOut(plan: Plan | ExactPlan, outline: TextOutline, text: string, format: FormatName): Goal {
  const before = spelled(outline, text, format, "derive" in plan);
  if ("derive" in plan) {
    const after = plan.derive(before);
    checkTop(after[0], format);
    return { before, after, trace: {} };
  }
  if ("list" in plan) return { before, ...applySpelled(before, plan.list, format) };
  const results = before.map((value, index) => {
    const patch = plan.each[index];
    return patch === undefined ? { after: value, trace: {} } : applySpelled(value, patch, format);
  });
  const children = results.map(({ trace }, from) => ({ ...trace, from }));
  return { before, after: results.map(({ after }) => after), trace: { children } };
}
