import type { Get } from "../../types/path/get.js";
import type { IfGeneric, IfNarrowing, Narrowed, NarrowedConstraint, Proven } from "../../types/path/has.js";
import type { AnyPath } from "../../types/path/parse.js";
import type { Path } from "../../types/path/path.js";
import { toKeys } from "./keys.js";
import { follow, reaches } from "./step.js";

/**
 * Whether the key at a path is there, whatever it holds. It narrows the data: the key's parents are there, and a union
 * loses the members that cannot have the key.
 *
 * @example
 * ```ts
 * import { has } from "typath";
 *
 * const payload: unknown = { user: { id: 7 } };
 * const id = has(payload, "user.id") ? payload.user.id : 0; // type: unknown => 7
 * ```
 */
export function has<Data, const P extends AnyPath>(
  data: Data | NoInfer<Narrowed<Data, P, unknown>>,
  path: Path<Data, P>,
  ...none: IfNarrowing<Data, P, unknown, "nest" | "refine">
): data is Narrowed<Data, P, unknown>;
/**
 * Whether the key at a path is there and its value passes a type guard, which narrows data of unknown shape.
 *
 * @example
 * ```ts
 * import { has } from "typath";
 *
 * const payload: unknown = { user: { age: 41 } };
 * const isNumber = (value: unknown): value is number => typeof value === "number";
 * const age = has(payload, "user.age", isNumber) ? payload.user.age : 0; // type: number => 41
 * ```
 */
export function has<Data, const P extends AnyPath, Value>(
  data: Data | NoInfer<Narrowed<Data, P, Value>>,
  path: Path<Data, P>,
  guard: (value: unknown) => value is Value,
  ...none: IfNarrowing<Data, P, Value, "nest">
): data is Narrowed<Data, P, Value>;
/**
 * Whether the key at a path is there and its value passes a test. It narrows the data, and by a type guard the value.
 *
 * @example
 * ```ts
 * import { has } from "typath";
 *
 * const config: { tls?: { port: number | string } } = { tls: { port: 443 } };
 * const isNumber = (value: unknown): value is number => typeof value === "number";
 * const port = has(config, "tls.port", isNumber) ? config.tls.port : 0; // type: number => 443
 * ```
 */
export function has<Data, const P extends AnyPath, Test extends (value: Get<Data, P>) => unknown>(
  data: Data | NoInfer<Narrowed<Data, P, Proven<Test>>>,
  path: Path<Data, P>,
  test: Test,
  ...none: IfNarrowing<Data, P, Proven<Test>, "refine" | "guard">
): data is Narrowed<Data, P, Proven<Test>>;
/**
 * The same where the data's type is a type parameter or `this`, which is narrowed by its constraint.
 *
 * @example
 * ```ts
 * import { has } from "typath";
 *
 * const nameOf = <Item extends { label?: { name: string } }>(item: Item) => has(item, "label.name") && item.label.name;
 * const name = nameOf({ label: { name: "bug" } }); // => "bug"
 * ```
 */
export function has<Data, const P extends AnyPath, Test extends (value: Get<Data, P>) => unknown>(
  data: Data,
  path: Path<Data, P>,
  test?: Test,
  ...none: IfGeneric<Data, P, Proven<Test>>
): data is Data & NarrowedConstraint<Data, P, Proven<Test>>;
/**
 * Whether the key at a path is there, whatever it holds; with a test, whether its value passes that too.
 *
 * @example
 * ```ts
 * import { has } from "typath";
 *
 * const config: { tls?: { port: number } } = { tls: { port: 443 } };
 * const secure = has(config, "tls.port", (port) => port === 443); // type: boolean => true
 * ```
 */
export function has<Data, const P extends AnyPath>(
  data: Data,
  path: Path<Data, P>,
  test?: (value: Get<Data, P>) => unknown,
): boolean;
export function has(data: unknown, path: AnyPath, test?: (value: unknown) => unknown, ..._none: unknown[]): boolean {
  const keys = toKeys(path);
  return reaches(data, keys) && (!test || !!test(follow(data, keys)));
}
