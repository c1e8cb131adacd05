import type { Shape } from "../value/shape.js";
import type { Containers, ListedKeys, ListedSegment } from "./listed.js";
import type { Marker, WhileGeneric } from "./marker.js";
import type { AfterFork, Recurring } from "./recursion.js";
import type { Step } from "./step.js";

/**
 * The paths into `Data` of at most `Depth` keys, each in one spelling, as a union for props and tables. An array's index
 * is listed as `[${number}]`, and a dictionary's key as any text. Where a type recurs under more than four keys, a path
 * follows at most two of them; under more than sixteen, one.
 *
 * @example
 * ```ts
 * import { get, type Paths } from "typath";
 *
 * const row = { owner: { name: "Ann" }, tags: ["new"] };
 * const columns: Paths<typeof row>[] = ["owner.name", "tags[0]"];
 * const cells = columns.map((path) => get(row, path)); // => ["Ann", "new"]
 * ```
 */
export type Paths<Data, Depth extends number = 5> = PathsTo<Data, unknown, Depth>;

/**
 * Those of `Paths` whose declared type fits `Value`. An optional key needs `| undefined`; an optional parent does not.
 *
 * @example
 * ```ts
 * import { type PathsTo, set } from "typath";
 *
 * const config = { name: "api", server: { port: 80 } };
 * const reset = (path: PathsTo<typeof config, number>) => set(config, path, 0);
 * const same = reset("server.port"); // => { name: "api", server: { port: 0 } }
 * reset("name"); // compile error: "server.port"
 * ```
 */
export type PathsTo<Data, Value, Depth extends number = 5> = Listing<Data, Value, Depth> &
  string &
  WhileGeneric<Data, Partial<Marker<Data, Value>>>;

// Were `PathsTo` this conditional itself, `get` would infer its path from the branches while `Data` is generic.
type Listing<Data, Value, Depth> = unknown extends Data
  ? unknown extends Value
    ? string
    : never
  : List<Containers<Data>, Value, Levels<Depth>, [0, 0], "">;

type Levels<Depth, Done extends 0[] = []> = Done["length"] extends Depth ? Done : Levels<Depth, [...Done, 0]>;

/**
 * The paths below `Parent`, without the text before them, so that the compiler lists a type once for each depth. A
 * union's members are merged under each key and not listed one by one. `Left` and `Forks` count down.
 */
type List<Parent, Value, Left, Forks, Dot extends string> = Left extends [0, ...infer Deeper]
  ? Through<Parent, ListedKeys<Parent>, Value, Deeper, Forks, Dot>
  : never;

type Through<Parent, Keys, Value, Left, Forks, Dot extends string> = Keys extends [infer Key]
  ? `${ListedSegment<Key, Dot>}${Ending<Step<Parent, Key, never>, Value> | Below<Parent, Key, Value, Left, Forks>}`
  : never;

type Ending<Found, Value> = [Found] extends [never] ? never : [Found] extends [Value] ? "" : never;

// Below `unknown` or `object`, one hole for text stands for all that may follow.
type Below<Parent, Key, Value, Left, Forks> = Left extends []
  ? never
  : [Shape<Parent>, Key] extends ["open", string]
    ? never
    : Enter<Step<Parent, Key, never>, Value, Left, [Key] extends Recurring<Parent> ? AfterFork<Parent, Forks> : Forks>;

// Distributes, so that `never` forks end the path.
type Enter<Child, Value, Left, Forks> = Forks extends unknown
  ? List<Containers<Child>, Value, Left, Forks, ".">
  : never;
