// A user's module on the other entries, with exports left to inference as in main.ts.
import { PathError } from "typath";
import { editText, parse, stringify } from "typath/files";
import { compileQuery, groupBy, query, queryEntries, summarize } from "typath/query";
import { collect, read } from "typath/read";
import { diff, merge, omit, pick } from "typath/tree";

export const shop = { books: [{ title: "Emma", price: 8 }], open: true };
export const reader = read(shop);
export const lenient = read(JSON.parse("{}")).optional.coerce;
export const report = collect(shop, (r) => r.list("books", (book) => book.int("price")));
export const titles: string[] = query(shop, "books[?@.price < 10].title");
export const prices = compileQuery("books[*].price");
export const entries = queryEntries(shop, "books[*]");
export const summary = summarize(shop.books, "price");
export const groups = groupBy(shop.books, "title");
export const picked = pick(shop, ["open"]);
export const changes = diff(omit(shop, ["books"]), merge(picked, { open: false }));
export const titlesOf = <T extends typeof shop>(data: T) => query(data, "books[*].title");
export const readerOf = <T extends object>(data: T) => read(data);

function throwsPathError(work: () => unknown): boolean {
  try {
    work();
    return false;
  } catch (error) {
    return error instanceof PathError;
  }
}

const patch = [{ op: "replace", path: "/a", value: 2 }] as const;
const results = JSON.stringify([
  report,
  titles,
  changes.length,
  (["json", "yaml", "toml"] as const).map((format) => parse(stringify({ a: 1 }, format), format)),
  [editText("a: 1 # why", "yaml", patch), editText("a = 1", "toml", patch), editText('{"a":1}', "json", patch)],
  // All entries share one PathError.
  [() => lenient.list(String("["), () => 0), () => query(shop, String("[")), () => pick(shop, [String("[")])].map(
    throwsPathError,
  ),
]);
const expected =
  '[{"ok":true,"value":[8]},["Emma"],1,[{"a":1},{"a":1},{"a":1}],["a: 2 # why","a = 2","{\\"a\\":2}"],[true,true,true]]';
if (results !== expected) throw new Error(`Wrong results: ${results}`);
