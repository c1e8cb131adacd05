import { expectTypeOf } from "expect-type";
import { query } from "../../src/query.js";
import { type Book, type Circle, type Dot, type Figure, figures, type Square, shop, some } from "./fixtures.js";

// A filter ends at its own bracket
expectTypeOf(query(shop, "books[?@.price < 10].title")).toEqualTypeOf<string[]>();
expectTypeOf(query(shop, "$.books[?(@.price<1e1&&!@.isbn)]")).toEqualTypeOf<Book[]>();
expectTypeOf(query(shop, "books[?@.title == 'a].b[\"'].price")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "$.books[?@['title'] == \"it's \\\"], \\\\\"].price")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "books[?@.tags[?@ == ']'] || @.tags[0, 1:]].price")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "$.books[?match(@.title, '[a-z.]+') && count($..*) > 1].price")).toEqualTypeOf<number[]>();
expectTypeOf(query(shop, "stock[?@.count > -0.5].count")).toEqualTypeOf<number[]>();
expectTypeOf(
  query(some<{ a: unknown; price: number }[]>(), "[?((((((((@.a[?@[?@[?@[?@]]]]))))))))].price"),
).toEqualTypeOf<number[]>();

// A discriminant narrows
expectTypeOf(query(figures, "[?@.kind == 'circle']")).toEqualTypeOf<Circle[]>();
expectTypeOf(query(figures, "$[?(\"square\" == @['kind'])].size")).toEqualTypeOf<string[]>();
expectTypeOf(query(figures, "[?@.kind != 'circle']")).toEqualTypeOf<(Square | Dot)[]>();
expectTypeOf(query(figures, "[?@.kind == 'circle' && @.radius > 1]")).toEqualTypeOf<Circle[]>();
expectTypeOf(query(figures, "[?@.kind == 'circle' || @.kind == 'dot']")).toEqualTypeOf<(Circle | Dot)[]>();
expectTypeOf(query(figures, "[?!(@.kind == 'circle' || @.kind == 'dot')]")).toEqualTypeOf<Square[]>();
expectTypeOf(query(figures, "[?@.kind == 'dot', ?@.radius]")).toEqualTypeOf<(Circle | Dot)[]>();
expectTypeOf(query(figures, "[?!@.size]")).toEqualTypeOf<Dot[]>();
expectTypeOf(query(some<(string | null)[]>(), "[?@ != null]")).toEqualTypeOf<string[]>();

type Result = { meta: { ok: true }; value: 1 } | { meta: { ok: false }; value: 2 };
expectTypeOf(query(some<Result[]>(), "[?@.meta.ok == true].value")).toEqualTypeOf<1[]>();

enum Level {
  Low,
  High = "high",
}
type Alarm = { level: Level.Low; value: 1 } | { level: Level.High; value: 2 };
expectTypeOf(query(some<Alarm[]>(), "[?@.level == 0].value")).toEqualTypeOf<1[]>();
expectTypeOf(query(some<Alarm[]>(), "[?@.level == 'high'].value")).toEqualTypeOf<2[]>();

// What may pass is kept
expectTypeOf(query(figures, "[?@.kind == 'circle' || @.size > 1]")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, "[?@.kind == 'dot' && @.size > 1 || @.size < 1]")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, "[?!(@.kind == 'circle' && @.size > 1)]")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, "[?$[0].kind == 'circle']")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, "[?@.kind == 'circle', 0]")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, "[?@.kind == '\\u0064ot']")).toEqualTypeOf<Figure[]>();
expectTypeOf(query(figures, `[?@.kind == 'dot' && ${some<string>()}]`)).toEqualTypeOf<Figure[]>();

type Loose =
  | { tag: "a"; value: 1 }
  | { tag: string; value: 2 }
  | { tag: string & { brand: 0 }; value: 3 }
  | { tag: unknown; value: 4 }
  | { tag?: "a"; value: 5 }
  | { tag: 1n; value: 6 }
  | { tag: 1; value: 7 };
expectTypeOf(query(some<Loose[]>(), "[?@.tag == 'a'].value")).toEqualTypeOf<(1 | 2 | 3 | 4 | 5)[]>();
expectTypeOf(query(some<Loose[]>(), "[?@.tag != 'a'].value")).toEqualTypeOf<(2 | 3 | 4 | 5 | 6 | 7)[]>();
expectTypeOf(query(some<Loose[]>(), "[?@.tag == 1].value")).toEqualTypeOf<(4 | 6 | 7)[]>();
expectTypeOf(query(some<Loose[]>(), "[?@.tag != 1.0].value")).toEqualTypeOf<Loose["value"][]>();
expectTypeOf(query(some<([1] | { length: 1 })[]>(), "$[?@.length != 1]")).toEqualTypeOf<[1][]>();

// @ts-expect-error a typo in the discriminant
query(figures, "[?@.knid == 'circle']");
// @ts-expect-error no circle has a side
query(figures, "[?@.kind == 'circle'].side");
// @ts-expect-error a typo after a filter
query(shop, "books[?@.price < 10].titel");
// @ts-expect-error the string is not closed
query(shop, "books[?@.title == 'a].price");
// @ts-expect-error `=` is no operator
query(shop, "books[?@.price = 1]");
// @ts-expect-error a bare word is no literal
query(shop, "books[?@.title == Emma]");

// Parameters
query(shop, "books[?@.title == $title && @.tags[?@ == $tag]]", { title: "Emma", tag: "novel" });
query(shop, "$.books[?match(@.title,$pattern)]", some<{ pattern: string; other: 1 }>());
query(some<unknown>(), "$defs[?@.$ref == '$ref' && $.a$b && @[$c]]");
query(shop, some<string>(), { title: "Emma" });
// @ts-expect-error none are passed
query(shop, "books[?@.title == $title]");
// @ts-expect-error that of the inner filter is missing
query(shop, "books[?@.title == $title && ($.books[?@ == $tag])]", { title: "Emma" });
// @ts-expect-error a misspelt name
query(some<unknown>(), "$[?length($name) > 1]", { nmae: "a" });
// @ts-expect-error undefined is no value
query(shop, "books[?@.title == $title]", { title: some<string | undefined>() });
// @ts-expect-error one of the union has a parameter
query(shop, some<"name" | "books[?@.title == $title]">());
