// Tells the body of a generic function what its path leads to, while the path itself is not known.

/** What a path is known to lead to in `Data`. No value has this key: only a constraint shows it. */
export interface Marker<Data, Value> {
  "~leadsTo": (data: Data) => Value;
}

/** Any path with a marker. One without has no key in common with this type, and so does not fit. */
export interface Marked {
  "~leadsTo"?: unknown;
}

/** What a marked path leads to in `Data`. In other data than it was checked against, that may be anything. */
export type Promised<Data, P> =
  P extends Partial<Marker<Data & {}, infer Value>>
    ? Leaf<Value>
    : Leaf<unknown, P extends Marker<never, unknown> ? never : P extends Marked ? unknown : never>;

interface Leaf<Declared, Taken = Declared> {
  declared: Declared;
  /** What a write takes. */
  taken: Taken;
  /** What a read gives: a parent may be missing. */
  value: Declared | undefined;
}

/** `Shown` while `Anchor` is generic, and `unknown` once it is known, so that an intersection drops it. */
export type WhileGeneric<Anchor, Shown> = Showing<Anchor, Shown>["shown"];

type Showing<Anchor, Shown> = [Anchor, true] extends [unknown, infer Known]
  ? // As in `Boxed`, only the last branch counts towards the constraint.
    Known extends true
    ? { shown: unknown }
    : never
  : { shown: Shown };

/**
 * `P`, once `PathTo` has found a `Value` there. It shows in the result of a wrapper while `P` is a type parameter.
 *
 * @example
 * ```ts
 * import type { LeadsTo } from "typath";
 *
 * const path: LeadsTo<{ id: number }, "id", number> = "id";
 * ```
 */
export type LeadsTo<Data, P, Value> = P & WhileGeneric<P, Marker<Data, Value>>;
