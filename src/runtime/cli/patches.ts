import { isTable } from "../files/formats/values.js";
import { Placeholder } from "../files/formats/yaml/placeholder.js";
import { toPointer } from "../path/pointer.js";
import { follow, holds, step } from "../path/step.js";
import { refuse, writableSlot } from "../path/write.js";
import { type Key, type Plan, plainKeys } from "../query/plan.js";
import { search } from "../query/search.js";
import { keysOf, ROOT, type Trail } from "../query/trail.js";
import type { PatchOperation } from "../tree/to-patch.js";
import { kindOf, nameKind } from "../value/kind.js";
import { fault } from "./fault.js";
import { jqHint, jqLeftover } from "./jq.js";

type Keys = readonly PropertyKey[];

/** What an editing command was told. */
interface Request {
  plan: Plan;
  parameters: Record<string, unknown>;
  value: unknown;
  /** Whether the plain rest of the query is created below each match of what comes before it. */
  create: boolean;
  /** Whether the data is the list of a YAML file's documents, where a `null` is only a stray `---`. */
  isYamlList: boolean;
}

/** Gives the patch that an editing command makes to one document: empty where nothing matches. */
export type Planner = (document: unknown, request: Request) => PatchOperation[];

/** A query up to its last wildcard, filter or `..`, and the plain keys after that. */
export function splitPlan(plan: Plan): { head: Plan; rest: Key[] } {
  const end = plan.segments.findLastIndex((segment) => !plainKeys([segment])) + 1;
  return { head: { ...plan, segments: plan.segments.slice(0, end) }, rest: plainKeys(plan.segments.slice(end)) ?? [] };
}

/** The keys of each place that a query matches, once, by its pointer. */
function matches(document: unknown, { plan, parameters }: Request): Map<string, Keys> {
  const found = new Map<string, Keys>();
  const add = (_value: unknown, trail: Trail | undefined): boolean => {
    const keys = keysOf(trail as Trail);
    if (keys.at(-1) === "length") writableSlot((trail as Trail).parent, keys, keys.length - 1);
    found.set(toPointer(keys), keys);
    return false;
  };
  search(plan, document, parameters, add, ROOT);
  return found;
}

/** The matches that are not inside another, whose change would undo theirs. */
function outermost(found: Map<string, Keys>): [pointer: string, keys: Keys][] {
  return [...found].filter(([, keys]) => !keys.some((_, depth) => found.has(toPointer(keys.slice(0, depth)))));
}

/** The places that an edit creates if they are missing. Undefined where it changes only what the query matches. */
function placesToCreate(document: unknown, request: Request): Keys[] | undefined {
  const { head, rest } = splitPlan(request.plan);
  if (head.segments.length === 0) return [rest];
  if (!request.create || rest.length === 0) return undefined;
  const isStray = (keys: Keys): boolean => request.isYamlList && keys.length === 1 && follow(document, keys) === null;
  const parents = [...matches(document, { ...request, plan: head }).values()];
  return parents.filter((keys) => !isStray(keys)).map((keys) => [...keys, ...rest]);
}

/** The keys of a place that exists, with each index counted from the start, as a pointer needs it. */
function absolute(document: unknown, keys: Keys): Keys {
  let parent = document;
  return keys.map((key, depth) => {
    const slot = Array.isArray(parent) ? writableSlot(parent, keys, depth) : key;
    parent = step(parent, key);
    return slot;
  });
}

function nameValue(value: unknown): string {
  return value instanceof Placeholder ? `the template's placeholder ${value}` : nameKind(kindOf(value));
}

function checkNewKeys(query: string, created: Keys): void {
  const leftover = jqLeftover(query, created);
  if (leftover === undefined) return;
  const key = JSON.stringify(leftover);
  fault(`The query would create the key ${key}; if that is meant, write it as [${key}]. ${jqHint(query) ?? ""}`.trim());
}

/** The operation that puts a value at a plain path, with the parents that `set` would create. */
function create(document: unknown, keys: Keys, value: unknown, query: string): PatchOperation {
  const present: PropertyKey[] = [];
  let [parent, exists] = [document, true];
  for (; present.length < keys.length && parent != null; parent = step(parent, present.at(-1) as PropertyKey)) {
    const depth = present.length;
    if (!Array.isArray(parent) && !isTable(parent)) refuse(keys, depth, `is ${nameValue(parent)}`);
    const key = writableSlot(parent, keys, depth);
    if (Array.isArray(parent) && (key as number) > parent.length) refuse(keys, depth, "is too short for this index");
    exists = holds(parent, key);
    present.push(key);
  }
  checkNewKeys(query, keys.slice(exists ? present.length : present.length - 1));
  let built = value;
  for (let depth = keys.length - 1; depth >= present.length; depth--) {
    const key = writableSlot(typeof keys[depth] === "number" ? [] : {}, keys, depth);
    if (typeof key === "number" && key > 0) refuse(keys, depth, "is too short for this index");
    built = key === 0 ? [built] : { [key]: built };
  }
  return { op: exists ? "replace" : "add", path: toPointer(present), value: built };
}

export const planSet: Planner = (document, request) => {
  const { plan, value } = request;
  const places = placesToCreate(document, request);
  if (!places) return outermost(matches(document, request)).map(([path]) => ({ op: "replace", path, value }));
  const byPointer = new Map(places.map((keys) => [toPointer(keys), keys]));
  return outermost(byPointer).map(([, keys]) => create(document, keys, value, plan.text));
};

export const planAppend: Planner = (document, request) => {
  const { plan, value } = request;
  const places = placesToCreate(document, request) ?? [...matches(document, request).values()];
  return places.map((place) => {
    const list = follow(document, place);
    if (list == null) return create(document, place, [value], plan.text);
    if (!Array.isArray(list)) refuse(place, place.length, `is ${nameValue(list)}, and append needs an array`);
    return { op: "add", path: `${toPointer(absolute(document, place))}/-`, value };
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
