import { expectTypeOf } from "expect-type";
import type { Path } from "../../src/index.js";
import { groupBy, type Summary, sortBy, summarize } from "../../src/query.js";
import { type Book, type Figure, figures, some } from "./fixtures.js";

declare const books: readonly Book[];

expectTypeOf(sortBy(books, "author.name", { by: "price", order: "desc" })).toEqualTypeOf<Book[]>();
expectTypeOf(sortBy(books, ["author", "born"], { by: ["tags", 0] })).toEqualTypeOf<Book[]>();
expectTypeOf(sortBy(figures, "radius")).toEqualTypeOf<Figure[]>();
expectTypeOf(sortBy(some<unknown[]>(), "a.b")).toEqualTypeOf<unknown[]>();
sortBy(books, { by: some<"title" | "price">(), order: some<"asc" | "desc">() });
sortBy(books, some<string>(), ...some<{ by: string; order: "asc" }[]>());
expectTypeOf(sortBy([2, 1])).toEqualTypeOf<number[]>();
sortBy(some<{ id: number; desc: string }[]>(), "id", "desc");
sortBy(some<{ id: number; desc?: string }[]>(), "desc", { by: "desc" }, some<"id" | "desc">());
// @ts-expect-error an order in the place of a path, though these rows may have any key
sortBy(some<unknown[]>(), "a", "desc");
// @ts-expect-error the same for an order in a variable
sortBy(some<Record<string, number>[]>(), "a", some<"asc" | "desc">());
// @ts-expect-error a typo
sortBy(books, "prise");
// @ts-expect-error a typo in a later path
sortBy(books, "title", { by: "author.nmae" });
// @ts-expect-error a typo in an array path
sortBy(books, ["author", "nmae"]);
// @ts-expect-error no such order
sortBy(books, { by: "price", order: "down" });
// @ts-expect-error a misspelt option
sortBy(books, { by: "price", ordre: "desc" });

expectTypeOf(groupBy(books, "author.born")).toEqualTypeOf<Map<number | null, Book[]>>();
expectTypeOf(groupBy(books, ["isbn"])).toEqualTypeOf<Map<string | undefined, Book[]>>();
expectTypeOf(groupBy(figures, "kind")).toEqualTypeOf<Map<"circle" | "square" | "dot", Figure[]>>();
// @ts-expect-error a typo
groupBy(books, "author.nmae");

expectTypeOf(summarize(books, "price")).toEqualTypeOf<Summary>();
summarize(books, "author.born");
summarize(books, ["tags", "length"]);
summarize(figures, "radius");
summarize(some<bigint[]>(), "");
summarize(some<unknown[]>(), "a.b");
summarize(books, some<string>());
// @ts-expect-error a string
summarize(books, "title");
// @ts-expect-error an object
summarize(books, "author");
// @ts-expect-error a string in one member
summarize(figures, "size");
// @ts-expect-error a string under one of the paths
summarize(books, some<"price" | "title">());
// @ts-expect-error a string, by an array path
summarize(books, ["author", "name"]);
// @ts-expect-error a typo
summarize(books, "prise");

export function report<Row extends Book>(rows: Row[]): [Row[], Map<string, Row[]>, Summary] {
  return [sortBy(rows, "title", { by: "price" }), groupBy(rows, "title"), summarize(rows, "price")];
}

export function byKey<Key extends keyof Book>(key: Key): Book[] {
  return sortBy(books, key, { by: key });
}

export function byPath<const P extends string>(path: Path<Book, P>): Book[] {
  return sortBy(books, path, { by: path });
}
