import type { IsSame } from "../path/same.js";
import type { Leaf } from "../value/shape.js";
import type { Children } from "./select.js";

/**
 * The containers at and below `Data`. Each round adds the children of all that are known, until there is no new type:
 * a recursive type ends that way too. One that grows as it recurses is given up on, and what is left of it is open.
 */
export type Descendants<Data> = Closure<Containers<Data>, []>;

type MaxRounds = 16;

type Closure<Known, Rounds extends 0[]> =
  IsSame<Known, Known | Below<Known>> extends true
    ? Known
    : Rounds["length"] extends MaxRounds
      ? Known | object
      : Closure<Known | Below<Known>, [...Rounds, 0]>;

type Below<Parent> = Parent extends unknown ? Containers<Children<Parent>> : never;

// `object` is as open as `unknown`, but does not swallow the other members, whose keys are worth offering.
type Containers<Value> = unknown extends Value ? object : Exclude<Value, Leaf>;
