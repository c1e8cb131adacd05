import type { Get } from "../path/get.js";
import type { AnyPath } from "../path/parse.js";
import type { Path } from "../path/path.js";
import type { Refused } from "../path/writable.js";

/** A path to sort by, with its direction. */
export interface Ordering<P> {
  readonly by: P;
  readonly order?: "asc" | "desc" | undefined;
}

export type AnyCriterion = AnyPath | Ordering<AnyPath>;

/** The arguments of `sortBy`, each with its own verdict. */
export type Criteria<Row, Given extends readonly unknown[]> = {
  [At in keyof Given]: Criterion<Row, Given[At], At> | InWrapper<Row, Given[At]>["path"];
};

type Criterion<Row, Given, At, Whole = Given> = Given extends { readonly by: infer P }
  ? Ordering<Path<Row, P>>
  : IsStrayOrder<Row, Whole, At> extends true
    ? Refused<'write { by: path, order: "desc" } for an order, or { by: "desc" } for a key'>
    : Path<Row, Given>;

/** Whether a path is more likely the order of the one before it: it is `"asc"` or `"desc"`, and a row may lack that key. */
type IsStrayOrder<Row, P, At> = At extends "0"
  ? false
  : [P] extends ["asc" | "desc"]
    ? undefined extends Get<Row, P>
      ? true
      : false
    : false;

// While a path is a type parameter, `Criterion` waits and takes nothing. To assign to an indexed access the compiler
// looks at its object's constraint, which is the last branch here. For a known path it is `never`.
type InWrapper<Row, P> = P extends unknown ? never : { path: Path<Row, P> };
