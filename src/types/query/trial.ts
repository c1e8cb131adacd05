import type { Box, Boxed } from "../path/boxed.js";
import type { Disorder, Fault, Use } from "./finding.js";
import type { Inspect } from "./inspect.js";
import type { Move, Scope, ToMove } from "./move.js";
import type { Reaches } from "./operand.js";
import type { ParseQuery } from "./parse.js";
import type { Filter, Segment } from "./plan.js";
import type { Probe, Probes } from "./probe.js";
import type { Select } from "./select.js";

/** What a probe comes to in one member. `query` is `unknown` if it passes, else `never`. */
export interface Trial<Accepted = unknown, Uses = unknown> {
  query: Accepted;
  uses: Uses;
}

/**
 * The trials of all probes, intersected. The compiler leaves out of an intersection's constraint a part that is too deep
 * for it, so such a probe refuses nothing.
 */
export type Probed<Data, Text> = [Text, Box<Data>] extends [infer One extends string, Box<infer Whole>]
  ? TryAll<Whole, One, Probes<One>>
  : never;

type TryAll<Data, Text extends string, List, All = unknown> = List extends [infer Next extends Probe, ...infer Rest]
  ? TryAll<Data, Text, Rest, All & Try<Boxed<Data>, Text, Next, never>>
  : All;

/** Tries a probe on each member of the boxed data, and keeps the uses of the parameter `Name`. */
export type Try<At, Text extends string, One extends Probe, Name> =
  At extends Box<infer Root>
    ? Follow<At, One["segments"], One["tokens"], Scope<Root, Text, ParseQuery<Text>["rooted"]>, Name>
    : never;

// A step that stays unresolved, as into `Record<Key, Row>`, is let through: its branches would multiply in `Probed`.
type Follow<At, Segments, Tokens, In extends Scope, Name> =
  At extends Box<infer Parent>
    ? Segments extends [infer Next extends Segment, ...infer Rest]
      ? [Leads<Parent, Next, In>, true] extends [infer Goes, infer Known]
        ? Known extends true
          ? Goes extends true
            ? Follow<Boxed<Target<ToMove<Parent, Next, In>>>, Rest, Tokens, In, Name>
            : Trial<never, never>
          : never
        : Trial<unknown, never>
      : Conclude<Tokens extends [] ? never : Inspect<Filter<Tokens>, Parent, In>, Name>
    : never;

// Of the elements of `[]` nothing is known.
type Leads<Parent, Next extends Segment, In extends Scope> = [Parent] extends [never]
  ? true
  : ToMove<Parent, Next, In> extends Move<infer From, infer Selectors, infer Rooted>
    ? false extends Reaches<From, Selectors, Rooted>
      ? false
      : true
    : never;

type Target<Made extends Move> = Select<Made["parent"], Made["selectors"], Made["rooted"]>;

// A comparison with a type parameter further down is let through.
type Conclude<Found, Name> = [Found, true] extends [unknown, infer Known]
  ? Known extends true
    ? Trial<[Extract<Found, Fault | Disorder>] extends [never] ? unknown : never, Extract<Found, Use<Name>>>
    : never
  : Trial<unknown, never>;
