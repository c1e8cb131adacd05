/** A parsed query. `Rest` is the text that could not be read: empty, unless the query is malformed. */
export interface Plan<Rooted = boolean, Segments = Segment[], Rest = string> {
  rooted: Rooted;
  segments: Segments;
  rest: Rest;
}

/** One move down the data. A selector is a key, a `Slice`, a `Filter`, or `true` for the wildcard. */
export interface Segment<Deep = boolean, Selectors = unknown[], Text = string, Rest = string> extends Span<Text, Rest> {
  deep: Deep;
  selectors: Selectors;
}

/** A bound that is left out is `undefined`. */
export interface Slice<Start = unknown, End = unknown, Stride = unknown> {
  bounds: [Start, End, Stride];
}

/**
 * A filter as its tokens: an operator's text, one of the types below, a `Filter` for what stands in parentheses, and
 * `null` for a template's hole. `Names` are its parameters, those of inner filters too.
 */
export interface Filter<Tokens = unknown[], Names = string> {
  tokens: Tokens;
  names: Names;
}

/** The query from the start of a part on, and from its end on. They tell where to offer others in its place. */
export interface Span<Text = string, Rest = string> {
  text: Text;
  rest: Rest;
}

/** `Value` is wide where the compiler does not know which one is written, as for `1e2`. */
export interface Literal<Value = unknown, Text = string, Rest = string> extends Span<Text, Rest> {
  literal: Value;
}

/** An operand that is still being typed, and so the last token that could be read. */
export interface Unfinished<Text = string, Rest = string> extends Span<Text, Rest> {
  unfinished: true;
}

/** A query inside a filter, from the candidate (`@`) or from the root (`$`). */
export interface Subquery<Segments = Segment[], From = "@" | "$", Text = string, Rest = string>
  extends Span<Text, Rest> {
  segments: Segments;
  from: From;
}

export interface Parameter<Name = string> {
  parameter: Name;
}

/** A function, and the tokens between its parentheses. */
export interface Call<Name = string, Tokens = unknown[]> {
  call: Name;
  tokens: Tokens;
}

/** The tokens between the brackets that follow `in`. */
export interface List<Tokens = unknown[]> {
  list: Tokens;
}

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** The names of the parameters in some segments. */
export type NamesIn<Segments extends Segment[]> = FilterNames<Segments[number]["selectors"][number]>;

type FilterNames<Selector> = Selector extends Filter ? Selector["names"] : never;
