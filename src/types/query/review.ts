import type { Box, Boxed } from "../path/boxed.js";
import type { HasTextHole } from "../path/hole.js";
import type { Disorder, Fault, MalformedFilter, Use } from "./finding.js";
import type { Inspect } from "./inspect.js";
import type { Scope } from "./move.js";

/** The selectors of a segment that has a filter, and the type of what that tests. */
export interface Site<Candidate = unknown, Selectors = unknown> {
  candidate: Candidate;
  selectors: Selectors;
}

interface Reviewed<Verdict, Uses> {
  verdict: Verdict;
  uses: Box<Uses>;
}

/**
 * Checks a query's filters. The verdict stays `Verdict` if they have no fault. This is apart from the walk since it
 * must resolve a candidate that is a type parameter through its constraint, while the matches keep that parameter.
 */
export type Review<Sites, In extends Scope, Verdict, Found = never> = Sites extends [
  Site<infer Candidate, infer Selectors>,
  ...infer Rest,
]
  ? AtSite<Boxed<Candidate>, Selectors, Rest, In, Verdict, Found>
  : Decide<Found, In, Verdict>;

type AtSite<At, Selectors, Rest, In extends Scope, Verdict, Found> =
  At extends Box<infer Candidate> ? Review<Rest, In, Verdict, Found | Inspect<Selectors, Candidate, In>> : never;

// While `Found` waits for a type parameter deeper in the data, only the last branch counts, as in `Boxed`.
type Decide<Found, In extends Scope, Verdict> = [Found, true] extends [unknown, infer Known]
  ? Known extends true
    ? Reviewed<Judged<Found, In, Verdict>, Extract<Found, Use>>
    : never
  : Reviewed<Verdict, never>;

type Judged<Found, In extends Scope, Verdict> = [Extract<Found, Fault>] extends [never]
  ? [Disorder, IsStrict<In>, In["query"]] extends [Found, true, Verdict]
    ? MalformedFilter<In["query"]>
    : Verdict
  : Extract<Found, Fault>["fault"];

// A template's hole may hold the tokens that are missing, and on unknown data no filter is refused for what it says.
type IsStrict<In extends Scope> = unknown extends In["root"]
  ? false
  : HasTextHole<In["query"]> extends true
    ? false
    : true;
