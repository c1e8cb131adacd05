import type { Box, Boxed } from "../path/boxed.js";
import type { IsExact } from "../path/keys.js";
import type { IsSame } from "../path/same.js";
import type { Exceeds, IsSingle } from "../path/union.js";
import type { Field } from "../value/field.js";
import type { IsWide, NoAny, Shape } from "../value/shape.js";
import type { ListLike } from "./branches.js";

/**
 * The type that `merge` returns for a list of sources, or `mergeWith` with the given `arrays`.
 *
 * @example
 * ```ts
 * import { type Merged, merge } from "typath/tree";
 *
 * const both: Merged<[{ a: number }, { b: string }]> = merge({ a: 1 }, { b: "x" }); // => { a: 1, b: "x" }
 * ```
 */
export type Merged<Sources extends readonly unknown[], Arrays = "replace"> = MergeList<Sources, Arrays>["data"];

// A result is passed on in a box. Through that, a source that is a type parameter resolves by its constraint, and the
// compiler does not try to find the sources from the type that the result is assigned to.
type MergeList<Sources extends readonly unknown[], Arrays> = Sources extends readonly [infer First, ...infer Others]
  ? Start<Boxed<First>, Others, Arrays>
  : MergeAll<NoAny<Sources[number]> | undefined, Sources, Arrays>;

type Start<First, Others extends readonly unknown[], Arrays> =
  First extends Box<unknown> ? MergeAll<NoAny<First["data"]>, Others, Arrays> : never;

/** What some options of `mergeWith` may do to two arrays. */
export type ArraysOf<Options> = Options extends { arrays: infer Arrays extends string }
  ? Arrays
  : "replace" | (Options["arrays" & keyof Options] & string);

type MergeAll<Base, Sources extends readonly unknown[], Arrays> = Sources extends readonly []
  ? Box<Base>
  : Sources extends readonly [infer Next, ...infer Others]
    ? Continue<Base, Boxed<Next>, Others, Arrays>
    : Sources extends readonly [...infer Others, infer Last]
      ? Box<MergeSource<MergeAll<Base, Others, Arrays>["data"], Last, Arrays>>
      : Box<MergeMany<Base, Sources[number] | undefined, Arrays extends "concat" ? "repeat" : Arrays>>;

type Continue<Base, Next, Others extends readonly unknown[], Arrays> =
  Next extends Box<unknown> ? MergeAll<MergeSource<Base, Next["data"], Arrays>, Others, Arrays> : never;

// Any number of sources of one type. The second shows what one can do to another; a third adds nothing.
type MergeMany<Base, Next, Arrays> = MergeSource<MergeSource<Base, Next, Arrays>, Next, Arrays>;

type MergeSource<Base, Next, Arrays> = MergeTwo<Base, FalsyAsMissing<NoAny<Next>>, Arrays, "source">;

// A `string` or a `number` may turn out to be falsy. `{}` is not asked: it is taken for an empty object.
type FalsyAsMissing<Source> = Source extends Falsy
  ? undefined
  : Source extends string | number | bigint
    ? Source | (IsWide<Source> extends true ? undefined : bigint extends Source ? undefined : never)
    : Source;

type Falsy = null | false | "" | 0 | 0n;

type MergeTwo<Base, Next, Arrays, Level = "field"> = unknown extends Next
  ? unknown
  : TakesNextType<Exclude<Base, undefined>, Exclude<Next, undefined>, Arrays> extends true
    ? Exclude<Next, undefined> | (undefined extends Next ? Base : never)
    :
        | Over<Base, Exclude<Next, undefined>, Arrays, Level>
        | (undefined extends Next ? Untouched<Base, Next, Arrays> : never);

// Crossing each member of one large union with each of another would exhaust the compiler.
type TakesNextType<Base, Next, Arrays> = Exceeds<WithFields<Base>, 12> | Exceeds<WithFields<Next>, 12> extends true
  ? true
  : [Arrays] extends ["replace"]
    ? KeepsType<Base, Next>
    : false;

/** A type merged with itself stays as it is, name and all, unless two members of a union in it can mix their keys. */
type KeepsType<Base, Next> = IsSame<Base, Next> extends true ? (true extends Mixes<Base> ? false : true) : false;

