import type { Boxed } from "./boxed.js";
import type { Get } from "./get.js";
import type { Resolve } from "./resolve.js";

/** A getter for `Data` where the context names it, else one that checks its path against each argument. */
export type Getter<Data, P> = unknown extends Data
  ? <Given>(data: Given & Check<Boxed<Given>, P>["data"]) => Get<Given, P>
  : (data: Data) => Get<Data, P>;

type Check<Box, P> = Box extends unknown
  ? { data: [P] extends [Resolve<Box, P>["path"]] ? unknown : NoSuchPath<P, Resolve<Box, P>["path"]> }
  : never;

/** What a getter's argument lacks, so that the compiler's error shows the path and its candidates. */
export interface NoSuchPath<P, Candidates> {
  noSuchPath: [P, Candidates];
}
