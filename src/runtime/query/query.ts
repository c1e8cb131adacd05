import { errorAt, spell } from "../path/format.js";
import { parse } from "./parse.js";
import { search, values } from "./search.js";
import { keysOf, ROOT, type Trail } from "./trail.js";

export interface QueryEntry<Value = unknown> {
  /** `formatPath(keys)`. */
  path: string;
  keys: PropertyKey[];
  value: Value;
}

export function query(data: unknown, query: string, parameters?: object): unknown[] {
  return values(parse(query), data, parameters);
}

export function queryFirst(data: unknown, query: string, parameters?: object): unknown {
  let first: unknown;
  search(parse(query), data, parameters, (value) => {
    first = value;
    return true;
  });
  return first;
}

function toEntry(value: unknown, trail: Trail): QueryEntry {
  const keys = keysOf(trail);
  const odd = keys.findIndex((key) => !["string", "number", "symbol"].includes(typeof key));
  if (odd >= 0) {
    throw errorAt("refused", keys.slice(0, odd), (path) => `The Map at "${path}" has a key that no path can name`);
  }
  return { path: spell(keys), keys, value };
}

export function queryEntries(data: unknown, query: string, parameters?: object): QueryEntry[] {
  const entries: QueryEntry[] = [];
  search(parse(query), data, parameters, (value, trail) => !entries.push(toEntry(value, trail as Trail)), ROOT);
  return entries;
}

export function compileQuery(query: string): (data: unknown, parameters?: object) => unknown[] {
  const plan = parse(query);
  return (data, parameters) => values(plan, data, parameters);
}
