import { isTable } from "../files/formats/values.js";
import { toPointer } from "../path/pointer.js";
import { follow, holds, step } from "../path/step.js";
import { refuse, writableSlot } from "../path/write.js";
import { parse } from "../query/parse.js";
import { search } from "../query/search.js";
import { singularKeys } from "../query/singular.js";
import { keysOf, ROOT, type Trail } from "../query/trail.js";
import type { PatchOperation } from "../tree/to-patch.js";
import { kindOf, nameKind } from "../value/kind.js";

type Keys = readonly PropertyKey[];

/** What an editing command was told. */
interface Request {
  query: string;
  parameters: Record<string, unknown>;
  value: unknown;
}

/** Gives the patch that an editing command makes to one document: empty where nothing matches. */
export type Planner = (document: unknown, request: Request) => PatchOperation[];

/** The keys of each place that a query matches, once, by its pointer. */
function matches(document: unknown, { query, parameters }: Request): Map<string, Keys> {
  const found = new Map<string, Keys>();
  const add = (_value: unknown, trail: Trail | undefined): boolean => {
    const keys = keysOf(trail as Trail);
    if (keys.at(-1) === "length") writableSlot((trail as Trail).parent, keys, keys.length - 1);
    found.set(toPointer(keys), keys);
    return false;
  };
  search(parse(query), document, parameters, add, ROOT);
  return found;
}

/** The matches that are not inside another, whose change would undo theirs. */
function outermost(found: Map<string, Keys>): [pointer: string, keys: Keys][] {
  return [...found].filter(([, keys]) => !keys.some((_, depth) => found.has(toPointer(keys.slice(0, depth)))));
}

/** The operation that puts a value at a plain path, with the parents that `set` would create. */
function create(document: unknown, keys: Keys, value: unknown): PatchOperation {
  const present: PropertyKey[] = [];
  let [parent, exists] = [document, true];
  for (; present.length < keys.length && parent != null; parent = step(parent, present.at(-1) as PropertyKey)) {
    const depth = present.length;
    if (!Array.isArray(parent) && !isTable(parent)) refuse(keys, depth, `is ${nameKind(kindOf(parent))}`);
    const key = writableSlot(parent, keys, depth);
    if (Array.isArray(parent) && (key as number) > parent.length) refuse(keys, depth, "is too short for this index");
    exists = holds(parent, key);
    present.push(key);
  }
  let built = value;
  for (let depth = keys.length - 1; depth >= present.length; depth--) {
    const key = writableSlot(typeof keys[depth] === "number" ? [] : {}, keys, depth);
    if (typeof key === "number" && key > 0) refuse(keys, depth, "is too short for this index");
    built = key === 0 ? [built] : { [key]: built };
  }
  return { op: exists ? "replace" : "add", path: toPointer(present), value: built };
}

export const planSet: Planner = (document, request) => {
  const { query, value } = request;
  const keys = singularKeys(query);
  if (keys) return [create(document, keys, value)];
  return outermost(matches(document, request)).map(([path]) => ({ op: "replace", path, value }));
};

export const planAppend: Planner = (document, request) => {
  const { query, value } = request;
  const keys = singularKeys(query);
  if (keys && follow(document, keys) == null) return [create(document, keys, [value])];
  return Array.from(matches(document, request), ([path, place]) => {
    const list = follow(document, place);
    if (list === null) return { op: "replace", path, value: [value] };
    if (!Array.isArray(list)) refuse(place, place.length, `is ${nameKind(kindOf(list))}, and append needs an array`);
    return { op: "add", path: `${path}/-`, value };
  });
};

// Removing an element moves those behind it, and all that they hold: the deepest and the last go first.
export const planRemove: Planner = (document, request) =>
  outermost(matches(document, request))
    .sort(([, a], [, b]) => b.length - a.length || indexOf(b) - indexOf(a))
    .map(([path]) => ({ op: "remove", path }));

function indexOf(keys: Keys): number {
  const last = keys.at(-1);
  return typeof last === "number" ? last : -1;
}
