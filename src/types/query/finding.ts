import type { Shortened } from "./candidates.js";
import type { Span } from "./plan.js";

// What the check of a filter finds is a union of faults and uses: `never` for a filter that is right and has no parameter.

/** A mistake. `Verdict` is what the argument is checked against in its place, and so what the error shows. */
export interface Fault<Verdict = unknown> {
  fault: Verdict;
}

/** Tokens that stand in no possible order. */
export interface Disorder {
  disorder: true;
}

/**
 * What one place in a filter wants of a parameter: a `"value"` of a type, a `"list"` of such values, or a `"pattern"`.
 * Beside a `"literal"` any value will do, but that literal is then one too: `$role == 'any' || @.role == $role`.
 */
export interface Use<Name = string, Role = "value" | "list" | "pattern" | "literal", Value = unknown> {
  name: Name;
  role: Role;
  value: Value;
}

/** Stands for a query whose filter cannot be read, so that the compiler's error shows from where. */
export interface MalformedFilter<Text> {
  malformedFilter: Text;
}

/** Stands for a query that compares values of these types, which always comes out the same. */
export interface CannotCompare<Left, Right> {
  cannotCompare: [Left, Right];
}

/** Stands for a query that goes on where the value at `Text` has nothing to select. */
export interface NothingToSelect<Text, Value> {
  nothingToSelect: [Text, Value];
}

/** The fault that offers `Query` with each of `Parts` in place of the text at `At`, or else `Otherwise`. */
export type Replaced<Query, At extends Span, Parts, Otherwise> = [Query, At["text"]] extends [
  `${infer Stem}${At["text"]}`,
  `${infer Typed}${At["rest"]}`,
]
  ? [Exclude<Parts, Typed>] extends [never]
    ? Otherwise
    : OrOtherwise<Query, Shortened<Stem, Exclude<Parts, Typed>, Typed, At["rest"]>, Otherwise>
  : // Text with a number's hole cannot be taken apart again.
    Otherwise;

// A hole makes an offer a pattern, which may admit the very query that is refused.
type OrOtherwise<Query, Offers, Otherwise> = Query extends Offers ? Otherwise : Fault<Offers>;
