import { expectTypeOf } from "expect-type";
import { omitAll } from "../../src/query.js";
import { type Book, type Circle, type Dot, figures, type Shop, shop, some, tree } from "./fixtures.js";

interface User {
  readonly id: number;
  password: string;
  seen: Date;
  login?: { token: string; host: string };
}
type Shown = { readonly id: number; seen: Date; login?: { token: string; host: string } };
type Unsure = { readonly id: number; password?: string; seen: Date; login?: { token: string; host: string } };
declare const team: { users: User[]; token: string };

// Every value loses the key
expectTypeOf(omitAll(team, ["users[*].password", "..token"])).toEqualTypeOf<{
  users: { readonly id: number; seen: Date; login?: { host: string } }[];
}>();
expectTypeOf(omitAll(team, ["$.users.*['password']"]).users).toEqualTypeOf<Shown[]>();
expectTypeOf(omitAll(some<readonly User[] | null>(), ["[].password"])).toEqualTypeOf<readonly Shown[] | null>();
expectTypeOf(omitAll(some<Record<string, User>>(), ["*.password"])).toEqualTypeOf<{ [name: string]: Shown }>();
expectTypeOf(omitAll(some<Map<object, User>>(), ["*.password"])).toEqualTypeOf<Map<object, Shown>>();
expectTypeOf(omitAll(some<[User, User]>(), ["[1].password"])).toEqualTypeOf<[User, Shown]>();
expectTypeOf(omitAll(some<User>(), ["['id', 'seen', 'login']"])).toEqualTypeOf<{ password: string }>();
expectTypeOf(omitAll(figures, ["[*].side"])).toEqualTypeOf<(Circle | { kind: "square"; size: string } | Dot)[]>();

// Only some do
expectTypeOf(omitAll(team, ["users[0].password"]).users).toEqualTypeOf<Unsure[]>();
expectTypeOf(omitAll(team, ["users[1:].password"]).users).toEqualTypeOf<Unsure[]>();
expectTypeOf(omitAll(team, ["users[?@.id == $id].password"], { id: 1 }).users).toEqualTypeOf<Unsure[]>();
expectTypeOf(omitAll(team, some<"users[*].password"[]>()).users).toEqualTypeOf<Unsure[]>();
expectTypeOf(omitAll(team, [some<"users[*].password" | "token">()]).users).toEqualTypeOf<Unsure[]>();
expectTypeOf(omitAll(some<Record<string, User>>(), ["ann.password"])).toEqualTypeOf<{ [name: string]: Unsure }>();
expectTypeOf(omitAll(some<Map<number, User>>(), ["[1].password"])).toEqualTypeOf<Map<number, Unsure>>();
expectTypeOf(omitAll(some<[User, User]>(), ["[-1].password"])).toEqualTypeOf<[Unsure, Unsure]>();
expectTypeOf(omitAll(some<[User, ...User[]]>(), ["[1].password"])).toEqualTypeOf<[User, ...Unsure[]]>();
expectTypeOf(omitAll(some<{ a: 1; b: 2 | null }>(), ["[?@ == null]"])).toEqualTypeOf<{ a: 1; b?: 2 | null }>();

// Elements and entries
expectTypeOf(omitAll(shop, ["books[?@.price > 9]"]).books).toEqualTypeOf<Book[]>();
expectTypeOf(omitAll(shop, ["row[0]"]).row).toEqualTypeOf<(string | number | boolean | null)[]>();
expectTypeOf(omitAll(some<URLSearchParams>(), ["token"])).toEqualTypeOf<URLSearchParams>();

// Recursive types
type Json = string | Json[] | { [key: string]: Json };
type Nested = [{ id: number; pin: number }, ...Nested[]];
expectTypeOf<keyof ReturnType<typeof bare>["children"][number]["children"][number]>().toEqualTypeOf<
  "children" | "note"
>();
const bare = () => omitAll(tree, ["..id"]);
export const json: Json = omitAll(some<Json>(), ["..token"]);
expectTypeOf(omitAll(some<Nested>(), ["..pin"])[0]).toEqualTypeOf<{ id: number }>();

// What is not known
expectTypeOf(omitAll(some<unknown>(), ["users[*].password"])).toEqualTypeOf<unknown>();
expectTypeOf(omitAll(some<any>(), ["..password"])).toEqualTypeOf<unknown>();
expectTypeOf(omitAll(team, some<string[]>())).toEqualTypeOf<unknown>();
expectTypeOf(omitAll(some<{ a: unknown; pin: 1 }>(), ["..pin"])).toEqualTypeOf<{ a: unknown }>();
expectTypeOf(omitAll(team, [])).toEqualTypeOf<typeof team>();

// @ts-expect-error a typo
omitAll(team, ["token", "users[*].pasword"]);
// @ts-expect-error the data itself
omitAll(team, ["$"]);
// @ts-expect-error an array's length
omitAll(team, ["users.length"]);
// @ts-expect-error a missing parameter
omitAll(team, ["token", "users[?@.id == $id]"]);
// @ts-expect-error one query is no list
omitAll(team, "token");

export function titles<Data extends Shop>(data: Data): string[] {
  const { books } = omitAll(data, ["books[*].price"]);
  // @ts-expect-error the key is gone
  books[0]?.price;
  return books.map((book) => book.title);
}
