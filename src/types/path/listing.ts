// Lists the paths of a type, for `Paths`, `PathsTo` and `Leaves`.
import type { IsWide, Shape } from "../value/shape.js";
import type { Box, BoxMembers } from "./boxed.js";
import type { Get } from "./get.js";
import type { Ending, Entered } from "./goal.js";
import type { HasTextHole } from "./hole.js";
import type { Containers, ListedKeys, ListedSegment, Unnamed } from "./listed.js";
import type { AfterFork, Recurring } from "./recursion.js";
import type { IsSame } from "./same.js";
import type { Step } from "./step.js";

/**
 * The paths into `Data` that meet `Goal`. For a type parameter it takes those of the constraint, and may hold any text,
 * which the last branch says. It then stays one type: the compiler would take a union apart, as in `labels[path]`.
 */
export type Listing<Data, Goal, Depth> = [Data] extends [unknown]
  ? OfKnown<Data, Goal, Depth> | keyof OfGeneric<Data, Goal, Depth>
  : string;

// As in `Resolve`, `infer` keeps the compiler from exploring the listing itself when it compares two generic ones.
type OfKnown<Data, Goal, Depth> = [Data, [Goal, Depth]] extends [infer Whole, [infer Aim, infer Limit]]
  ? FromRoot<Whole, Aim, Limit>
  : string;

/**
 * As in `Boxed`, only the last branch counts while `Data` is a type parameter. The paths are an object's keys there, so
 * that `keyof` leaves those that all members of the constraint have.
 */
type OfGeneric<Data, Goal, Depth> = [Data, true] extends [unknown, infer Known]
  ? Known extends true
    ? unknown
    : never
  : OfConstraint<BoxMembers<Data>, Goal, Depth>;

type OfConstraint<At, Goal, Depth> =
  At extends Box<infer Member>
    ? [Certain<Member, OfKnown<Member, Goal, Depth>>] extends [infer Paths extends string]
      ? Record<Paths, unknown>
      : never
    : never;

// Where a constraint takes any key, the actual type need not.
type Certain<Member, Path> = Path extends unknown
  ? IsWide<Path> extends false
    ? Path
    : HasTextHole<Path> extends true
      ? never
      : unknown extends Get<Member, Path>
        ? never
        : Path
  : never;

type FromRoot<Data, Goal, Depth> = unknown extends Data
  ? "" extends Ending<unknown, Goal>
    ? string
    : never
  : List<Containers<Data>, Goal, Levels<Depth>, [0, 0], "">;

type Levels<Depth, Done extends 0[] = []> = Done["length"] extends Depth ? Done : Levels<Depth, [...Done, 0]>;

/**
 * The paths below `Parent`, without the text before them, so that the compiler lists a type once for each depth. A
 * union's members are merged under each key and not listed one by one. `Left` and `Forks` count down.
 */
type List<Parent, Goal, Left, Forks, Dot extends string> = Left extends [0, ...infer Deeper]
  ? Through<Parent, ListedKeys<Parent>, Goal, Deeper, Forks, Dot>
  : never;

type Through<Parent, Keys, Goal, Left, Forks, Dot extends string> = Keys extends [infer Key]
  ? `${ListedSegment<Key, Dot>}${IsMixed<Parent, Key> extends true
      ? Common<After<Parent, Key, Goal, Left, Forks>, After<Parent, Unnamed<Key>, Goal, Left, Forks, Key>>
      : After<Parent, Key, Goal, Left, Forks>}`
  : never;

/**
 * Whether a hole stands for places of several types: it admits the keys that a type names, such as a tuple's first
 * position, and all others. A path through it must hold for those others alone too, or `get` would refuse it there.
 */
type IsMixed<Parent, Key> =
  IsWide<Key> extends true
    ? IsSame<Step<Parent, Key, never>, Step<Parent, Unnamed<Key>, never>> extends true
      ? false
      : true
    : false;

/** What may follow `Key`, which is listed as `Shown`. */
type After<Parent, Key, Goal, Left, Forks, Shown = Key> =
  | Ending<Step<Parent, Key, never>, Goal>
  | (Left extends []
      ? never
      : // Below `unknown` or `object`, one hole for text stands for all that may follow.
        [Shape<Parent>, Key] extends ["open", string]
        ? never
        : Enter<
            Step<Parent, Key, never>,
            Goal,
            Left,
            [Shown] extends Recurring<Parent> ? AfterFork<Parent, Forks> : Forks
          >);

// Either may have a pattern where the other has the paths that it stands for.
type Common<Some, More> = Extract<Some, More> | Extract<More, Some>;

// Distributes, so that `never` forks end the path.
type Enter<Child, Goal, Left, Forks> = Forks extends unknown
  ? List<Entered<Child, Goal>, Goal, Left, Forks, ".">
  : never;
