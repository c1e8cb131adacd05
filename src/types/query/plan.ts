/** A parsed query. `Rest` is the text that could not be read: empty, unless the query is malformed. */
export interface Plan<Rooted = boolean, Segments = Segment[], Rest = string> {
  rooted: Rooted;
  segments: Segments;
  rest: Rest;
}

/** One move down the data. A selector is a key, a `Slice`, a `Filter`, or `true` for the wildcard. */
export interface Segment<Deep = boolean, Selectors = unknown[], Text = string> {
  deep: Deep;
  selectors: Selectors;
  /** The query from this segment on, which tells where and how to offer others in its place. */
  text: Text;
}

/** A bound that is left out is `undefined`. */
export interface Slice<Start = unknown, End = unknown, Stride = unknown> {
  bounds: [Start, End, Stride];
}

/**
 * A filter as its tokens: an operator's text, a `Literal`, a `Subquery`, a `Filter` for what stands in parentheses, and
 * `null` for what says nothing of the candidate's type. `Names` are its parameters, those of inner filters too.
 */
export interface Filter<Tokens = unknown[], Names = string> {
  tokens: Tokens;
  names: Names;
}

export interface Literal<Value = unknown> {
  literal: Value;
}

/** A query inside a filter, from the candidate. */
export interface Subquery<Segments = Segment[]> {
  segments: Segments;
}

/** The names of the parameters in some segments. */
export type NamesIn<Segments extends Segment[]> = FilterNames<Segments[number]["selectors"][number]>;

type FilterNames<Selector> = Selector extends Filter ? Selector["names"] : never;
