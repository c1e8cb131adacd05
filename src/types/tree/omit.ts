import type { Simplify } from "type-fest";
import type { Box, Boxed } from "../path/boxed.js";
import type { IsExact } from "../path/keys.js";
import type { Name } from "../value/field.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type {
  AtKey,
  AtPosition,
  Below,
  BelowAny,
  Branches,
  Ends,
  Heads,
  ListLike,
  MapLike,
  Null,
  Onward,
} from "./branches.js";

/**
 * The type that `omit` returns. A key that may or may not be gone, such as that of one element of an array, is optional.
 *
 * @example
 * ```ts
 * import { type Omitted, omit } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown: Omitted<typeof user, ["login.hash"]> = omit(user, ["login.hash"]); // => { id: 7, login: { name: "ada" } }
 * ```
 */
export type Omitted<Data, List> = OmitBoxed<Boxed<Data>, List>["data"] | Null<Data>;

type OmitBoxed<Boxed, List> =
  Boxed extends Box<unknown> ? Box<List extends unknown ? OmitRoot<Boxed["data"], Branches<List>> : never> : never;

type OmitRoot<Data, All> = false extends All ? unknown : OmitAt<NoAny<Data>, All>;

type OmitAt<Value, All> = [All] extends [never] ? Value : OmitIn<NoAny<Value>, All>;

type OmitIn<Member, All> = Member extends readonly unknown[]
  ? IsExact<Member> extends true
    ? OmitPositions<Member, Member, All>
    : OmitElements<Member, All>
  : Member extends Keyed<unknown, infer Value>
    ? [Onward<BelowAny<All>>] extends [never]
      ? Member
      : MapLike<Member, OmitAt<Value, Onward<BelowAny<All>>>>
    : Shape<Member> extends "record" | "dictionary"
      ? // A member of a union that no path enters keeps its name.
        [Name<keyof Member> & Name<Heads<All>>] extends [never]
        ? Member
        : OmitFields<Member, All>
      : Member;

type OmitFields<Member, All> = Simplify<
  { [Key in keyof Member as Fate<All, Key> extends "kept" ? Key : never]: OmitBelow<Member[Key], All, Key> } & {
    [Key in keyof Member as Fate<All, Key> extends "unsure" ? Key : never]?: OmitBelow<Member[Key], All, Key>;
  }
>;

type OmitBelow<Value, All, Key> = OmitAt<Value, Onward<AtKey<All, Key>>>;

// A signature promises no key, so it stays as it is.
type Fate<All, Key, Ending = Ends<AtKey<All, Key>>> = [Ending] extends [never]
  ? "kept"
  : IsWide<Key> extends true
    ? "kept"
    : Ending extends true
      ? "gone"
      : "unsure";

type OmitElements<List extends readonly unknown[], All> = [Ends<BelowAny<All>>] extends [never]
  ? { [Position in keyof List]: OmitAt<List[Position], Through<All, Position>> }
  : ListLike<List, OmitAt<List[number], Onward<BelowAny<All>>>[]>;

// In a list of unknown length, an index from the end may name any position.
type Through<All, Position> = Below<All, Name<Position>> | Below<All, `-${number}`>;

type OmitPositions<
  List extends readonly unknown[],
  From extends readonly unknown[],
  All,
  Before extends unknown[] = [],
  Kept extends unknown[] = [],
> = From extends readonly [infer First, ...infer Others]
  ? [Ends<AtPosition<All, Before, From>>] extends [never]
    ? OmitPositions<List, Others, All, [...Before, 0], [...Kept, OmitAt<First, AtPosition<All, Before, From>>]>
    : Ends<AtPosition<All, Before, From>> extends true
      ? OmitPositions<List, Others, All, [...Before, 0], Kept>
      : // It is not known which position goes, so neither is where the others stand.
        OmitElements<List, All>
  : ListLike<List, Kept>;
