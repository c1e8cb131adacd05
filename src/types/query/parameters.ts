import type { Box } from "../path/boxed.js";
import type { Accepted, AnyValue } from "./accepted.js";
import type { Elements } from "./compare.js";
import type { ByProbe } from "./demand.js";
import type { Use } from "./finding.js";
import type { ParseQuery } from "./parse.js";
import type { NamesIn } from "./plan.js";
import type { Probes } from "./probe.js";
import type { Findings } from "./review.js";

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
    : [parameters: Bind<Data, Text, Passed[0]>["data"]]
  : // Never taken, but this is where the compiler infers `Passed`.
    Passed;

// While `Text` is a wrapper's own type parameter, its signature does the checking. To assign to an indexed access the
// compiler looks at its object's constraint, which is the last branch here. For a known `Text` it is `never`.
type InWrapper<Data, Text> = Text extends unknown
  ? never
  : { arguments: QueryArguments<Data, Text> | QueryParameters<Text> };

type Bind<Data, Text, Given> = [Findings<Data, Text>, true] extends [unknown, infer Known]
  ? Known extends true
    ? Box<{
        readonly [Name in Names<Text>]: Accepted<
          Extract<Findings<Data, Text>, Use<Name & string>>,
          Given[Name & keyof Given]
        >;
      }>
    : never
  : // As in `Review`, only this counts while the findings wait for a type parameter.
    Box<{
      readonly [Name in Names<Text>]: ByProbe<
        Data,
        Text & string,
        Elements<Probes<Text & string>>,
        Name,
        Given[Name & keyof Given]
      >;
    }>;
