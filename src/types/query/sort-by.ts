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
  [At in keyof Given]: Path<Row, Given[At]> | Ordered<Row, Given[At]>;
};

type Ordered<Row, Given> = Given extends { readonly by: infer P } ? Ordering<Path<Row, P>> : never;
