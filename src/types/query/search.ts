import type { Box, Boxed } from "../path/boxed.js";
import type { NoAny } from "../value/shape.js";
import type { Instead, Offer } from "./candidates.js";
import type { MalformedFilter } from "./finding.js";
import type { Move, OpenFilter, Scope, ToMove } from "./move.js";
import type { ParseQuery } from "./parse.js";
import type { Filter, Segment } from "./plan.js";
import type { Applies, Children, Select } from "./select.js";

/**
 * What a query comes to. `query` is the verdict on the argument: the query and its siblings when it is valid, else the
 * candidates for its first bad segment, each written out from the start.
 */
export interface Outcome<Value, Accepted, Last = undefined, Sites = never> {
  value: Value;
  query: Accepted;
  /** For a write: the `Move` that found the matches, `null` if they are the data itself, `undefined` if not known. */
  last: Last;
  /** The filters that the walk has met, as a union of `Site`s. `Review` checks them. */
  sites: Sites;
}

/** A filter, and the type of what it tests. */
export interface Site<Candidate = unknown, Test = unknown, In extends Scope = Scope> {
  candidate: Candidate;
  filter: Test;
  scope: In;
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
        never
      >
    : never;

// Each parent is boxed anew, since an element's type may be a type parameter though the array's is not. The matches
// are not, so that they keep that parameter and do not become its constraint. `Unread` is the malformed end of the text.
type Walk<At, Segments, Unread extends string, In extends Scope, Sites> =
  At extends Box<infer Parent>
    ? Segments extends [infer Next extends Segment, ...infer Rest]
      ? ToMove<Parent, Next, In> extends Move<infer From, infer Selectors, infer Rooted>
        ? false extends Applies<From, Selectors, Rooted>
          ? Outcome<
              never,
              Refuse<In["query"], Instead<Parent, In["query"], Next["text"], TextOf<Rest, Unread>, Rooted>>,
              undefined,
              Sites
            >
          : [Rest, Unread] extends [[], ""]
            ? Outcome<
                Matched<Select<From, Selectors, Rooted>>,
                In["query"] | Offer<Parent, In["query"], Next["text"], Rooted>,
                Move<From, Selectors, Rooted>,
                Sites | SiteOf<From, Next["selectors"][number], In>
              >
            : Walk<
                Boxed<Select<From, Selectors, Rooted>>,
                Rest,
                Unread,
                In,
                Sites | SiteOf<From, Next["selectors"][number], In>
              >
        : never
      : Stop<Parent, Unread, In, Sites>
    : never;

/** The query from the first of `Segments` to its end. */
type TextOf<Segments, Unread> = Segments extends [infer First extends Segment, ...unknown[]] ? First["text"] : Unread;

type SiteOf<Parent, Selector, In extends Scope> = Selector extends Filter
  ? Site<Children<Parent>, Selector, In>
  : never;

/** No segment is left: the query has none, or the `Unread` rest of it is malformed. */
type Stop<Parent, Unread extends string, In extends Scope, Sites> = Unread extends ""
  ? Outcome<Matched<NoAny<Parent>>, In["query"] | Offer<Parent, In["query"], "", In["rooted"]>, null>
  : OpenFilter<Parent, Unread, In> extends Move<infer From, infer Begun extends Filter>
    ? Outcome<never, MalformedFilter<Unread>, undefined, Sites | SiteOf<From, Begun, In>>
    : Outcome<never, Refuse<In["query"], Offer<Parent, In["query"], Unread, In["rooted"]>>, undefined, Sites>;

// biome-ignore lint/suspicious/noConfusingVoidType: a `void` field holds undefined
type Matched<Value> = Exclude<Value, undefined | void>;

// A hole makes a candidate a pattern, which may admit the very query that is refused.
type Refuse<Query, Offered> = Query extends Offered ? never : Offered;
