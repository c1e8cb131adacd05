import type { Simplify } from "type-fest";
import type { Box, Boxed } from "../path/boxed.js";
import type { IsExact } from "../path/keys.js";
import type { Step } from "../path/step.js";
import type { IsSingle } from "../path/union.js";
import type { Declared, Name } from "../value/field.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type {
  AtKey,
  AtPosition,
  Below,
  Branch,
  Branches,
  Ends,
  Heads,
  ListLike,
  MapLike,
  Null,
  Onward,
} from "./branches.js";

/**
 * The type that `pick` returns. A key that may or may not be picked is optional.
 *
 * @example
 * ```ts
 * import { type Picked, pick } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown: Picked<typeof user, ["login.name"]> = pick(user, ["login.name"]); // => { login: { name: "ada" } }
 * ```
 */
export type Picked<Data, List> = PickBoxed<Boxed<Data>, List>["data"] | Null<Data>;

type PickBoxed<Boxed, List> =
  Boxed extends Box<unknown> ? Box<List extends unknown ? PickRoot<Boxed["data"], Branches<List>> : never> : never;

type PickRoot<Data, All> = false extends All ? unknown : PickAt<Data, All> | Absent<Data, All>;

/** What is picked of `Value`, when anything is. */
type PickAt<Value, All> = [Ends<All>] extends [never]
  ? PickIn<NoAny<Value>, All>
  : Ends<All> extends true
    ? NoAny<Value>
    : NoAny<Value> | ([Onward<All>] extends [never] ? never : PickIn<NoAny<Value>, Onward<All>>);

/** `undefined` when `Value` may be left out: it may be a leaf, of which a longer path picks nothing. */
type Absent<Value, All> =
  Branch<true, []> extends All ? never : [Extract<Shapes<Value>, "leaf" | "open">] extends [never] ? never : undefined;

type Shapes<Value> = Value extends null | undefined ? never : Shape<Value>;

/** Whether something is sure to be picked of a `Value` that is there. */
type IsSure<Value, All> = [Extract<All, Branch<true>>] extends [never]
  ? false
  : undefined extends Absent<Value, All>
    ? false
    : true;

type PickIn<Member, All> = Member extends null | undefined
  ? Member
  : Shape<Member> extends "leaf"
    ? never
    : Shape<Member> extends "open"
      ? unknown
      : Member extends readonly unknown[]
        ? IsExact<Member> extends true
          ? PickPositions<Member, Member, All>
          : PickElements<Member, All>
        : Shape<Member> extends "map"
          ? PickEntries<Member, All>
          : Simplify<PickFields<Member, All> & PickSigned<Member, All>>;

// The web's containers keep their class, though not a subclass. `URLSearchParams` has every member of `FormData`.
type PickEntries<Member, All> =
  Member extends Global<"URLSearchParams">
    ? Global<"URLSearchParams">
    : Member extends Global<"Headers">
      ? Global<"Headers">
      : Member extends Global<"FormData">
        ? Global<"FormData">
        : MapLike<Member, PickEach<Member, All>>;

/** The instances of a global class, or `never` in a project whose libraries do not declare it. */
type Global<Class extends string> =
  typeof globalThis extends Record<Class, { prototype: infer Instance }> ? Instance : never;

type PickFields<Member, All> = {
  [Key in keyof Member as Fate<Member, Key, All> extends "sure" ? Key : never]: PickField<Member, Key, All>;
} & { [Key in keyof Member as Fate<Member, Key, All> extends "unsure" ? Key : never]?: PickField<Member, Key, All> };

type PickField<Member, Key extends keyof Member, All> = PickAt<Member[Key], AtKey<All, Key>>;

type Fate<Member, Key extends keyof Member, All> = [AtKey<All, Key>] extends [never]
  ? "none"
  : IsWide<Key> extends true
    ? "none"
    : IsSure<Member[Key], AtKey<All, Key>> extends true
      ? "sure"
      : "unsure";

/** What is picked through an index signature: an optional key for a literal, and a signature for a variable. */
type PickSigned<Member, All, Names = Exclude<Name<Heads<All>>, Name<Declared<Member>>>> =
  Shape<Member> extends "dictionary"
    ? {
        [Key in Names & PropertyKey as IsWide<Key> extends true ? never : IfFound<Member, Key>]?: PickAt<
          Step<Member, Key, never>,
          Below<All, Key>
        >;
      } & { [Key in Names & PropertyKey as IsWide<Key> extends true ? Key : never]: PickEach<Member, All> }
    : unknown;

type IfFound<Member, Key> = [Step<Member, Key, never>] extends [never] ? never : Key;

/** The union of what is picked under each key. Two variables of one type may differ, so each of those stands alone. */
type PickEach<Member, All, Each = All> = Each extends [unknown, infer Head, ...infer Rest]
  ? PickAt<Step<Member, Head, never>, IsOneKey<Head> extends true ? Below<All, Name<Head>> : Branch<true, Rest>>
  : never;

type IsOneKey<Head> = IsWide<Head> extends true ? false : IsSingle<Head>;

/** An element stays at its index, so those before it that are not picked are holes. */
type PickElements<List extends readonly unknown[], All> = ListLike<
  List,
  (PickEach<List, Exclude<All, [unknown, "length"]>> | Holes<List, All, Name<Heads<All>>>)[]
>;

type Holes<List, All, Names, Before extends unknown[] = [], Next = `${Before["length"]}`> = [Names] extends [Next]
  ? never
  : IsSure<Step<List, Next, never>, Below<All, Next>> extends true
    ? Holes<List, All, Exclude<Names, Next>, [...Before, 0]>
    : undefined;

/**
 * `Kept` ends with the last picked position; `Passed` also has the holes after it. Those stay when a path names the
 * length or one of `FromEnd`, the picked positions as counted from the end.
 */
type PickPositions<
  List extends readonly unknown[],
  From extends readonly unknown[],
  All,
  Passed extends unknown[] = [],
  Kept extends unknown[] = [],
  FromEnd = never,
> = From extends readonly [infer First, ...infer Others]
  ? [AtPosition<All, Passed, From>] extends [never]
    ? PickPositions<List, Others, All, [...Passed, undefined], Kept, FromEnd>
    : IsSure<First, AtPosition<All, Passed, From>> extends true
      ? [...Passed, PickAt<First, AtPosition<All, Passed, From>>] extends infer Longer extends unknown[]
        ? PickPositions<List, Others, All, Longer, Longer, FromEnd | `-${From["length"]}`>
        : never
      : // The length of the result is not known.
        PickElements<List, All>
  : ListLike<
      List,
      [("length" extends Heads<All> ? true : never) | (Name<Extract<Heads<All>, number>> & FromEnd)] extends [never]
        ? Kept
        : Passed
    >;
