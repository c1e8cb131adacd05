import type { AtLeaf, Fitting } from "./goal.js";
import type { Listing } from "./listing.js";
import type { Marker, WhileGeneric } from "./marker.js";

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
export type PathsTo<Data, Value, Depth extends number = 5> = Listing<Data, Fitting<Value>, Depth> &
  string &
  WhileGeneric<Data, Partial<Marker<Data, Value>>>;

/**
 * Those of `Paths` that end at a leaf: a primitive, a built-in such as `Date`, or a value of unknown shape. Methods and
 * other functions are left out. `Stop` names further types to take for leaves.
 *
 * @example
 * ```ts
 * import { get, type Leaves } from "typath";
 *
 * const texts = { cart: { title: "Cart", empty: "Nothing here" } };
 * const translate = (key: Leaves<typeof texts>) => get(texts, key);
 * const title = translate("cart.title"); // type: string => "Cart"
 * translate("cart"); // compile error: not assignable
 * ```
 */
export type Leaves<Data, Depth extends number = 5, Stop = never> = Listing<Data, AtLeaf<Stop>, Depth> & string;
