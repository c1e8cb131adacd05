import type { Issue } from "../../types/read/collect.js";
import { errorAt, spell } from "../path/format.js";
import { nearest } from "../path/nearest.js";
import { holds, step } from "../path/step.js";
import { isContainer } from "../value/shape.js";
import { toOwnKeys } from "./keys.js";
import { nameKind } from "./kind.js";

export type Keys = readonly PropertyKey[];

/** Takes the issue of a read of `keys`. The issue's own path is shorter when a parent is at fault. */
export type Report = (issue: Issue, keys: Keys) => void;

/** Reports an issue by throwing it. As with `getOrThrow`, a path that stops at a parent has a missing value. */
export const raise: Report = (issue, keys) => {
  const arrived = spell(keys) === issue.path;
  throw errorAt(arrived ? issue.code : "missing", keys, (path) =>
    arrived ? issue.message : `Cannot read "${path}": ${issue.message}`,
  );
};

/** Drops an issue or a failure. */
export const ignore = (): undefined => {};

/** The issue whose message says that the place at `keys` is `what`. */
export function issueAt(keys: Keys, code: Issue["code"], what: string): Issue {
  const path = spell(keys);
  return { path, code, message: `${path ? `"${path}"` : "the data"} is ${what}` };
}

/**
 * The issue of a failed read of `below` in `data`, which stands at `base`. It is about the first place that is at
 * fault, so all reads through one bad parent come to the same issue.
 */
export function diagnose(data: unknown, base: Keys, below: Keys, wanted: string, found?: string): Issue {
  const keys = [...base];
  let value = data;
  for (const key of below) {
    if (value === undefined) break;
    if (!holds(value, key)) return lacking(value, keys, key);
    value = step(value, key);
    keys.push(key);
  }
  return value === undefined ? missingAt(keys) : mistypedAt(keys, found ?? nameKind(value), wanted);
}

function missingAt(keys: Keys, guess?: string): Issue {
  return issueAt(keys, "missing", guess ? `missing; did you mean "${guess}"?` : "missing");
}

function mistypedAt(keys: Keys, found: string, wanted: string): Issue {
  return issueAt(keys, "type", `${found}; expected ${wanted}`);
}

/** The issue of `parent`, which stands at `keys` and has no `key`. */
function lacking(parent: unknown, keys: Keys, key: PropertyKey): Issue {
  // An array may lack an index, but one that is asked for a name stands in an object's place.
  const couldHaveIt = Array.isArray(parent) ? !Number.isNaN(Number(String(key))) : isContainer(parent);
  if (couldHaveIt) return missingAt([...keys, key], nearest(key, toOwnKeys(parent, ignore)));
  return mistypedAt(keys, nameKind(parent), typeof key === "number" ? "an array" : "an object");
}
