import { expectTypeOf } from "expect-type";
import type { CompiledQuery, Match, Query, QueryEntry, QueryParameters } from "../../src/query.js";
import { compileQuery, query, queryEntries, queryFirst } from "../../src/query.js";
import { type Book, type Shop, shop, some } from "./fixtures.js";

expectTypeOf(queryFirst(shop, "books[?@.title == $title].price", { title: "" })).toEqualTypeOf<number | undefined>();
expectTypeOf(queryFirst(some<any>(), "a[*]")).toEqualTypeOf<unknown>();
expectTypeOf(queryEntries(shop, "$.books[*].isbn")).toEqualTypeOf<QueryEntry<string>[]>();
expectTypeOf<Match<Shop, "books[*].author.born">>().toEqualTypeOf<number | null>();
// @ts-expect-error a typo
queryFirst(shop, "books[*].prise");
// @ts-expect-error a missing parameter
queryEntries(shop, "books[?@.title == $title]");

// Compiled queries
const titles = compileQuery("books[*].title");
const above = compileQuery("$[?@ > $least]");
expectTypeOf(titles).toEqualTypeOf<CompiledQuery<"books[*].title">>();
expectTypeOf(titles(shop)).toEqualTypeOf<string[]>();
expectTypeOf(titles(some<unknown>())).toEqualTypeOf<unknown[]>();
expectTypeOf([shop].map(titles)).toEqualTypeOf<string[][]>();
expectTypeOf([shop].map(compileQuery("books[*].price"))).toEqualTypeOf<number[][]>();
expectTypeOf(above([1], { least: 0 })).toEqualTypeOf<number[]>();
expectTypeOf(compileQuery(some<string>())(shop, { least: 0 })).toEqualTypeOf<unknown[]>();
// @ts-expect-error this data has no books
titles({ boks: [] });
// @ts-expect-error a missing parameter
above([1]);
// @ts-expect-error a typo, where the context names the data
[shop].map(compileQuery("books[*].prise"));
// @ts-expect-error malformed whatever the data
compileQuery("books[*");

// A wrapper
function find<const Text extends string>(text: Query<Shop, Text>, ...parameters: QueryParameters<Text>) {
  return query(shop, text, ...parameters);
}
expectTypeOf(find("books[*].price")).toEqualTypeOf<number[]>();
// @ts-expect-error a typo
find("books[*].prise");
// @ts-expect-error a missing parameter
find("books[?@.price < $most]");

// A type parameter as the data, and as its elements
export function pricesOf<Data extends Shop>(data: Data): number[] {
  // @ts-expect-error a typo
  query(data, "books[*].prise");
  return query(data, "books[*].price");
}

export function titlesOf<Row extends Book>(rows: Row[]): string[] {
  // @ts-expect-error a typo
  query(rows, "[*].titel");
  return query(rows, "[*].title");
}

export function cheap<Row extends Book>(rows: Row[]): Row[] {
  return query(rows, "[?@.price < 10]");
}

export function tail<Item>(list: Item[]): Item[] {
  return query(list, "[1:]");
}

export function tagsOf<Row extends Book>(rows: Row[]): string[][] {
  return rows.map(compileQuery("tags[*]"));
}

export function anyIds<Data>(data: Data): unknown[] {
  return query(data, "..id");
}

export class Library {
  books: Book[] = [];
  titles(): string[] {
    return query(this, "books[*].title");
  }
}
