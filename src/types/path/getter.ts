import type { Box, Boxed } from "./boxed.js";
import type { Get } from "./get.js";
import type { KeysOfPath } from "./keys.js";
import type { Resolve } from "./resolve.js";

/**
 * A function that reads the path `P`, and checks it against each argument.
 *
 * @example
 * ```ts
 * import { type Getter, getter } from "typath";
 *
 * const nameOf: Getter<"owner.name"> = getter("owner.name");
 * const name = nameOf({ owner: { name: "Ann" } }); // type: string => "Ann"
 * ```
 */
export type Getter<P> = <Given>(data: Given & Check<Boxed<Given>, P>["data"]) => Get<Given, P>;

/** A function of `Data` where the context names that, else a `Getter`. */
export type GetterFor<Data, P> = unknown extends Data ? Unnamed<Data, P>["getter"] : (data: Data) => Get<Data, P>;

// A type parameter may be `unknown`, so it comes here too. As in `Boxed`, only the last branch counts for it.
type Unnamed<Data, P> = [Data, true] extends [unknown, infer Known]
  ? Known extends true
    ? { getter: Getter<P> }
    : never
  : { getter: (data: Data) => Get<Data, P> };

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
