import { expectTypeOf } from "expect-type";
import { removeAll, updateAll } from "../../src/query.js";
import { type Circle, figures, type Shop, shop, some, tree } from "./fixtures.js";

expectTypeOf(updateAll(shop, "books[*].price", (price) => price * 2)).toEqualTypeOf<number>();
updateAll(shop, "$.books[?@.price > $least].isbn", (isbn) => isbn.trim(), { least: 1 });
updateAll(shop, "books[*].author.born", () => null);
updateAll(shop, "books[*].content-type", () => "audio");
updateAll(shop, "books[*].tags", () => ["a"]);
updateAll(shop, "books[*].author", (author) => ({ ...author, name: "" }));
updateAll(shop, "byId.*", (book) => book);
updateAll(shop, "stock.*", () => ({ count: 0 }));
updateAll(shop, "row[1:2]", (count) => count + 1);
updateAll(tree, "..id", (id) => (typeof id === "string" ? id.trim() : id));
updateAll(some<boolean[]>(), "[?@ == true]", () => false);
updateAll(some<Map<object, number>>(), "*", (count) => count + 1);
updateAll(shop, some<string>(), () => 1);
updateAll(some<unknown>(), "..a", (old) => {
  expectTypeOf(old).toEqualTypeOf<unknown>();
  return 1;
});
updateAll(figures, "[?@.kind == 'circle']", (circle) => {
  expectTypeOf(circle).toEqualTypeOf<Circle>();
  return { kind: "dot" };
});

// @ts-expect-error a price is a number
updateAll(shop, "books[*].price", () => "free");
// @ts-expect-error no such literal
updateAll(shop, "books[*].content-type", () => "video");
// @ts-expect-error the callback returns nothing
updateAll(shop, "books[*].price", () => {});
// @ts-expect-error a union of queries takes what every one takes
updateAll(shop, some<"name" | "books[*].price">(), () => 1);
// @ts-expect-error a typo
updateAll(shop, "books[*].prise", () => 1);
// @ts-expect-error a missing parameter
updateAll(shop, "books[?@.price > $least].price", () => 1);
// @ts-expect-error a readonly key
updateAll(some<{ readonly id: number }[]>(), "[*].id", () => 1);
// @ts-expect-error a readonly key under a wildcard
updateAll(some<{ readonly id: number; count: number }>(), "*", () => 1);
// @ts-expect-error a readonly array
updateAll(some<readonly number[]>(), "[1:]", () => 1);
// @ts-expect-error a readonly Map
updateAll(some<ReadonlyMap<string, number>>(), "*", () => 1);
// @ts-expect-error an array takes only an index
updateAll(shop, "books[*].tags.length", () => 0);
// @ts-expect-error the data itself
updateAll(shop, "$", (old) => old);
// @ts-expect-error spliced text could select anything
updateAll(shop, `books[?@.title == '${some<string>()}'].price`, () => 1);

expectTypeOf(removeAll(shop, "books[?@.price > $most]", { most: 4 })).toEqualTypeOf<number>();
removeAll(shop, "$.books[*].isbn");
removeAll(shop, `books[${some<number>()}].tags[1:]`);
removeAll(shop, "stock[?@.count == 0]");
removeAll(shop, "byId.*");
removeAll(tree, "..note");
removeAll(some<{ id: number; note?: string | null }>(), "[?@ == null]");
removeAll(some<unknown>(), "..password");
removeAll(shop, some<string>());

// @ts-expect-error a required key
removeAll(shop, "books[*].title");
// @ts-expect-error a required key in a list
removeAll(shop, "books[*]['isbn', 'title']");
// @ts-expect-error a required key at some depth
removeAll(tree, "..id");
// @ts-expect-error required keys under a wildcard
removeAll(shop, "bicycle.*");
// @ts-expect-error a tuple's positions
removeAll(shop, "row[?@ == null]");
// @ts-expect-error a readonly array
removeAll(some<readonly number[]>(), "[?@ > 4]");
// @ts-expect-error a typo
removeAll(shop, "books[*].isbm");

export function discount<Data extends Shop>(data: Data): void {
  updateAll(data, "books[*].price", (price) => price / 2);
  removeAll(data, "books[?@.price == 0]");
}
