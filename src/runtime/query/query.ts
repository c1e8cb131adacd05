import type { LastArgument } from "../../types/query/parameters.js";
import type { CompiledFor, Match, Query } from "../../types/query/query.js";
import { errorAt, spell } from "../path/format.js";
import { parse } from "./parse.js";
import { search, values } from "./search.js";
import { keysOf, ROOT, type Trail, type Visit } from "./trail.js";

/**
 * A match and its place.
 *
 * @example
 * ```ts
 * import { type QueryEntry, queryEntries } from "typath/query";
 *
 * const entries: QueryEntry<number>[] = queryEntries([7], "*"); // => [{ path: "[0]", keys: [0], value: 7 }]
 * ```
 */
export interface QueryEntry<Value = unknown> {
  /** `formatPath(keys)`. */
  path: string;
  keys: PropertyKey[];
  value: Value;
}

/**
 * Finds every match of a query: JSONPath if the text starts with `$`, else a path that may hold wildcards, slices,
 * lists, `..` and filters. A `$name` in a filter stands for the value of that parameter.
 *
 * @example
 * ```ts
 * import { query } from "typath/query";
 *
 * const shop = { books: [{ title: "Emma", price: 8 }, { title: "Ulysses", price: 21 }] };
 * const prices = query(shop, "books[*].price"); // type: number[] => [8, 21]
 * const cheap = query(shop, "books[?@.price < $most].title", { most: 10 }); // type: string[] => ["Emma"]
 * ```
 */
export function query<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: Query<Data, Text>,
  ...parameters: LastArgument<Data, Text, Passed>
): Match<Data, Text>[];
export function query(data: unknown, query: string, parameters?: unknown): unknown[] {
  return values(parse(query), data, parameters);
}

/**
 * The first match of a query, or `undefined`. The search stops there.
 *
 * @example
 * ```ts
 * import { queryFirst } from "typath/query";
 *
 * const users = [{ id: 1, name: "Ann" }, { id: 2, name: "Bo" }];
 * const name = queryFirst(users, "[?@.id == $id].name", { id: 2 }); // type: string | undefined => "Bo"
 * ```
 */
export function queryFirst<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: Query<Data, Text>,
  ...parameters: LastArgument<Data, Text, Passed>
): Match<Data, Text> | undefined;
export function queryFirst(data: unknown, query: string, parameters?: unknown): unknown {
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

/**
 * Every match of a query, with its path and keys.
 *
 * @example
 * ```ts
 * import { queryEntries } from "typath/query";
 *
 * const config = { hosts: [{ port: 80 }] };
 * const ports = queryEntries(config, "..port"); // => [{ path: "hosts[0].port", keys: ["hosts", 0, "port"], value: 80 }]
 * ```
 */
export function queryEntries<Data, const Text extends string, const Passed extends unknown[] = []>(
  data: Data,
  query: Query<Data, Text>,
  ...parameters: LastArgument<Data, Text, Passed>
): QueryEntry<Match<Data, Text>>[];
export function queryEntries(data: unknown, query: string, parameters?: unknown): QueryEntry[] {
  const entries: QueryEntry[] = [];
  const add: Visit = (value, trail) => {
    entries.push(toEntry(value, trail as Trail));
    return false;
  };
  search(parse(query), data, parameters, add, ROOT);
  return entries;
}

/**
 * Makes a function that runs one query, parsed once. The text is checked against the data that the function is given.
 *
 * @example
 * ```ts
 * import { compileQuery } from "typath/query";
 *
 * const above = compileQuery("scores[?@ > $least]");
 * const best = above({ scores: [3, 9] }, { least: 5 }); // type: number[] => [9]
 * ```
 */
export function compileQuery<const Text extends string, Data = unknown>(
  query: Query<Data, Text>,
): CompiledFor<Data, Text>;
export function compileQuery(query: string): (data: unknown, parameters?: unknown) => unknown[] {
  const plan = parse(query);
  return (data, parameters) => values(plan, data, parameters);
}
