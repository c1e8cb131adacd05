import type { Boxed } from "../path/boxed.js";
import type { Accepted, AnyValue, ListOf } from "./accepted.js";
import type { Use } from "./finding.js";
import type { Parameter } from "./plan.js";
import type { NamesOf, Probe } from "./probe.js";
import type { Trial, Try } from "./trial.js";

/** `Accepted`, where the filters reach a type parameter: what some member takes in some probe that has the name. */
export type ByProbe<Data, Text extends string, Each, Name, Given> = Each extends Probe
  ? Name extends NamesOf<Each["tokens"][number]>
    ? ValueOrList<Each, Name, AtMost<InMember<Try<Boxed<Data>, Text, Each, Name>, Given>>>
    : never
  : never;

/** What a parameter may be, and what each element if it is a list. */
interface Demand<Value = AnyValue, Element = unknown> {
  value: Value;
  element: Element;
}

// The elements of one list may each suit another member.
type ValueOrList<One extends Probe, Name, Asked extends Demand<unknown>> = One["tokens"] extends [
  unknown,
  "in",
  Parameter<Name>,
]
  ? Asked["value"] | ListOf<Asked["element"]>
  : Asked["value"];

type InMember<Tried, Given> =
  Tried extends Trial<infer Passes, infer Uses extends Use>
    ? [Passes] extends [never]
      ? Demand<never, never>
      : Demand<Accepted<Uses, Given>, Uses["value"]>
    : never;

// As in `Probed`, the intersection lets through what is too deep for the compiler.
type AtMost<Asked> = [Asked, true] extends [unknown, infer Known]
  ? Known extends true
    ? Asked & Demand<unknown>
    : never
  : Asked & Demand;
