import type { Box, Boxed } from "../path/boxed.js";
import type { HasTextHole } from "../path/hole.js";
import type { NoAny } from "../value/shape.js";
import type { Offer } from "./candidates.js";
import type { Descendants } from "./descend.js";
import type { ParseQuery } from "./parse.js";
import type { Filter, Plan, Segment } from "./plan.js";
import type { Applies, Select } from "./select.js";

/**
 * What a query comes to. `query` is the verdict on the argument: the query and its siblings when it is valid, else the
 * candidates for its first bad segment, each written out from the start.
 */
export interface Outcome<Value, Accepted, Last = undefined> {
  value: Value;
  query: Accepted;
  /** For a write: the `Move` that found the matches, `null` if they are the data itself, `undefined` if not known. */
  last: Last;
}

/** Selectors, and what they apply to. */
export interface Move<Parent = unknown, Selectors = unknown, Rooted = boolean> {
  parent: Parent;
  selectors: Selectors;
  rooted: Rooted;
}

/** Stands for a query whose filter cannot be read, so that the compiler's error shows from where. */
export interface MalformedFilter<Text> {
  malformedFilter: Text;
}

/**
 * Walks `Query` through the boxed data once, for the result's type and for the verdict. As in `Resolve`, `infer` and
 * `& {}` keep the compiler from exploring the walk itself while a type is generic.
 */
export type Search<Data, Query> = Data extends infer At
  ? Query extends infer One extends string
    ? Start<At, One> & {}
    : never
  : never;

// Of `string`, and of a root followed by one, no segment is known.
type Start<At, Query extends string> = `$${string}` extends Query
  ? Outcome<unknown, Query>
  : Walk<At, ParseQuery<Query>["segments"], ParseQuery<Query>, Query>;

// Each parent is boxed anew, since an element's type may be a type parameter though the array's is not. The matches
// are not, so that they keep that parameter and do not become its constraint.
type Walk<At, Segments, Parsed extends Plan, Query> =
  At extends Box<infer Parent>
    ? Segments extends [infer Next extends Segment, ...infer Rest]
      ? ToMove<Parent, Next, Parsed["rooted"], Query> extends Move<infer From, infer Selectors, infer Rooted>
        ? false extends Applies<From, Selectors, Rooted>
          ? Refuse<Query, Offer<Parent, Query, Next["text"], Rooted>>
          : [Rest, Parsed["rest"]] extends [[], ""]
            ? Outcome<
                Matched<Select<From, Selectors, Rooted>>,
                Query | Offer<Parent, Query, Next["text"], Rooted>,
                Move<From, Selectors, Rooted>
              >
            : Walk<Boxed<Select<From, Selectors, Rooted>>, Rest, Parsed, Query>
        : never
      : Stop<Parent, Parsed["rest"], Query, Offer<Parent, Query, Parsed["rest"], Parsed["rooted"]>>
    : never;

/** A segment as a move: after `..` its selectors apply to every container at or below `Parent`. */
type ToMove<Parent, Next extends Segment, Rooted, Query> = Move<
  Next["deep"] extends true ? Descendants<Parent> : Parent,
  Trusted<Next["selectors"][number], Query>,
  Rooted
>;

// A template's hole may hold a `||`, so then a filter says no more than the wildcard.
type Trusted<Selector, Query> = Selector extends Filter
  ? HasTextHole<Query> extends true
    ? true
    : Selector
  : Selector;

/** No segment is left: the query has none, or the `Rest` of it is malformed. */
type Stop<Value, Rest, Query, Offered> = Rest extends ""
  ? Outcome<Matched<NoAny<Value>>, Query | Offered, null>
  : Rest extends `${"" | "." | ".."}[?${string}`
    ? Outcome<never, MalformedFilter<Rest>>
    : Refuse<Query, Offered>;

// biome-ignore lint/suspicious/noConfusingVoidType: a `void` field holds undefined
type Matched<Value> = Exclude<Value, undefined | void>;

// A hole makes a candidate a pattern, which may admit the very query that is refused.
type Refuse<Query, Offered> = Outcome<never, Query extends Offered ? never : Offered>;