// The bound on the depth ends the search in a recursive type.
type Mixes<Value, Depth extends 0[] = [], Objects = WithFields<Value>> = Depth["length"] extends 10
  ? false
  : IsSingle<Objects> extends true
    ? Objects extends unknown
      ? { [Key in keyof Objects]-?: Mixes<Objects[Key], [...Depth, 0]> }[keyof Objects]
      : never
    : Exceeds<Objects, 12> extends true
      ? false
      : true;

type WithFields<Value> = Value extends unknown ? (Kind<Value> extends "fields" ? Value : never) : never;

/** The members of `Base` that stay when `Next` is missing, less those which the merged type describes already. */
type Untouched<Base, Next, Arrays> = Base extends unknown
  ? [Kind<Base>, true] extends ["fields", Covers<Base, Next, Arrays>]
    ? never
    : Base
  : never;

type Covers<Base, Next, Arrays> = Next extends unknown
  ? Kind<Next> extends "fields"
    ? Partial<Next> extends Next
      ? true
      : // `Base` merged with itself is `Base`, unless its tuples are appended to themselves.
        [Base, Arrays] extends [Next, "replace"]
        ? true
        : never
    : never
  : never;

/** How a member of a union merges. `{}` is taken for an empty object, since `merge({}, …)` is how people start. */
type Kind<Member> = unknown extends Member
  ? "open"
  : Member extends readonly unknown[]
    ? "array"
    : Shape<Member> extends "open"
      ? string extends Member
        ? "fields"
        : "open"
      : Shape<Member> extends "record" | "dictionary"
        ? Member extends { readonly [Symbol.toStringTag]: string }
          ? "whole"
          : "fields"
        : "whole";

type Over<Base, Next, Arrays, Level> = Next extends readonly unknown[]
  ? Arrays extends "replace"
    ? Next
    : Append<Base, Next, Arrays>
  : Kind<Next> extends "fields"
    ? [Level, IsInstance<Next>] extends ["field", true]
      ? Next
      : Into<Base, Next, Arrays>
    : Kind<Next> extends "open"
      ? unknown
      : Next;

/**
 * Whether a value of this type is likely an instance, and so replaces: it is no object literal's type, and it has a
 * method, a private member or a stack. Where a plain object has such a type, the merged one fits it all the same.
 */
type IsInstance<Member> =
  Member extends Record<string, unknown>
    ? false
    : { [Key in keyof Member]: Member[Key] } extends Member
      ? [Methods<Member> | (Member extends Error ? "stack" & keyof Member : never)] extends [never]
        ? false
        : true
      : true;

type Methods<Member> = keyof {
  [Key in keyof Member as NoAny<Member[Key]> extends (...args: never) => unknown ? Key : never]: 0;
};

type Append<Base, Next extends readonly unknown[], Arrays> = Base extends readonly unknown[]
  ? // Behind an array of unknown length, nothing has a known position.
    ListLike<
      Base,
      [Arrays, IsExact<Base>] extends ["concat", true] ? [...Base, ...Next] : (Base[number] | Next[number])[]
    >
  : Kind<Base> extends "open"
    ? unknown[]
    : Next;

type Into<Base, Next, Arrays> = Base extends unknown
  ? Kind<Base> extends "fields"
    ? MergeFields<Base, Next, Arrays>
    : Kind<Base> extends "open"
      ? unknown
      : Next
  : never;

// In an intersection, a key is optional only when it is in each type that has it. The values are blanked so that two
// different discriminants do not make it `never`.
type MergeFields<Base, Next, Arrays, Keys = Blank<Base> & Blank<Next>> = {
  [Key in keyof Keys]: MergeField<Base, Next, Key, Arrays>;
} & {};

type Blank<Member> = { [Key in keyof Member]: unknown };

type MergeField<Base, Next, Key, Arrays, Old = Field<Base, Key, never>, New = Field<Next, Key, never>> = [New] extends [
  never,
]
  ? Old
  : [Old] extends [never]
    ? New
    : IsWide<Key> extends true
      ? // Under a signature, a key may be in either object or in both.
        Old | New | MergeTwo<Old, New, Arrays>
      :
          | MergeTwo<Field<Base, Key, undefined>, Field<Next, Key, undefined>, Arrays>
          | Unset<Old, Field<Required<Next>, Key, never>>;

// Under exactOptionalPropertyTypes, a key that was absent takes on a later `undefined`, which its type must admit.
type Unset<Old, New> = undefined extends Old ? (undefined extends New ? undefined : never) : never;
