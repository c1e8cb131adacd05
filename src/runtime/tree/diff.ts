import { spell } from "../path/format.js";
import { type Keyed, repeatsKey } from "../value/keyed.js";
import { kindOf } from "../value/kind.js";
import { dataOf, isDocument } from "../value/model.js";
import { isField } from "../value/property.js";
import { type Container, isContainer, type Shape, sameShape, shapeOf } from "../value/shape.js";
import { descend, type Trail } from "./descend.js";
import { equalAt, equalHidden } from "./equals.js";
import { hasToJson, wholes } from "./json-form.js";

/**
 * One difference. `before` is undefined when the value was added, and `after` when it was removed.
 *
 * @example
 * ```ts
 * import { type Change, diff } from "typath/tree";
 *
 * const show = ({ kind, path }: Change) => `${path} ${kind}`;
 * const lines = diff({ a: 1 }, { a: 2 }).map(show); // => ["a changed"]
 * ```
 */
export interface Change {
  /** `"retyped"` is a change to another kind of value or another class, such as from `"1"` or `null` to `1`. */
  kind: "added" | "removed" | "changed" | "retyped";
  path: string;
  keys: (string | number)[];
  before: unknown;
  after: unknown;
}

interface Comparison extends Trail {
  changes: Change[];
}

function report(run: Comparison, kind: Change["kind"], keys: Change["keys"], before: unknown, after: unknown): void {
  run.changes.push({ kind, path: spell(keys), keys, before, after });
}

function compareChild(before: unknown, after: unknown, key: string | number, run: Comparison): void {
  if (before === after) return;
  run.keys.push(key);
  compare(before, after, run);
  run.keys.pop();
}

function compareArrays(before: unknown[], after: unknown[], run: Comparison): void {
  for (let index = 0; index < before.length || index < after.length; index++) {
    if (index >= after.length) report(run, "removed", [...run.keys, index], before[index], undefined);
    else if (index >= before.length) report(run, "added", [...run.keys, index], undefined, after[index]);
    else compareChild(before[index], after[index], index, run);
  }
}

function compareFields(before: Container, after: Container, run: Comparison): void {
  const afterKeys = Object.keys(after);
  let kept = 0;
  // Engines read a property fastest in a for-in loop, and most objects keep the order of their keys.
  for (const key in before) {
    if (!Object.hasOwn(before, key)) continue;
    if (afterKeys[kept] === key || isField(after, key)) {
      kept++;
      compareChild(before[key], after[key], key, run);
    } else report(run, "removed", [...run.keys, key], before[key], undefined);
  }
  if (kept === afterKeys.length) return;
  for (const key of afterKeys) {
    if (!isField(before, key)) report(run, "added", [...run.keys, key], undefined, after[key]);
  }
}

// A JSON Pointer holds only text, so a Map with any other key, or a repeated one, could not be patched entry by entry.
function hasTextKeys(map: Keyed): boolean {
  return [...map.keys()].every((key) => typeof key === "string") && !repeatsKey(map);
}

/** Whether two values of one shape can differ only as a whole, since no path names what tells them apart. */
function isOneValue(shape: Shape, before: unknown, after: unknown, run: Comparison): boolean {
  if (shape === "map") return !hasTextKeys(before as Keyed) || !hasTextKeys(after as Keyed);
  if (shape === "instance")
    return !isDocument(before as object) && !equalHidden(before as Container, after as Container, run);
  return shape === "leaf";
}

function compareContents(shape: Shape, before: Container, after: Container, run: Comparison): void {
  descend(run.left, before, run.keys);
  descend(run.right, after, run.keys);
  const earlier = run.changes.length;
  if (shape === "array") compareArrays(before as never, after as never, run);
  else if (shape === "map") compareFields(Object.fromEntries(before as never), Object.fromEntries(after as never), run);
  else if (shape === "instance" && isDocument(before)) compareFields(dataOf(before), dataOf(after), run);
  else compareFields(before, after, run);
  if (run.changes.length === earlier) return;
  if (shape === "map" || hasToJson(before) || hasToJson(after)) {
    const whole = { keys: [...run.keys], after };
    for (const change of run.changes.slice(earlier)) wholes.set(change, whole);
  }
}

function compare(before: unknown, after: unknown, run: Comparison): void {
  const shape = shapeOf(before);
  const alike =
    isContainer(before) && isContainer(after) ? sameShape(shape, before, after) : kindOf(before) === kindOf(after);
  if (!alike) report(run, "retyped", [...run.keys], before, after);
  else if (isOneValue(shape, before, after, run)) {
    if (!equalAt(before, after, run)) report(run, "changed", [...run.keys], before, after);
  } else compareContents(shape, before as Container, after as Container, run);
}

/**
 * Lists where two values differ: nothing exactly when `equals` holds. Arrays are compared index by index.
 *
 * @example
 * ```ts
 * import { diff } from "typath/tree";
 *
 * const changes = diff({ port: 80, tags: ["a"] }, { port: "80", tags: ["a", "b"] });
 * const lines = changes.map(({ kind, path }) => `${kind} ${path}`); // => ["retyped port", "added tags[1]"]
 * ```
 */
export function diff(before: unknown, after: unknown): Change[] {
  const run: Comparison = { keys: [], left: [], right: [], changes: [] };
  if (before !== after) compare(before, after, run);
  return run.changes;
}
