import { expectTypeOf } from "expect-type";
import { compileQuery, omitAll, type Query, query, queryFirst, removeAll, updateAllIn } from "../../src/query.js";
import { type Book, type Circle, type Dot, figures, type Square, type shop, some, tree } from "./fixtures.js";

enum Level {
  Low,
  High = 5,
}
interface User {
  id: number;
  role: "admin" | "user";
  name: string & { brand: "name" };
  key: `u-${number}`;
  nick?: string | null;
  age?: number;
  level: Level;
  big: bigint;
  active: boolean;
  seen: Date;
  tags: string[];
  groups: Set<"a" | "b">;
  extra: unknown;
  scores: Record<string, number>;
}
declare const data: { users: User[]; owner: number; roles: User["role"][] };

// Keys
query(data, "users[?@.scores.any > 1 && @.extra.a[0].b == 'x' && @['nick'] && @.tags[-1] && $.owner]");
query(data, "users[?@.tags.length > 0 && @.groups.size > 0]");
query(figures, "[?@.radius > 1 || @.side > 1]");
query(tree, "$..[?@.note.id == 'a' || @..id]");
query([], "[?@.any == 1]");
// @ts-expect-error a typo
removeAll(data, "users[?@.rol != 'admin']");
// @ts-expect-error a typo in the rooted spelling
queryFirst(data, "$.users[?(@['rol'])].id");
// @ts-expect-error a typo after the root
query(data, "users[?@.id == $.ownr]");
// @ts-expect-error a typo in a group
query(data, "users[?@.id == 1 && !(@.active == true || @.rol)]");
// @ts-expect-error a typo in an inner filter
query(tree, "children[?@.children[?@.children[?@.idd]]]");
// @ts-expect-error a typo after an inner filter
query(tree, "children[?@.children[?@.id].idd]");
// @ts-expect-error a typo in a second filter
query(tree, "children[?@.id].children[0, ?@.idd]");
// @ts-expect-error a typo below a descent
query(tree, "..[?@.idd]");
// @ts-expect-error a typo in an argument
query(data, "users[?length(value(@.tgs[*])) > 1]");
// @ts-expect-error a typo in a pattern's place
query(data, "users[?match(@.name, @.nik)]");
// @ts-expect-error a number has no elements
query(data, "users[?count(@.id[*]) > 1]");
// @ts-expect-error the RFC finds no name in an array
query(data, "$.users[?@.tags.length > 0]");
// @ts-expect-error a string is not entered
query(data, "users[?@.name.length > 0]");
// @ts-expect-error a typo in a write on a copy
updateAllIn(data, "users[?@.rol].id", () => 1);
// @ts-expect-error a typo in one of a list
omitAll(data, ["owner", "users[?@.rol]"]);
// @ts-expect-error a typo in a compiled query
compileQuery("users[?@.rol]")(data);

// Comparisons that can hold
query(data, "users[?@.role == 'admin' && @.name == 'x' && @.key == 'u-1' && @.level == 5 && @.big == 1]");
query(data, "users[?@.id == 1e2 && @.id > -1.50 && @.role == '\\u0075ser' && @.role < 'b' && @.active >= true]");
query(data, "users[?@.nick == null && @.id != null && @.seen < $.users[0].seen && @.tags == $.roles]");
query(data, "users[?@.nick == @.age && @.id < @.big && 1 == 1 && length(@.groups) == count(@.tags[*])]");
query(data, "users[?@.role in ['admin', 'user'] && @.role in $.roles && 'a' in @.groups && !(@.id in [])]");
query(some<{ a: {}; b: { length: number } }[]>(), "[?@.a == 1 && @.a < 'a' && @.b == 'text' && 1 in @.b]");
// @ts-expect-error no such literal
query(data, "users[?@.role == 'amdin']");
// @ts-expect-error it would be true of all
removeAll(data, "$.users[?'amdin' != @.role]");
// @ts-expect-error a string is no number
query(data, "users[?@.id == '1']");
// @ts-expect-error nor is it ordered with one
query(data, "users[?@.id <= '1']");
// @ts-expect-error a date is no string
query(data, "users[?@.seen > '2024']");
// @ts-expect-error booleans have no order
query(data, "users[?@.active > false]");
// @ts-expect-error a key that is missing is not null
query(data, "users[?@.age == null]");
// @ts-expect-error outside the pattern
query(data, "users[?@.key == 'x-1']");
// @ts-expect-error outside the enum
query(data, "users[?@.level == 1]");
// @ts-expect-error a list is not its element
query(data, "users[?@.tags == 'a']");
// @ts-expect-error two queries
query(data, "users[?@.name == $.owner]");
// @ts-expect-error a length is a number
query(data, "users[?length(@.tags) == '1']");
// @ts-expect-error a number has no length
query(data, "users[?length(@.id) > 1]");
// @ts-expect-error only a string matches
query(data, "users[?search(@.id, '1')]");
// @ts-expect-error a number is no pattern
query(data, "$.users[?match(@.name, 1)]");
// @ts-expect-error one of a list
query(data, "users[?@.role in ['user', 'amdin']]");
// @ts-expect-error not among the elements
query(data, "users[?'c' in @.groups]");
// @ts-expect-error a string is no list
query(data, "users[?'a' in @.name]");

