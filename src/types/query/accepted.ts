import type { Box, Boxed } from "../path/boxed.js";
import type { Elements, ShareScalar } from "./compare.js";
import type { Use } from "./finding.js";

/** All but `undefined`, for which a query throws. */
export type AnyValue = NonNullable<unknown> | null;

/** What one parameter takes, where `Given` is passed for it. As a conditional it leaves its name out of an error. */
export type Accepted<Uses extends Use, Given> = [Uses] extends [unknown]
  ? Wanted<Uses> | Wider<Boxed<Given>, Wanted<Uses>>["data"]
  : never;

/** What the uses of one parameter take. A list or a pattern is checked when the query runs; a value must suit one use. */
type Wanted<Uses extends Use> = "list" extends Uses["role"]
  ? ListOf<Extract<Uses, Use<string, "list">>["value"]>
  : "pattern" extends Uses["role"]
    ? string
    : "value" extends Uses["role"]
      ? unknown extends Uses["value"]
        ? AnyValue
        : Uses["value"]
      : AnyValue;

export type ListOf<Element> = readonly Element[] | ReadonlySet<Element>;

/** Lets a value through whose type is not the wanted one, but has values in common with it. */
type Wider<At, Target> =
  At extends Box<infer Given> ? (true extends Overlaps<Given, Target> ? Box<AnyValue> : Box<never>) : never;

type Overlaps<Given, Target> =
  Given extends ListOf<unknown>
    ? [Elements<Target>] extends [never]
      ? false
      : false extends EachShares<Given, Elements<Target>>
        ? false
        : true
    : Shares<Given, Target>;

// A tuple is a list that is written out, where each element can be a typo.
type EachShares<Given, Target> = Given extends readonly unknown[]
  ? { [Position in keyof Given]: Shares<Given[Position], Target> }[number]
  : Shares<Elements<Given>, Target>;

type Shares<Given, Target> =
  ShareScalar<Given, Target> extends true
    ? true
    : [Extract<Given, Target> | Extract<Target, Given>] extends [never]
      ? false
      : true;
