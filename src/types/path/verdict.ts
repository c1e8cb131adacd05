import type { NoAny } from "../value/shape.js";
import type { Candidates, Has, KeysOf } from "./candidates.js";
import type { Append, Dot, Segment } from "./format.js";
import type { IsCut, NearestKeys, Shortlist } from "./nearest.js";
import type { AnyRoute, Root } from "./parse.js";
import type { Step } from "./step.js";

/**
 * What a path comes to. `path` is the verdict on the argument: the path and its siblings when it is valid, else the
 * candidates for its first bad segment, each written out from the start.
 */
export interface Outcome<Value, Accepted> {
  value: Value;
  path: Accepted;
}

/** The outcome of the text `P`, of which `Passed` has led to `Parent` and the rest is `Parsed`. */
export type TextVerdict<Parent, Passed extends string, Parsed, P> = Parsed extends AnyRoute
  ? Descend<Parent, Parsed["parents"], Passed, Parsed, P>
  : never;

type Descend<Parent, Keys, Passed extends string, Parsed extends AnyRoute, P> = Keys extends [infer Key, ...infer Rest]
  ? Has<Parent, Key> extends true
    ? Descend<Step<Parent, Key>, Rest, Append<Passed, Key>, Parsed, P>
    : Outcome<
        undefined,
        Refusal<P, Instead<KeysOf<Parent>, Key, Passed, Dot<Passed>, Offer<Parent, Passed, Dot<Passed>>>>
      >
  : Arrive<Parent, Parsed["last"], Parsed, Offer<Parent, Parsed["stem"], Parsed["opener"]>, P>;

type Arrive<Parent, Last, Parsed extends AnyRoute, Offered, P> = Last extends PropertyKey
  ? Has<Parent, Last> extends true
    ? Outcome<Step<Parent, Last>, P | Offered>
    : Outcome<undefined, Refusal<P, Instead<KeysOf<Parent>, Last, Parsed["stem"], Parsed["opener"], Offered>>>
  : Last extends Root
    ? Outcome<NoAny<Parent>, P | Offered>
    : Outcome<never, Refusal<P, Offered>>;

// With nothing to offer, as below a number, the path up to there is what could stand.
type Offer<Parent, Stem extends string, Opener extends string> = [KeysOf<Parent>] extends [never]
  ? Stem
  : `${Stem}${Candidates<Parent, Opener>}`;

/** What could stand for `Key`, which is none of `Keys`: the nearest of them, where an error would not show `All`. */
type Instead<Keys, Key, Stem extends string, Opener extends string, All> =
  // Behind `infer`, the compiler does not search keys that are generic, which would not end.
  [IsCut<Keys, All>, Keys] extends [true, infer Known]
    ? Shortlist<`${Stem}${Segment<NearestKeys<Known, Key>, Opener>}`, All, Known, Key>
    : All;

// A hole makes a candidate a pattern, and `rows.${string}.id` would admit the bad `rows.${string}.x.id`.
type Refusal<P, Offered> = P extends Offered ? never : Offered;
