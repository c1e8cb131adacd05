import { expectTypeOf } from "expect-type";
import {
  type CompiledQuery,
  compileQuery,
  omitAll,
  type Query,
  type QueryArguments,
  type QueryParameters,
  query,
  removeAll,
  updateAll,
} from "../../src/query.js";
import { some } from "./fixtures.js";

interface User {
  id: number;
  role: "admin" | "user";
  name: string;
  nick?: string | null;
  seen: Date;
  tags: string[];
  home: { city: string };
  extra: unknown;
}
declare const users: User[];

// A parameter has the type of what it is compared with
query(users, "[?@.id == $id && $role != @.role && @.nick == $nick]", { id: 1, role: "admin", nick: null });
query(users, "[?@.seen > $since && @.role < $before && length(@.tags) > $n]", { since: new Date(), before: "b", n: 1 });
query(users, "[?@.tags == $tags && @.home == $home]", { tags: ["a"], home: { city: "" } });
query(users, "[?@.extra == $any && @.tags[?@ == $tag]]", { any: [1], tag: "a" });
query(users, "[?@.id == $term || @.name == $term]", { term: "a" });
query(users, "[?$role == 'any' || @.role == $role]", { role: "any" });
query(users, "[?$all == true || @.id == 1]", { all: false });
query(some<unknown>(), "[?@.id == $id]", { id: "1" });
// @ts-expect-error a string is no number
query(users, "[?@.id == $id]", { id: "1" });
// @ts-expect-error nor is a variable of that type
query(users, "$[?$id < @.id]", some<{ id: string }>());
// @ts-expect-error no such literal
removeAll(users, "[?@.role != $role]", { role: "amdin" });
// @ts-expect-error an id is never null
updateAll(users, "[?@.id == $id].name", () => "", { id: null });
// @ts-expect-error a string is no date
query(users, "[?@.seen > $since]", { since: "2024" });
// @ts-expect-error in an inner filter
query(users, "[?@.tags[?@ == $tag]]", { tag: 1 });
// @ts-expect-error another object
query(users, "[?@.home == $home]", { home: { town: "" } });
// @ts-expect-error it suits neither use
query(users, "[?@.id == $term || @.name == $term]", { term: true });
// @ts-expect-error in one of several queries
omitAll(users, ["[*].name", "[?@.id == $id]"], { id: "1" });
// @ts-expect-error in a compiled query
compileQuery("[?@.id == $id]")(users, { id: "1" });
// @ts-expect-error a pattern is a string
query(some<unknown>(), "[?match(@.name, $pattern)]", { pattern: /a/ });
// @ts-expect-error a name that the text lacks
query(users, "[?@.id == $id]", { id: 1, idd: 2 });

// A wider type may hold the right value, as it may for `===`
const widened = { role: "admin" };
query(users, "[?@.role == $role]", widened);
query(users, "[?@.id == $id && @.id < $most]", { id: some<string | number | null>(), most: 1n });
query(users, "[?@.tags == $tags]", { tags: some<readonly string[]>() });
query(users, "[?@.id == $id]", some<any>());
query(users, "[?@.id == $id]", ...some<QueryParameters<"[?@.id == $id]">>());

// Lists
query(users, "[?@.id in $ids && @.role in $roles && $tag in @.tags]", { ids: [1], roles: ["user"], tag: "a" });
query(users, "[?@.id in $ids && @.role in $roles]", { ids: new Set([1]), roles: some<string[]>() });
query(users, "[?@.id in$ids]", { ids: [] });
// @ts-expect-error strings are no numbers
query(users, "[?@.id in $ids]", { ids: some<string[]>() });
// @ts-expect-error one is a typo
query(users, "[?@.role in $roles]", { roles: ["user", "amdin"] });
// @ts-expect-error a string is no list
query(users, "[?@.name in $names]", { names: "a" });
// @ts-expect-error a number is no list, whatever the data
query(some<unknown>(), "[?@.id in $ids]", { ids: 1 });
// @ts-expect-error a number is no tag
query(users, "[?$tag in @.tags]", { tag: 1 });

// Wrappers
function find<const Text extends string>(text: Query<User[], Text>, ...rest: QueryArguments<User[], Text>) {
  // @ts-expect-error the text may have parameters
  query(users, text);
  return query(users, text, ...rest);
}
expectTypeOf(find("[?@.role == $role].id", { role: "user" })).toEqualTypeOf<number[]>();
find("[*].id");
// @ts-expect-error a string is no number
find("[?@.id == $id]", { id: "1" });

export function anyData<Data, const Text extends string>(
  data: Data,
  text: Query<Data, Text>,
  ...rest: QueryParameters<Text>
) {
  return query(data, text, ...rest);
}

export function generic<Data extends { users: User[] }, Row extends User, Key extends string>(
  data: Data,
  rows: Row[],
  boxes: { key: Key }[],
  id: Row["id"],
  key: Key,
): void {
  query(data, "users[?@.id == $id]", { id: 1 });
  query(rows, "[?@.id == $id && @.role == $key]", { id, key });
  query(rows, "[?@.id in $ids]", { ids: [id] });
  query(boxes, "[?@.key == $key]", { key });
  query(users, "[?@.role == $key]", { key });
  // @ts-expect-error a string is no number
  query(data, "users[?@.id == $id]", { id: "1" });
  // @ts-expect-error a string is no number
  query(rows, "[?@.id == $id]", { id: "1" });
}

export function without<Item extends string | number>(items: Item[], item: Item): Item[] {
  return query(items, "[?@ != $item]", { item });
}

export function explicit(): number[] {
  return query<User[], "[?@.id == $id].id">(users, "[?@.id == $id].id", { id: 1 });
}

export function typedData<Data, const Text extends string>(
  data: Data,
  text: Query<Data, Text>,
  ...rest: QueryArguments<Data, Text>
) {
  return query(data, text, ...rest);
}
typedData(users, "[?@.id == $id]", { id: 1 });
// @ts-expect-error a string is no number
typedData(users, "[?@.id == $id]", { id: "1" });

// A compiled query
export const annotated: CompiledQuery<"[?@.id == $id]"> = compileQuery("[?@.id == $id]");
annotated(users, { id: 1 });
// @ts-expect-error a string is no number
annotated(users, { id: "1" });

export function compiledFor<Rows extends User[]>(rows: Rows): number[] {
  const find = compileQuery<"[?@.id == $id].id", Rows>("[?@.id == $id].id");
  // @ts-expect-error a string is no number
  find(rows, { id: "1" });
  return find(rows, { id: 1 });
}
