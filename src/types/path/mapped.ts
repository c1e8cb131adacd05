// Mapped types over a type parameter. The compiler follows a constraint through about ten open conditionals in all, so
// each test here that stays open counts, and where inference can decide, it does.
import type { Box, BoxMembers } from "./boxed.js";
import type { IsSame } from "./same.js";

/**
 * Boxes `Readonly`, `Partial`, `Required` or `Omit` of a type parameter. Such a type has no constraint, so that of the
 * parameter, mapped in the same way, stands in. Any other type is boxed as it is.
 */
export type BoxMapped<Mapped> =
  // `Partial` finds the parameter. As the branches name only what is inferred, two instances compare at once.
  Pair<Mapped, Mapped> extends Pair<infer Whole, Partial<infer Source> | Defined> ? FromSource<Whole, Source> : never;

// biome-ignore lint/complexity/noBannedTypes: all that comes here fits `{}`, so a test for it is decided at once
type Defined = {};

interface Pair<First, Second> {
  first: First;
  second: Second;
}

// A source without keys ends the search, which spares every wrapper the rest. Without `Mapped` in the test, the compiler
// would decide it once, for this declaration.
type FromSource<Mapped, Source> =
  Pair<Mapped, keyof Source & Box<true>> extends Pair<Defined, Box<infer HasKeys>>
    ? unknown extends HasKeys
      ? Box<Mapped>
      : ByKeys<Mapped, Source>
    : never;

// Only `Omit` names keys that are gone.
type ByKeys<Mapped, Source> =
  Box<Mapped> extends Box<Omit<Source, infer Gone> | object>
    ? PropertyKey extends Gone
      ? AsReadonly<Mapped, Source>
      : AsOmit<Mapped, Source, Gone>
    : Box<Mapped>;

// Where the compiler leaves a comparison open, only the last branch counts.
type AsReadonly<Mapped, Source> = [Alike<Mapped, Readonly<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? AsCopy<Mapped, Source>
    : never
  : AsOptional<Mapped, Source>;

type AsOptional<Mapped, Source> = [
  Either<Alike<Mapped, Partial<Source>>, Alike<Mapped, Required<Source>>>,
  true,
] extends [true, infer Known]
  ? Known extends true
    ? AsPartial<Mapped, Source>
    : never
  : Box<Mapped>;

type AsPartial<Mapped, Source> = [Alike<Mapped, Partial<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? PartialOf<Mapped, Source>
    : never
  : RequiredOf<Mapped, Source>;

// Over another mapped type, whose keys are generic, it would be too many steps.
type PartialOf<Mapped, Source> =
  Box<Mapped> extends Box<Partial<{ [Name in infer Key extends PropertyKey]: infer _Value }> | object>
    ? UnlessGeneric<Key, EachPartial<BoxMembers<Source>>, Box<Mapped>>
    : never;

type RequiredOf<Mapped, Source> =
  Box<Mapped> extends Box<Required<{ [Name in infer Key extends PropertyKey]: infer _Value }> | object>
    ? UnlessGeneric<Key, EachRequired<BoxMembers<Source>>, Box<Mapped>>
    : never;

type UnlessGeneric<Key, Then, Otherwise> = [Key, true] extends [unknown, infer Known]
  ? Known extends true
    ? Then
    : never
  : Otherwise;

type AsOmit<Mapped, Source, Gone extends PropertyKey> = [IsSame<Mapped, Omit<Source, Gone>>, true] extends [
  true,
  infer Known,
]
  ? Known extends true
    ? EachOmit<BoxMembers<Source>, Gone>
    : never
  : Box<Mapped>;

// Assignability overlooks `readonly`, so a plain copy and one that removes the modifier are alike too.
type AsCopy<Mapped, Source> = [IsSame<Mapped, Readonly<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachReadonly<BoxMembers<Source>>
    : never
  : AsMutable<Mapped, Source>;

type AsMutable<Mapped, Source> = [IsSame<Mapped, Mutable<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachMutable<BoxMembers<Source>>
    : never
  : BoxMembers<Source>;

type Mutable<Source> = { -readonly [Key in keyof Source]: Source[Key] };

type EachReadonly<At> = At extends Box<infer Member> ? Box<Readonly<Member>> : never;
type EachMutable<At> = At extends Box<infer Member> ? Box<Mutable<Member>> : never;
type EachOmit<At, Gone extends PropertyKey> = At extends Box<infer Member> ? Box<Omit<Member, Gone>> : never;
type EachPartial<At> = At extends Box<infer Member> ? Box<Partial<Member>> : never;
type EachRequired<At> = At extends Box<infer Member> ? Box<Required<Member>> : never;

type Alike<One, Other> = Pair<One, Other> extends Pair<Other, One> ? true : false;

type Either<One, Other> = Box<true> extends Box<One | Other> ? true : false;
