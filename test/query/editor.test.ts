import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Editor, editors } from "../support/editor.js";

const HEAD = `
import { compileQuery, groupBy, query, removeAll, sortBy, summarize, updateAll } from "typath/query";
type Figure = { kind: "circle"; radius: number } | { kind: "square"; side: number };
interface Book { title: string; price: number; isbn?: string; by: { name: string; born: number } }
interface Tree { id: number; children: Tree[] }
declare const shop: { books: Book[]; figures: Figure[] }, books: Book[], tree: Tree;
declare const odd: { "a.b": 1; "a-b": 2; "*": 3; $: 4; 0: 5; heat: 6; heater: 7 };
`;

const prefixed = (stem: string, ends: string[]): string[] => ends.map((end) => stem + end).sort();
const BOOK = ["by", "isbn", "price", "title"];

describe.each(editors)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each<[string, string[]]>([
    ['query(shop, "‸")', ["", "*", "books", "figures"]],
    ['query(shop, "$‸")', ["$", "$.*", "$.books", "$.figures"]],
    ['query(shop, "$.‸")', ["$.*", "$.books", "$.figures"]],
    ['query(shop, "books[‸")', ["books.length", "books[*]", "books[0]"]],
    ['query(shop, "$.books[‸")', ["$.books[*]", "$.books[0]"]],
    ['query(shop, "books[*].‸")', prefixed("books[*].", ["*", ...BOOK])],
    ['query(shop, "books.*.pr‸")', prefixed("books.*.", ["*", ...BOOK])],
    ['query(shop, "$.books[1:3].by.‸")', prefixed("$.books[1:3].by.", ["*", "born", "name"])],
    [`query(shop, "$.books[*].by['‸")`, prefixed("$.books[*].by", [".*", "['born']", "['name']"])],
    [`query(shop, "books[?@.title == 'a].b'].‸")`, prefixed("books[?@.title == 'a].b'].", ["*", ...BOOK])],
    [
      `query(shop, "figures[?@.kind == 'circle'].‸")`,
      prefixed("figures[?@.kind == 'circle'].", ["*", "kind", "radius"]),
    ],
    ['query(shop, "books[?@.price < $most].‸", { most: 1 })', prefixed("books[?@.price < $most].", ["*", ...BOOK])],
    ['query(shop, "books[?@.price < $most].‸")', prefixed("books[?@.price < $most].", ["*", ...BOOK])],
    ['query(shop, "books[?@.price < $most]", { ‸ })', ["most"]],
    ['query(tree, "$..‸")', prefixed("$..", ["*", "[*]", "[0]", "children", "id"])],
    ['query(tree, "..children[*].‸")', prefixed("..children[*].", ["*", "children", "id"])],
    ['query(odd, "heat‸")', ["*", "['$']", "['*']", "['a.b']", "[0]", "a-b", "heat", "heater"]],
    ['query(odd, "$.‸")', prefixed("$", [".*", ".heat", ".heater", "['$']", "['*']", "['0']", "['a-b']", "['a.b']"])],
    ['[shop].map(compileQuery("books[*].by.‸"))', prefixed("books[*].by.", ["*", "born", "name"])],
    ['updateAll(shop, "books[*].‸", (old) => old)', prefixed("books[*].", ["*", ...BOOK])],
    ['removeAll(shop, "books[*].‸")', prefixed("books[*].", ["*", ...BOOK])],
    ['sortBy(books, "‸")', ["", ...BOOK]],
    ['sortBy(books, "title", "by.‸")', ["by.born", "by.name"]],
    ['sortBy(books, "title", { by: "by.‸" })', ["by.born", "by.name"]],
    ['sortBy(books, { by: "title", order: "‸" })', ["asc", "desc"]],
    ['groupBy(books, "by.‸")', ["by.born", "by.name"]],
    ['summarize(books, "‸")', ["by", "price"]],
    ['summarize(books, "by.‸")', ["by.born"]],
  ])("completes %s", async (call, expected) => {
    expect(await editor.completions(HEAD + call)).toEqual(expected);
  });

  test.each([
    ['query(shop, "boks[*].price")', '"boks[*].price"', '"books"'],
    ['query(shop, "books[*].by.nmae")', '"books[*].by.nmae"', '"books[*].by.name"'],
    ['query(shop, "$.books[?@.isbn].titel")', '"$.books[?@.isbn].titel"', '"$.books[?@.isbn].title"'],
    ['query(shop, "books[*].title[*]")', '"books[*].title[*]"', `'"books[*].title"'`],
    ['query(tree, "..idd")', '"..idd"', '"..id"'],
    ['query(shop, "books[?@.price = 1]")', '"books[?@.price = 1]"', 'MalformedFilter<"[?@.price = 1]">'],
    ['query(shop, "books[?@.price < $most]", {})', "{}", "'most' is missing"],
    ['removeAll(shop, "books[*].by.name")', '"books[*].by.name"', "the key is required"],
    ['updateAll(shop, "books[*].price", () => "free")', '"free"', "'number'"],
    ['sortBy(books, "title", "by.nmae")', '"by.nmae"', '"by.name"'],
    ['sortBy(books, { by: "by.nmae" })', "by", '"by.name"'],
    ['summarize(books, "title")', '"title"', "no number"],
  ])("%s gets one short error", async (call, at, hint) => {
    const errors = await editor.diagnostics(HEAD + call);
    expect(errors).toEqual([{ at, message: expect.stringContaining(hint) }]);
    expect(errors[0]?.message.length).toBeLessThan(300);
  });
});
