import { expectTypeOf } from "expect-type";
import { type ObservableMap, observable } from "mobx";
import type { HydratedDocument, Types } from "mongoose";
import { get, type Paths, remove, set, setIn } from "../../src/index.js";
import { query } from "../../src/query.js";
import { read } from "../../src/read.js";

const store = observable({ stock: new Map([["tea", 1]]) });
expectTypeOf(get(store, "stock.tea")).toEqualTypeOf<number | undefined>();

declare const shelves: ObservableMap<string, { items: number }>;
expectTypeOf(get(shelves, "top.items")).toEqualTypeOf<number | undefined>();
expectTypeOf(get(shelves, "size")).toEqualTypeOf<{ items: number } | undefined>();
expectTypeOf(query(shelves, "*.items")).toEqualTypeOf<number[]>();
set(shelves, "top.items", 2);
// @ts-expect-error A typo below an entry.
get(shelves, "top.item");

declare const shop: HydratedDocument<{ name: string; stock: Types.Map<number> }>;
expectTypeOf(get(shop, "stock.tea")).toEqualTypeOf<number | undefined>();
set(shop, "stock.tea", 2);
// @ts-expect-error The entries are numbers.
set(shop, "stock.tea", "2");

declare const search: URLSearchParams;
expectTypeOf(get(search, "page")).toEqualTypeOf<string | undefined>();
expectTypeOf(get(search, "size")).toEqualTypeOf<string | undefined>();
expectTypeOf(read(search).coerce.int("page", 1)).toEqualTypeOf<number>();
expectTypeOf(setIn(search, "page", "2")).toEqualTypeOf<URLSearchParams>();
remove(search, "page");
// @ts-expect-error It holds only text.
set(search, "page", 2);
// @ts-expect-error Text has no keys.
get(search, "page.number");

declare const request: Request;
expectTypeOf(get(request, "headers.content-type")).toEqualTypeOf<string | undefined>();
expectTypeOf(get(request, "headers.get")).toEqualTypeOf<string | undefined>();
expectTypeOf<"headers.accept">().toExtend<Paths<{ headers: Headers }>>();

declare const form: FormData;
expectTypeOf(get(form, "title")).toEqualTypeOf<NonNullable<ReturnType<FormData["get"]>> | undefined>();
set(form, "title", "Emma");

declare const table: ReadonlyMap<string, number>;
// @ts-expect-error It has no `set`.
set(table, "a", 1);

// Keys named like a Map's members do not make one.
declare const routes: { get: { path: string }; has(name: string): boolean; size: number };
expectTypeOf(get(routes, "get.path")).toEqualTypeOf<string>();
expectTypeOf(get(routes, "size")).toEqualTypeOf<number>();
// @ts-expect-error A typo.
get(routes, "post");

// A map of the user's own can be written if it changes itself. A persistent one answers with a copy.
interface Cache extends ReadonlyMap<string, number> {
  set(key: string, value: number): void;
  delete(key: string): boolean;
}
interface Persistent extends ReadonlyMap<string, number> {
  set(key: string, value: number): this;
  delete(key: string): this;
}
declare const maps: { cache: Cache; persistent: Persistent };
set(maps, "cache.a", 1);
remove(maps, "cache.a");
// @ts-expect-error The write would be lost.
set(maps, "persistent.a", 1);

// Without an iterator it is no container at run time.
declare const log: {
  name: string;
  get(key: string): number;
  has(key: string): boolean;
  set(key: string, value: number): void;
  append(key: string, value: number): void;
  delete(key: string): void;
  forEach(visit: (value: number, key: string) => void): void;
};
expectTypeOf(get(log, "name")).toEqualTypeOf<string>();
