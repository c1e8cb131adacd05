// Which paths a listing keeps, and where it turns back.
import type { Shape } from "../value/shape.js";
import type { Containers } from "./listed.js";

/** The goal of `PathsTo`: the paths whose declared type fits `Value`. */
export interface Fitting<Value> {
  fits: Value;
}

/** The goal of `Leaves`: the paths to a leaf or to one of the types in `Stop`. */
export interface AtLeaf<Stop> {
  stop: Stop;
}

/** `""` if a path to the declared type `Found` is listed, else `never`. */
export type Ending<Found, Goal> = [Found] extends [never]
  ? never
  : Goal extends Fitting<unknown>
    ? [Found] extends [Goal["fits"]]
      ? ""
      : never
    : LeafEnding<Present<Found>, Goal[keyof Goal]>;

// An optional object is no leaf for being `null` at times, but a key that holds nothing else is one.
type Present<Found> = [Found] extends [null | undefined] ? Found : Exclude<Found, null | undefined>;

type LeafEnding<Member, Stop> = Member extends Stop
  ? ""
  : Shape<Member> extends "open" | "opaque"
    ? ""
    : Member extends Callable
      ? never
      : Shape<Member> extends "leaf"
        ? ""
        : never;

// biome-ignore lint/complexity/noBannedTypes: only `Function` covers classes and every signature at once
type Callable = Function;

/** The members of `Child` that the listing goes on into. */
export type Entered<Child, Goal> = Goal extends AtLeaf<unknown> ? Branches<Child, Goal["stop"]> : Containers<Child>;

// One member of unknown shape makes all that is below the union unknown.
type Branches<Child, Stop> = "open" extends Shapes<Child> ? never : Exclude<Containers<Child>, Stop>;

type Shapes<Member> = Member extends unknown ? Shape<Member> : never;
