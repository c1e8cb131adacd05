import type { HasTextHole } from "../path/hole.js";
import type { SkipBlank } from "./cursor.js";
import type { Descendants } from "./descend.js";
import type { ParseFilter } from "./filter.js";
import type { Filter, Segment } from "./plan.js";

/** What is the same all through one query: the data's type, the whole text, and whether that starts with the root. */
export interface Scope<Root = unknown, Query = string, Rooted = boolean> {
  root: Root;
  query: Query;
  rooted: Rooted;
}

/** Selectors, and what they apply to. */
export interface Move<Parent = unknown, Selectors = unknown, Rooted = boolean> {
  parent: Parent;
  selectors: Selectors;
  rooted: Rooted;
}

/** A segment as a move: after `..` its selectors apply to every container at or below `Parent`. */
export type ToMove<Parent, Next extends Segment, In extends Scope> = Move<
  Next["deep"] extends true ? Descendants<Parent> : Parent,
  Trusted<Next["selectors"][number], In["query"]>,
  In["rooted"]
>;

// A template's hole may hold a `||`, so then a filter says no more than the wildcard.
type Trusted<Selector, Query> = Selector extends Filter
  ? HasTextHole<Query> extends true
    ? true
    : Selector
  : Selector;

/** The move of a filter that `Text` opens and does not close, with the tokens that it has so far; else `false`. */
export type OpenFilter<Parent, Text, In extends Scope> = Text extends `${infer Dots}[${infer Inside}`
  ? [Dots, SkipBlank<Inside>] extends ["" | "." | "..", `?${infer Test}`]
    ? Move<Dots extends ".." ? Descendants<Parent> : Parent, ParseFilter<Test, In["rooted"]>["value"], In["rooted"]>
    : false
  : false;
