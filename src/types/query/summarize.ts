import type { Boxed } from "../path/boxed.js";
import type { Resolve } from "../path/resolve.js";
import type { Leaf, Opaque } from "../value/shape.js";
import type { Judge } from "./places.js";

/** The path parameter of `summarize`: `Path`, less the paths to what is known to be no number. */
export type NumberPath<Row, P> = P & {} extends unknown ? Check<Boxed<Row>, P>["query"] : P;

// Without each `infer`, an editor that asks for completions explores the whole walk first, for many seconds.
type Check<Row, P> = Row extends infer At
  ? [P] extends [infer Whole]
    ? Judge<Whole, Promising<At, Resolve<At, Whole>["path"]>, Reason<At, Whole>> & {}
    : never
  : never;

type Summable = number | bigint | null | undefined;

type Reason<Row, P> = P extends unknown
  ? unknown extends Resolve<Row, P>["value"]
    ? never
    : Resolve<Row, P>["value"] extends Summable
      ? never
      : "the path leads to what is no number"
  : never;

/** The candidates that lead to a number, or to a container in which there may be one. */
type Promising<Row, Paths> = Paths extends unknown
  ? Resolve<Row, Paths>["value"] extends Summable
    ? Paths
    : Resolve<Row, Paths>["value"] extends Leaf | Opaque
      ? never
      : Paths
  : never;
