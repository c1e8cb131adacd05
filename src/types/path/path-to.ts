import type { Box, Boxed } from "./boxed.js";
import type { KeysOf } from "./candidates.js";
import type { KeysOfPath } from "./keys.js";
import type { Resolve } from "./resolve.js";
import type { Step } from "./step.js";
import type { Outcome } from "./verdict.js";
import type { Refused } from "./write.js";

/**
 * `Path`, for a leaf whose declared type fits `Value`. An optional key needs `| undefined`; an optional parent does not.
 *
 * @example
 * ```ts
 * import { get, type PathTo } from "typath";
 *
 * function total<Row, const P extends string>(rows: Row[], path: PathTo<Row, P, number>): number {
 *   return rows.reduce((sum, row) => sum + Number(get(row, path as string)), 0);
 * }
 * const cart = [{ name: "tea", cost: { net: 4 } }];
 * const net = total(cart, "cost.net"); // => 4
 * total(cart, "name"); // compile error: the value there has another type
 * ```
 */
export type PathTo<Data, P, Value> = P & {} extends unknown ? Fitting<Boxed<Data>, P, Value>["path"] : P;

type Fitting<At, P, Value> = At extends Box<unknown> ? Judge<At, P, Value, Misfits<At, P, Value>> & {} : never;

type Judge<At, P, Value, Bad> = [Bad] extends [never]
  ? Outcome<unknown, Resolve<At, P>["path"]>
  : Outcome<
      unknown,
      | Exclude<Offers<At, Resolve<At, P>["path"], Value>, Bad>
      | (Bad extends Resolve<At, Bad>["path"] ? Refused<"the value there has another type"> : never)
    >;

type Misfits<At, P, Value> = P extends Resolve<At, P>["path"]
  ? Declared<At, KeysOfPath<P>> extends Box<Value>
    ? never
    : P
  : P;

type Declared<At, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? At extends Box<infer Parent>
    ? Declared<Boxed<Step<Parent, Key, never>>, Rest>
    : never
  : At;

type Offers<At, Verdict, Value> = Verdict extends string
  ? [KeysOf<Resolve<At, Verdict>["value"]>] extends [never]
    ? Exclude<Verdict, Misfits<At, Verdict, Value>>
    : Verdict
  : Verdict;
