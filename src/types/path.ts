import type { Boxed } from "./boxed.js";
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
export type Path<Data, P> = Resolve<Boxed<Data>, P>["path"] | Infer<P> | ForParameter<Data, P>["path"];

/** Adds nothing to a parameter's type, but is where the compiler infers `P` from the argument. */
export type Infer<P> = P extends unknown ? never : P;

/**
 * Admits a `P` that is itself a type parameter (`P extends Paths<Config>`), when every path in its constraint is valid.
 * To assign to `Waiting["path"]` the compiler looks at the constraint of `Waiting`, which here is the last branch,
 * and intersects what the members of a union allow. For a known `P` it is `never`.
 */
type ForParameter<Data, P> = P extends unknown ? never : EachValid<Boxed<Data>, P, P>;

type EachValid<Box, P, All> = P extends unknown ? { path: P extends Resolve<Box, P>["path"] ? All : never } : never;
