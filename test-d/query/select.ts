import { expectTypeOf } from "expect-type";
import { query } from "../../src/query.js";
import { type Book, figures, type Shop, shop, some } from "./fixtures.js";

// Keys, in both spellings
expectTypeOf(query(shop, "")).toEqualTypeOf<Shop[]>();
expectTypeOf(query(shop, ".")).toEqualTypeOf<Shop[]>();
expectTypeOf(query(shop, "$")).toEqualTypeOf<Shop[]>();
expectTypeOf(query(shop, "books[0].title")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, ".books.[-1][author]['born']")).toEqualTypeOf<(number | null)[]>();
expectTypeOf(query(shop, '$.books [ -1 ] ["author"] .born')).toEqualTypeOf<(number | null)[]>();
expectTypeOf(query(shop, "bicycle.color")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "$.byId[7].price")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "books.0.content-type")).toEqualTypeOf<("paper" | "audio")[]>();
expectTypeOf(query(shop, "books[*].tags.length")).toEqualTypeOf<number[]>();

declare const odd: { "*": 1; $: 2; $ref: 3; "a.b": 4; "x,y": 5; " x ": 6; "😀": 7; "\n": 8; "1:a": 9; "it's": 10 };
expectTypeOf(query(odd, "\\*")).toEqualTypeOf<1[]>();
expectTypeOf(query(odd, "['*', '$']")).toEqualTypeOf<(1 | 2)[]>();
expectTypeOf(query(odd, ".$")).toEqualTypeOf<2[]>();
expectTypeOf(query(odd, "$ref")).toEqualTypeOf<3[]>();
expectTypeOf(query(odd, "a\\.b")).toEqualTypeOf<4[]>();
expectTypeOf(query(odd, "[x\\,y , 1:a]")).toEqualTypeOf<(5 | 9)[]>();
expectTypeOf(query(odd, "[ x ]")).toEqualTypeOf<6[]>();
expectTypeOf(query(odd, "$.😀")).toEqualTypeOf<7[]>();
expectTypeOf(query(odd, "$['\\n', 'it\\'s']")).toEqualTypeOf<(8 | 10)[]>();
expectTypeOf(query({ é: 1 }, "$['\\u00e9']")).toEqualTypeOf<number[]>();

// Wildcards
expectTypeOf(query(shop, "books[*]")).toEqualTypeOf<Book[]>();
expectTypeOf(query(shop, "books[].tags.*")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "$.books[ * ].isbn")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "$.stock.*.count")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "byId.*.author.*")).toEqualTypeOf<(string | number | null)[]>();
expectTypeOf(query(shop, "*.color")).toEqualTypeOf<(string | { count: number })[]>();
expectTypeOf(query(shop, "row.*")).toEqualTypeOf<(string | number | boolean | null)[]>();
expectTypeOf(query(figures, "[*].size")).toEqualTypeOf<(number | string)[]>();
expectTypeOf(query(some<{ a?: 1; b: undefined; [Symbol.iterator]: 2 } | null>(), "*")).toEqualTypeOf<1[]>();
expectTypeOf(query(some<{ a: 1; [key: `x${string}`]: 2 }>(), "*")).toEqualTypeOf<(1 | 2)[]>();
expectTypeOf(query(some<Uint8Array>(), "*")).toEqualTypeOf<number[]>();
expectTypeOf(query(some<readonly [1, ...2[], 3]>(), "*")).toEqualTypeOf<(1 | 2 | 3)[]>();

declare class Account {
  private pin: number;
  name: string;
}
expectTypeOf(query(some<Account[]>(), "[*].name")).toEqualTypeOf<string[]>();
expectTypeOf(query(some<Account>(), "*")).toEqualTypeOf<unknown[]>();

// Lists and slices
expectTypeOf(query(shop, "books[0, 2]['title', \"price\"]")).toEqualTypeOf<(string | number)[]>();
expectTypeOf(query(shop, "$.books[1:3, -1, ?@.isbn].title")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "row[0,-1]")).toEqualTypeOf<(string | null)[]>();

declare const digits: readonly [0, 1, 2, 3, 4];
expectTypeOf(query(digits, "[1:3]")).toEqualTypeOf<(1 | 2)[]>();
expectTypeOf(query(digits, "$[ -2 : ]")).toEqualTypeOf<(3 | 4)[]>();
expectTypeOf(query(digits, "[:-3]")).toEqualTypeOf<(0 | 1)[]>();
expectTypeOf(query(digits, "[1:9:2]")).toEqualTypeOf<(1 | 3)[]>();
expectTypeOf(query(digits, "[::-3]")).toEqualTypeOf<(4 | 1)[]>();
expectTypeOf(query(digits, "[3:0:-1]")).toEqualTypeOf<(3 | 2 | 1)[]>();
expectTypeOf(query(digits, "[-2:-4:-1]")).toEqualTypeOf<(3 | 2)[]>();
expectTypeOf(query(digits, "[::0]")).toEqualTypeOf<never[]>();

// Data that says nothing
expectTypeOf(query(some<unknown>(), "a[*]..b[1:][?@.c]")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<any>(), "$.a[*]")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<any>(), "$")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<{ a: any[] }>(), "a[*].b")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<{ a: object }>(), "a.*")).toEqualTypeOf<unknown[]>();
expectTypeOf(query(some<never>(), "")).toEqualTypeOf<never[]>();

// Text that is not all known
declare const index: number, key: string;
expectTypeOf(query(shop, key)).toEqualTypeOf<unknown[]>();
expectTypeOf(query(shop, some<any>())).toEqualTypeOf<unknown[]>();
expectTypeOf(query(shop, `$${key}`)).toEqualTypeOf<unknown[]>();
expectTypeOf(query(shop, `books[${index}].tags[*]`)).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, `$.books[${index}:${index}].price`)).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, `$.stock.${key}.count`)).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, `stock.${key}`)).toEqualTypeOf<{ count: number }[]>();
expectTypeOf(query(shop, `books[?@.price < ${index}].title`)).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, `books[?${key}].title`)).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, some<"name" | "books[*].price">())).toEqualTypeOf<(string | number)[]>();

// @ts-expect-error a typo after a wildcard
query(shop, "books[*].prise");
// @ts-expect-error a typo before one
query(shop, "$.bocks[*].price");
// @ts-expect-error a typo in a list
query(shop, "books[*]['title', 'prise']");
// @ts-expect-error a typo in one of a union
query(shop, some<"name" | "books[*].prise">());
// @ts-expect-error a typo beside a hole
query(shop, `books[${index}].prise`);
// @ts-expect-error a string has no children
query(shop, "name[*]");
// @ts-expect-error an object has no slices
query(shop, "stock[1:]");
// @ts-expect-error past a tuple's end
query(shop, "row[0, 4]");
// @ts-expect-error the RFC finds no name in an array
query(shop, "$.books.length");
// @ts-expect-error the RFC finds no index in an object
query(shop, "$.stock[0]");
// @ts-expect-error the RFC wants this name in quotes
query(shop, "$.books[*].content-type");
// @ts-expect-error a query is text
query(shop, ["books"]);
