import type { AnyPath } from "../parse.js";
import type { Path } from "../path.js";

/** A path to sort by, with its direction. */
export interface Ordering<P> {
  readonly by: P;
  readonly order?: "asc" | "desc" | undefined;
}

export type AnyCriterion = AnyPath | Ordering<AnyPath>;

/** The arguments of `sortBy`, each with its own verdict. */
export type Criteria<Row, Given extends readonly unknown[]> = {
  [At in keyof Given]: Criterion<Row, Given[At]> | InWrapper<Row, Given[At]>["path"];
};

type Criterion<Row, Given> = Given extends { readonly by: infer P } ? Ordering<Path<Row, P>> : Path<Row, Given>;

// While a path is a type parameter, `Criterion` waits and takes nothing. To assign to an indexed access the compiler
// looks at its object's constraint, which is the last branch here. For a known path it is `never`.
type InWrapper<Row, P> = P extends unknown ? never : { path: Path<Row, P> };
