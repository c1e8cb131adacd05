import type { Box, Boxed } from "../path/boxed.js";
import type { NoAny } from "../value/shape.js";
import type { Instead, Offer } from "./candidates.js";
import type { MalformedFilter } from "./finding.js";
import type { Move, OpenFilter, Scope, ToMove } from "./move.js";
import type { ParseQuery } from "./parse.js";
import type { Filter, Segment } from "./plan.js";
import type { Review, Site } from "./review.js";
import type { Applies, Children, Select } from "./select.js";

/**
 * What a query comes to. `query` is the verdict on the argument: the query and its siblings when it is valid, else the
 * candidates for its first bad segment, each written out from the start.
 */
export interface Outcome<Value, Accepted, Last = undefined, Uses = Box<never>> {
  value: Value;
  query: Accepted;
  /** For a write: the `Move` that found the matches, `null` if they are the data itself, `undefined` if not known. */
  last: Last;
  /** How its filters use their parameters, in a box. */
  uses: Uses;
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
  : At extends Box<infer Root>
    ? Walk<
        At,
        ParseQuery<Query>["segments"],
        ParseQuery<Query>["rest"],
        Scope<Root, Query, ParseQuery<Query>["rooted"]>,
        []
      >
    : never;

// Each parent is boxed anew, since an element's type may be a type parameter though the array's is not. The matches
// are not, so that they keep that parameter and do not become its constraint. `Unread` is the malformed end of the text.
type Walk<At, Segments, Unread extends string, In extends Scope, Sites extends Site[]> =
  At extends Box<infer Parent>
    ? Segments extends [infer Next extends Segment, ...infer Rest]
      ? ToMove<Parent, Next, In> extends Move<infer From, infer Selectors, infer Rooted>
        ? false extends Applies<From, Selectors, Rooted>
          ? Conclude<
              never,
              Refuse<In["query"], Instead<Parent, In["query"], Next["text"], TextOf<Rest, Unread>, Rooted>>,
              undefined,
              Sites,
              In
            >
          : [Rest, Unread] extends [[], ""]
            ? Conclude<
                Matched<Select<From, Selectors, Rooted>>,
                In["query"] | Offer<Parent, In["query"], Next["text"], Rooted>,
                Move<From, Selectors, Rooted>,
                WithSite<Sites, From, Next["selectors"][number]>,
                In
              >
            : Walk<
                Boxed<Select<From, Selectors, Rooted>>,
                Rest,
                Unread,
                In,
                WithSite<Sites, From, Next["selectors"][number]>
              >
        : never
      : Stop<Parent, Unread, In, Sites>
    : never;

/** The query from the first of `Segments` to its end. */
type TextOf<Segments, Unread> = Segments extends [infer First extends Segment, ...unknown[]] ? First["text"] : Unread;

type WithSite<Sites extends Site[], Parent, Selectors> = [Extract<Selectors, Filter>] extends [never]
  ? Sites
  : [...Sites, Site<Children<Parent>, Selectors>];

/** No segment is left: the query has none, or the `Unread` rest of it is malformed. */
type Stop<Parent, Unread extends string, In extends Scope, Sites extends Site[]> = Unread extends ""
  ? Outcome<Matched<NoAny<Parent>>, In["query"] | Offer<Parent, In["query"], "", In["rooted"]>, null>
  : OpenFilter<Parent, Unread, In> extends Move<infer From, infer Begun extends Filter>
    ? Conclude<never, MalformedFilter<Unread>, undefined, WithSite<Sites, From, Begun>, In>
    : Conclude<never, Refuse<In["query"], Offer<Parent, In["query"], Unread, In["rooted"]>>, undefined, Sites, In>;

/** The outcome of a walk, once the filters that it has passed are checked. A fault in one replaces the verdict. */
type Conclude<Value, Verdict, Last, Sites, In extends Scope> = Sites extends []
  ? Outcome<Value, Verdict, Last>
  : Outcome<Value, Review<Sites, In, Verdict>["verdict"], Last, Review<Sites, In, Verdict>["uses"]>;

// biome-ignore lint/suspicious/noConfusingVoidType: a `void` field holds undefined
type Matched<Value> = Exclude<Value, undefined | void>;

// A hole makes a candidate a pattern, which may admit the very query that is refused.
type Refuse<Query, Offered> = Query extends Offered ? never : Offered;
