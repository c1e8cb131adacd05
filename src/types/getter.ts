import type { Box, Boxed } from "./boxed.js";
import type { Get } from "./get.js";
import type { KeysOfPath } from "./keys.js";
import type { Resolve } from "./resolve.js";

/** A getter for `Data` where the context names it, else one that checks its path against each argument. */
export type Getter<Data, P> = unknown extends Data ? Unnamed<Data, Data, P>["getter"] : (data: Data) => Get<Data, P>;

// A type parameter may be `unknown`, so it comes here too, where its constraint decides.
type Unnamed<Probe, Data, P> = Probe extends unknown
  ? {
      getter: unknown extends Probe
        ? <Given>(data: Given & Check<Boxed<Given>, P>["data"]) => Get<Given, P>
        : (data: Data) => Get<Data, P>;
    }
  : never;

type Check<Each, P> =
  Each extends Box<unknown>
    ? { data: [P] extends [Resolve<Each, P>["path"]] ? unknown : Lack<P, Resolve<Each, P>["path"]> }
    : never;

// A malformed path has had its error where the getter was made.
type Lack<P, Candidates> = [KeysOfPath<P>] extends [never] ? unknown : NoSuchPath<P, Candidates>;

/** What a getter's argument lacks, so that the compiler's error shows the path and its candidates. */
export interface NoSuchPath<P, Candidates> {
  noSuchPath: [P, Candidates];
}
