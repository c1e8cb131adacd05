import type { IsWide } from "../value/shape.js";
import type { Box } from "./boxed.js";
import type { HasTextHole } from "./hole.js";
import type { KeysOfPath } from "./keys.js";
import type { Mode, Obstacle } from "./obstacle.js";
import type { Keys } from "./parse.js";
import type { Resolve } from "./resolve.js";
import type { IsSingle } from "./union.js";
import type { Outcome } from "./verdict.js";

/** Stands for the path of a write that cannot work, so that the compiler's error gives the reason. */
export interface Refused<Reason> {
  refused: Reason;
}

/** The outcome of a write at the known path `P`: that of a read, less what this kind of write must not do. */
export type Writable<At extends Box<unknown>, P, How extends Mode> = Judge<
  P,
  Resolve<At, P>["path"],
  Reasons<At, P, How>
> & {};

// A refused text keeps its siblings for completion, unless one of them is a pattern that would admit it. Those of a
// union of paths would only bury the reason.
type Judge<P, Verdict, Reason> = [Reason] extends [never]
  ? Outcome<unknown, Verdict>
  : Outcome<unknown, Refused<Reason> | (IsSingle<P> extends true ? Literals<Exclude<Verdict, P>> : never)>;

type Literals<Paths> = Paths extends string ? (IsWide<Paths> extends true ? never : Paths) : never;

/** Why `P` cannot be written. A path that cannot even be read has its error already. */
type Reasons<At extends Box<unknown>, P, How extends Mode> = P extends Resolve<At, P>["path"]
  ? KeysOfPath<P> extends false
    ? never
    : P extends string
      ? HasTextHole<P, true> extends true
        ? "a string variable may hold a dot: pass the keys as an array"
        : Obstacle<At["data"], Keys<P>, How>
      : Obstacle<At["data"], KeysOfPath<P>, How>
  : never;
