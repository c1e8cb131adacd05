import type { Box, Boxed } from "../path/boxed.js";
import type { IsTuple } from "../value/element.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type { Below, Branches, Ends, Live } from "./branches.js";
import type { WriteQuery } from "./places.js";

/**
 * The type of the queries of `omitAll`: each is checked and completed as that of `query` is.
 *
 * @example
 * ```ts
 * import { omitAll, type QueryList } from "typath/query";
 *
 * const users = [{ name: "Ann", pin: 1 }];
 * const secrets: QueryList<typeof users, ["[*].pin"]> = ["[*].pin"];
 * const shown = omitAll(users, secrets); // => [{ name: "Ann" }]
 * ```
 */
export type QueryList<Data, List> = [List] extends [unknown]
  ? { readonly [Position in keyof List]: WriteQuery<Data, List[Position], "omit"> }
  : // Never taken, but this is where the compiler infers `List`.
    List;

/**
 * The type that `omitAll` returns. A key that only some values lose, as after a filter, is optional.
 *
 * @example
 * ```ts
 * import { type OmittedAll, omitAll } from "typath/query";
 *
 * const users = [{ name: "Ann", pin: 1 }];
 * const shown: OmittedAll<typeof users, ["..pin"]> = omitAll(users, ["..pin"]); // => [{ name: "Ann" }]
 * ```
 */
export type OmittedAll<Data, List> =
  | OmitBoxed<Boxed<Data>, List>["data"]
  // `Boxed` makes a constraint's `null` into `undefined`.
  | (NoAny<Data> & null);

type OmitBoxed<Boxed, List> =
  Boxed extends Box<unknown> ? Box<List extends unknown ? OmitRoot<Boxed["data"], Branches<List>> : never> : never;

type OmitRoot<Data, All> = false extends All ? unknown : Without<Data, All>;

/** `Value` less what the branches find in it. `Tuples` counts the tuples that lie directly around it. */
type Without<Value, All, Tuples extends 0[] = []> = Remains<Value, All, Tuples>[unknown extends Value
  ? "open"
  : "known"];

// To emit a declaration the compiler writes out an unresolved alias, and this one has no end. It stops at an interface.
interface Remains<Value, All, Tuples extends 0[]> {
  open: unknown;
  // A type that no query enters keeps its name.
  known: Value extends unknown
    ? [Live<All, Value>] extends [never]
      ? Value
      : Enter<Value, Live<All, Value>, Tuples>
    : never;
}

type Enter<Member, All, Tuples extends 0[]> = Member extends readonly unknown[]
  ? InList<Member, All, Below<All, Member, number, Member[number]>, Tuples>
  : Member extends Keyed<infer Keys, infer Value>
    ? InMap<Member, Keys, Value, Below<All, Member, string, Value>>
    : Shape<Member> extends "record" | "dictionary"
      ? InObject<Member, All>
      : Member;

/** A tuple's elements are computed at once and an array's on demand, so only as an array can a recursive tuple end. */
type MaxTuples = 4;

// Once an element may go, it is not known where the others stand.
type InList<List extends readonly unknown[], All, AtAny, Tuples extends 0[]> = [
  IsTuple<List>,
  Ends<AtAny>,
  Tuples["length"] extends MaxTuples ? false : true,
] extends [true, "never", true]
  ? { [At in keyof List]: Without<List[At], Below<All, List, PositionIn<List, At>, List[At]>, [...Tuples, 0]> }
  : List extends unknown[]
    ? Without<List[number], AtAny>[]
    : readonly Without<List[number], AtAny>[];

// From a rest element on, no position is fixed.
type PositionIn<List, At> = At extends keyof List & string ? At : number;

type InMap<Member, Keys, Value, AtAny> = [Live<AtAny, Value>] extends [never]
  ? Member
  : Member extends Map<unknown, unknown>
    ? Map<Keys, Without<Value, AtAny>>
    : ReadonlyMap<Keys, Without<Value, AtAny>>;

type InObject<Member, All> = Flat<
  { [Key in keyof Member as Removed<Member, Key, All> extends "never" ? Key : never]: Field<Member, Key, All> } & {
    [Key in keyof Member as Removed<Member, Key, All> extends "maybe" ? Key : never]?: Field<Member, Key, All>;
  }
>;

// The `& {}` makes an editor show the fields, not this name.
type Flat<Parts> = { [Key in keyof Parts]: Parts[Key] } & {};

// No query finds a symbol.
type AtKey<Member, Key extends keyof Member, All> = Key extends symbol ? never : Below<All, Member, Key, Member[Key]>;

type Field<Member, Key extends keyof Member, All> = Without<Member[Key], AtKey<Member, Key, All>>;

// A signature promises no key, so it stays.
type Removed<Member, Key extends keyof Member, All> =
  IsWide<Key> extends true ? "never" : Ends<AtKey<Member, Key, All>>;