// Tokens in no possible order
// @ts-expect-error the RFC has no `in`
query(data, "$.users[?@.id in [1]]");
// @ts-expect-error a list lacks its comma
query(data, "users[?@.id in [1 2]]");
// @ts-expect-error a value is no test
query(data, "users[?length(@.tags)]");
// @ts-expect-error many values are not compared
query(data, "users[?@.tags[*] == 'a']");
// @ts-expect-error an operand is missing
query(data, "users[?@.id == 1 &&]");
// @ts-expect-error `!` takes no comparison
query(data, "users[?!@.id == 1]");

// `in` narrows
expectTypeOf(query(figures, "[?@.kind in ['circle', 'dot']]")).toEqualTypeOf<(Circle | Dot)[]>();
expectTypeOf(query(figures, "[?!(@.kind in['circle','dot'])]")).toEqualTypeOf<Square[]>();

// Nothing is known
query(some<unknown>(), "$[?@.a.length > 0 && length(@) == 'a' && count(@.*) == 'a' && match(1, 2) && $.b == 1]");
query(some<any>(), "a[?@.b == $.c.d && @.b in $.e]");
query(data, some<string>());
query(data, "users[?@.rol]" as string);

// Templates
query(data, `users[?@.id == ${some<number>()} && @.role == '${some<string>()}' && @.${some<string>()} == 1]`);
query(data, `users[?@.id ${some<string>()} 1 && @.id in [${some<string>()}] && @.role == ${some<string>()}]`);
// @ts-expect-error a typo beside a hole
query(data, `users[?@.rol == '${some<string>()}']`);
// @ts-expect-error a typo before a number's hole
query(data, `users[?@.idd == ${some<number>()}]`);
// @ts-expect-error a number is no role
query(data, `users[?@.role == ${some<number>()}]`);
// @ts-expect-error no such literal before a hole
query(data, `users[?@.role == 'amdin' && @.id > ${some<number>()}]`);

// Wrappers
const find = <const Text extends string>(text: Query<typeof shop, Text>) => text;
// @ts-expect-error a typo
find("books[?@.prise > 1]");

export function generic<Data extends typeof shop, Row extends Book, Item extends string>(
  whole: Data,
  rows: Row[],
  boxes: { item: Item; row: Row }[],
): Row[] {
  query(whole, "books[?@.price > 1 && $.name == 'a']");
  query(boxes, "[?@.item == 'a' && @.row.price > 1]");
  query(rows, "[?@.price > $[0].price].tags[?@ == 'a']");
  // @ts-expect-error a typo
  query(whole, "books[?@.prise > 1]");
  // @ts-expect-error a typo
  query(rows, "[?@.prise > 1]");
  // @ts-expect-error a string is no number
  query(rows, "[?@.price == '1']");
  return query(rows, "[?@.price > 1]");
}

export function unconstrained<Item>(items: Item[]): Item[] {
  return query(items, "[?@ == 1 || @.a == 'b']");
}
