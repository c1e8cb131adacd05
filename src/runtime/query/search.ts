import { PathError } from "../path/error.js";
import { step } from "../path/step.js";
import { compile } from "./compile.js";
import { expected } from "./cursor.js";
import { UNTRACED } from "./descend.js";
import { isList } from "./list.js";
import type { Plan } from "./plan.js";
import { ROOT, type Trail, type Visit } from "./trail.js";

/** The values of a plan's parameters, all checked before the data is looked at. */
function bind({ text, parameters, lookalikes }: Plan, passed: unknown): Record<string, unknown> {
  // Keyed without a prototype, so that `$__proto__` is a name like any other.
  const values: Record<string, unknown> = Object.create(null);
  for (const { name, position, role } of parameters) {
    // Without parameters the grammar is the RFC's alone, which has no `$name`.
    if (passed === undefined) expected({ text, at: position }, `parameters to be passed for $${name}`);
    values[name] = step(passed, name);
    // Undefined would equal every missing key: `[?@.id == $id]` would select all that have no id.
    if (values[name] === undefined) throw new PathError("missing", `Query "${text}" lacks a value for $${name}`);
    // The RFC would have a RegExp match nothing, in silence.
    if (role === "pattern" && typeof values[name] !== "string") {
      throw new PathError("type", `Query "${text}" takes the pattern $${name} as a string`);
    }
    if (role === "list" && !isList(values[name])) {
      throw new PathError("type", `Query "${text}" takes the list $${name} as an array or a Set`);
    }
  }
  for (const { name, position } of lookalikes) {
    if (step(passed, name) === undefined) continue;
    expected({ text, at: position }, `the key '$${name}' in quotes; a parameter stands only in a filter's test`);
  }
  return values;
}

/** Hands each match in `root` to `visit`, in order, until that returns true. Begin with `ROOT` to get trails. */
export function search(plan: Plan, root: unknown, passed: unknown, visit: Visit, trail?: Trail): void {
  const run = { root, trail, rooted: plan.rooted, parameters: bind(plan, passed), depth: 0 };
  try {
    if (root !== undefined) compile(plan.segments, run, visit)(root, trail);
  } catch (error) {
    if (error !== UNTRACED) throw error;
    if (!trail) search(plan, root, passed, () => false, ROOT);
    // Getters or proxies gave other data the second time.
    throw new PathError("limit", "The data has a cycle or is nested too deep");
  }
}

/** The values of all matches. */
export function values(plan: Plan, root: unknown, passed: unknown): unknown[] {
  const found: unknown[] = [];
  search(plan, root, passed, (value) => {
    found.push(value);
    return false;
  });
  return found;
}
