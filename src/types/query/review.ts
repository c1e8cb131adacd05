import type { Boxed } from "../path/boxed.js";
import type { Disorder, Fault, MalformedFilter } from "./finding.js";
import type { Inspect } from "./inspect.js";
import type { Search, Site } from "./search.js";
import type { Probed, Trial } from "./trial.js";

/** The faults and the uses of parameters in all filters of a query. It stays unresolved if they reach a type parameter. */
export type Findings<Data, Text> = AtSites<Search<Boxed<Data>, Text>["sites"]>;

type AtSites<Sites> = Sites extends Site<infer Candidate, infer Test, infer In> ? Inspect<Test, Candidate, In> : never;

/** The verdict on a query: that of `Walked`, its outcome, unless a filter has a fault. */
export type Review<Data, Text, Walked extends { query: unknown }> = [Extract<Text, WithFilter>] extends [never]
  ? Walked["query"]
  : Decide<Data, Text, Walked>["query"];

type WithFilter = `${string}?${string}`;

type Decide<Data, Text, Walked extends { query: unknown }> = [Findings<Data, Text>, true] extends [unknown, infer Known]
  ? Known extends true
    ? { query: Judged<Findings<Data, Text>, Text, Walked["query"]> }
    : never
  : // As in `Boxed`, only this counts while the findings wait for a type parameter.
    Walked & Probed<Data, Text> & Trial;

/** A fault comes first, then the walk's own refusal: while a query is typed, both say more than its tokens' order. */
type Judged<Found, Text, Verdict> = [Extract<Found, Fault>] extends [never]
  ? [Extract<Found, Disorder>] extends [never]
    ? Verdict
    : [Text] extends [Verdict]
      ? MalformedFilter<Text>
      : Verdict
  : Extract<Found, Fault>["fault"];
