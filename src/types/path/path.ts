import type { Boxed } from "./boxed.js";
import type { WithDeclared } from "./narrowed-from.js";
import type { Resolve } from "./resolve.js";

/**
 * The type of a path parameter. It takes `P` when that leads somewhere in `Data`; otherwise it is what could stand
 * in its place, which the editor offers and the error lists.
 *
 * @example
 * ```ts
 * import { get, type Path } from "typath";
 *
 * const config = { server: { port: 8080 } };
 * function setting<const P extends string>(path: Path<typeof config, P>) {
 *   return get(config, path);
 * }
 * const port = setting("server.port"); // type: number => 8080
 * setting("server.prot"); // compile error: "server.port"
 * ```
 */
export type Path<Data, P> = P & {} extends string
  ? ExistingPath<Data, P>
  : P & {} extends unknown
    ? ExistingPath<Data, P> | (P extends readonly [infer Key] ? OwnKeyPath<NoInfer<Data>, Key> : never)
    : // Never taken, but this is where the compiler infers `P`. The `& {}` keeps a union of paths together.
      P;

// The name that an error shows while `Data` is a type parameter, and the candidates cannot be listed.
type ExistingPath<Data, P> = Resolve<WithDeclared<Boxed<Data>>, P>["path"];

// A generic key is also checked as an index is: where `T` has no constraint, none leads to the keys of `Partial<T>`.
// `AtOwnKey` would serve, but costs every generic wrapper a quarter more. As in `Boxed`, only the last branch counts
// while `Key` is generic.
type OwnKeyPath<Data, Key> = NoInfer<
  [Key, true] extends [unknown, infer Known]
    ? Known extends true
      ? { path: never }
      : never
    : { path: readonly [keyof Data] }
>["path"];
