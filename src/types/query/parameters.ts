import type { Box, Boxed } from "../path/boxed.js";
import type { Elements, ShareScalar } from "./compare.js";
import type { Use } from "./finding.js";
import type { ParseQuery } from "./parse.js";
import type { NamesIn } from "./plan.js";
import type { Search } from "./search.js";

/**
 * The last argument of a query, as a tuple: required where the text has a `$name`, each with the type of what it is
 * compared with.
 *
 * @example
 * ```ts
 * import { type QueryArguments, query } from "typath/query";
 *
 * const parameters: QueryArguments<{ id: number }[], "[?@.id == $id]"> = [{ id: 2 }];
 * const found = query([{ id: 1 }, { id: 2 }], "[?@.id == $id]", ...parameters); // => [{ id: 2 }]
 * ```
 */
export type QueryArguments<Data, Text> = Typed<Data, Text, [], object>;

/**
 * `QueryArguments` where the data's type is not at hand: it asks for each name, and takes any value for it.
 *
 * @example
 * ```ts
 * import { type QueryParameters, query } from "typath/query";
 *
 * const parameters: QueryParameters<"[?@ > $least]"> = [{ least: 4 }];
 * const large = query([1, 5], "[?@ > $least]", ...parameters); // => [5]
 * ```
 */
export type QueryParameters<Text, Otherwise = object> = [Names<Text>] extends [never]
  ? [parameters?: Otherwise]
  : [parameters: { readonly [Name in Names<Text>]: AnyValue }];

type AnyValue = NonNullable<unknown> | null;

// Text without a filter is not parsed for this.
type Names<Text> = Text extends `${string}?${string}$${string}` ? NamesIn<ParseQuery<Text>["segments"]> : never;

/**
 * The rest parameter of the functions that run a query. It infers what is `Passed`, and so can take a wider type too,
 * as `===` takes a `string` beside a union of literals. `Otherwise` is what a text without parameters takes.
 */
export type LastArgument<Data, Text, Passed extends unknown[], Otherwise = object> =
  Typed<Data, Text, Passed, Otherwise> | InWrapper<Data, Text>["arguments"];

type Typed<Data, Text, Passed extends unknown[], Otherwise> = [Text] extends [unknown]
  ? [Names<Text>] extends [never]
    ? [parameters?: Otherwise]
    : [parameters: Bind<Boxed<Search<Boxed<Data>, Text>["uses"]>, Names<Text>, Passed[0]>["data"]]
  : // Never taken, but this is where the compiler infers `Passed`.
    Passed;

// While `Text` is a wrapper's own type parameter, its signature does the checking. To assign to an indexed access the
// compiler looks at its object's constraint, which is the last branch here. For a known `Text` it is `never`.
type InWrapper<Data, Text> = Text extends unknown
  ? never
  : { arguments: QueryArguments<Data, Text> | QueryParameters<Text> };

type Bind<At, Name extends string, Passed> =
  At extends Box<Box<infer Uses>>
    ? Box<{
        readonly [Each in Name]:
          | Wanted<Extract<Uses, Use<Each>>>
          | Wider<Boxed<Passed[Each & keyof Passed]>, Wanted<Extract<Uses, Use<Each>>>>["data"];
      }>
    : never;

/** What the uses of one parameter take. A list or a pattern is checked when the query runs; a value must suit one use. */
type Wanted<Uses extends Use> = "list" extends Uses["role"]
  ? ListOf<Extract<Uses, Use<string, "list">>["value"]>
  : "pattern" extends Uses["role"]
    ? string
    : "value" extends Uses["role"]
      ? unknown extends Uses["value"]
        ? AnyValue
        : Uses["value"]
      : AnyValue;

type ListOf<Element> = readonly Element[] | ReadonlySet<Element>;

/** Lets a value through whose type is not the wanted one, but has values in common with it. */
type Wider<At, Target> =
  At extends Box<infer Given> ? (true extends Overlaps<Given, Target> ? Box<AnyValue> : Box<never>) : never;

type Overlaps<Given, Target> =
  Given extends ListOf<unknown>
    ? [Elements<Target>] extends [never]
      ? false
      : false extends EachShares<Given, Elements<Target>>
        ? false
        : true
    : Shares<Given, Target>;

// A tuple is a list that is written out, where each element can be a typo.
type EachShares<Given, Target> = Given extends readonly unknown[]
  ? { [Position in keyof Given]: Shares<Given[Position], Target> }[number]
  : Shares<Elements<Given>, Target>;

type Shares<Given, Target> =
  ShareScalar<Given, Target> extends true
    ? true
    : [Extract<Given, Target> | Extract<Target, Given>] extends [never]
      ? false
      : true;
