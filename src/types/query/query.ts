import type { Boxed } from "../path/boxed.js";
import type { NoSuchPath } from "../path/getter.js";
import type { LastArgument } from "./parameters.js";
import type { Review } from "./review.js";
import type { Search } from "./search.js";
import type { Probed, Trial } from "./trial.js";

/**
 * The type of a query parameter. It takes `Text` when that can match in `Data`; otherwise it is what could stand in its
 * place, which the editor offers and the error lists.
 *
 * @example
 * ```ts
 * import { type Query, type QueryArguments, query } from "typath/query";
 *
 * const shop = { books: [{ price: 8 }, { price: 12 }] };
 * function find<const Text extends string>(text: Query<typeof shop, Text>, ...rest: QueryArguments<typeof shop, Text>) {
 *   return query(shop, text, ...rest);
 * }
 * const prices = find("books[*].price"); // type: number[] => [8, 12]
 * find("books[*].prise"); // compile error: "books[*].price"
 * ```
 */
export type Query<Data, Text> = Text & {} extends unknown
  ? Review<Data, Text, Search<Boxed<Data>, Text>>
  : // Never taken, but this is where the compiler infers `Text`.
    Text;

/**
 * The type of one match of a query: exact where the shape is known, `unknown` where it is not, and never `undefined`.
 *
 * @example
 * ```ts
 * import { type Match, query } from "typath/query";
 *
 * type Shop = { books: { isbn?: string }[] };
 * const shop: Shop = { books: [{ isbn: "0-14" }, {}] };
 * const numbers: Match<Shop, "books[*].isbn">[] = query(shop, "books[*].isbn"); // => ["0-14"]
 * ```
 */
export type Match<Data, Text> = Search<Boxed<Data>, Text>["value"];

/**
 * What `compileQuery` returns: a function that checks the text against each argument. Without a `$name` it ignores its
 * second argument, so it can be handed to `map`.
 *
 * @example
 * ```ts
 * import { type CompiledQuery, compileQuery } from "typath/query";
 *
 * const idsOf: CompiledQuery<"..id"> = compileQuery("..id");
 * const ids = idsOf({ user: { id: 7 } }); // type: number[] => [7]
 * ```
 */
export type CompiledQuery<Text> = <Given, const Passed extends unknown[] = []>(
  data: Given & Check<Given, Text, Query<Given, Text>>["query"],
  ...parameters: LastArgument<Given, Text, Passed, unknown>
) => Match<Given, Text>[];

/** A compiled query for `Data` where the context names it, as in `rows.map(compileQuery(…))`. */
export type CompiledFor<Data, Text> = [Data, true] extends [unknown, infer Known]
  ? Known extends true
    ? unknown extends Data
      ? CompiledQuery<Text>
      : CompiledQueryFor<Data, Text>
    : never
  : // As in `Boxed`, only this counts while `Data` is a type parameter: a wrapper's, or that of a `CompiledQuery`.
    CompiledQuery<Text> & CompiledQueryFor<Data, Text>;

/**
 * What `compileQuery` returns where the data's type is named.
 *
 * @example
 * ```ts
 * import { type CompiledQueryFor, compileQuery } from "typath/query";
 *
 * const above: CompiledQueryFor<number[], "[?@ > $least]"> = compileQuery<"[?@ > $least]", number[]>("[?@ > $least]");
 * const large = above([1, 5], { least: 4 }); // type: number[] => [5]
 * ```
 */
export type CompiledQueryFor<Data, Text> = <const Passed extends unknown[] = []>(
  data: Data,
  ...parameters: LastArgument<Data, Text, Passed, unknown>
) => Match<Data, Text>[];

/** What the data must also be: anything if `Text` can match in it, else a type whose name shows the candidates. */
type Check<Data, Text, Verdict> = [Verdict, true] extends [unknown, infer Known]
  ? Known extends true
    ? Accepting<Text, Verdict>
    : never
  : // As in `Review`, for a verdict that waits for a type parameter.
    InEach<Search<Boxed<Data>, Text>, Text> & Probed<Data, Text> & Trial;

type InEach<Walked, Text> = Walked extends { query: infer Verdict } ? Accepting<Text, Verdict> : never;

type Accepting<Text, Verdict> = Trial<[Text] extends [Verdict] ? unknown : NoSuchPath<Text, Verdict>>;
