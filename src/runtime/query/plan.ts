/** A parsed query. Both spellings become this, and differ afterwards only in how a key steps and what a pattern may hold. */
export interface Plan {
  readonly text: string;
  /** Whether the text starts with the root `$`, and so steps as RFC 9535 does. */
  readonly rooted: boolean;
  readonly segments: readonly Segment[];
  readonly parameters: readonly Parameter[];
  /** The keys written as `[$name]`, which whoever passes that name takes for a parameter. */
  readonly lookalikes: readonly Mention[];
}

/** One move down the data: the selectors apply to a value, or with `deep` to it and to everything below it. */
export interface Segment {
  readonly deep: boolean;
  readonly selectors: readonly Selector[];
}

export type Key = string | number;

/** The selector `*`: the filter that every child passes. */
export const WILDCARD = true;

export type Selector = Key | Slice | Test | typeof WILDCARD;

export interface Slice {
  readonly kind: "slice";
  readonly bounds: readonly (number | undefined)[];
}

export type Operator = "==" | "!=" | "<" | "<=" | ">" | ">=";

/** What is true or false of a candidate: the RFC's LogicalType. A bare query asks whether it has a match. */
export type Test =
  | Subquery
  | { readonly kind: "||" | "&&"; readonly tests: readonly Test[] }
  | { readonly kind: "!"; readonly test: Test }
  | Relation;

/** A test of two values. The right one of `in` is the list, and that of `match` and `search` the pattern. */
export interface Relation {
  readonly kind: Operator | "in" | "match" | "search";
  readonly left: Operand;
  readonly right: Operand;
}

/** What gives one value or nothing: the RFC's ValueType. A query may stand here if it is singular. */
export type Operand =
  | Subquery
  | Parameter
  | { readonly kind: "literal"; readonly value: unknown }
  | { readonly kind: "length"; readonly operand: Operand }
  | { readonly kind: "count" | "value"; readonly query: Subquery };

/** A query inside a filter, from the candidate (`@`) or from the root (`$`). */
export interface Subquery {
  readonly kind: "@" | "$";
  readonly segments: readonly Segment[];
}

/** A `$name` in the text. */
export interface Mention {
  readonly name: string;
  readonly position: number;
}

export interface Parameter extends Mention {
  readonly kind: "parameter";
  /** What it stands for, which is known once the parser has seen what is around it. */
  role: "value" | "pattern" | "list";
}

/** The keys of segments that name one place, else undefined. */
export function plainKeys(segments: readonly Segment[]): Key[] | undefined {
  const keys = segments.map(({ deep, selectors }) => !deep && selectors.length === 1 && selectors[0]);
  return keys.every((key) => typeof key === "string" || typeof key === "number") ? keys : undefined;
}
