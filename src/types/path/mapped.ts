import type { Box, BoxMembers } from "./boxed.js";
import type { IsSame } from "./same.js";

/**
 * Boxes `Readonly`, `Partial`, `Required` or `Omit` of a type parameter. Such a type has no constraint, so that of the
 * parameter, mapped in the same way, stands in. Any other type is boxed as it is.
 */
export type BoxMapped<Mapped> = Mapped extends unknown ? Unmap<Mapped> : never;

// Each of them fits `Partial`, which so finds the parameter. Behind the conditional above, that is tried only when
// a constraint is asked for. And as the branches name only what is inferred, two instances compare at once.
type Unmap<Mapped> =
  Pair<Mapped, Mapped> extends Pair<infer Whole, Partial<infer Source>> ? ByKeys<Whole, Source> : never;

interface Pair<First, Second> {
  first: First;
  second: Second;
}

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
  : AsPartial<Mapped, Source>;

type AsPartial<Mapped, Source> = [Alike<Mapped, Partial<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachPartial<BoxMembers<Source>>
    : never
  : FromSource<Mapped, Source>;

// A source that is not generic ends the search, which spares every wrapper the rest. It comes no earlier, since the
// compiler follows a constraint only so far.
type FromSource<Mapped, Source> = [Source, true] extends [unknown, infer Known]
  ? Known extends true
    ? Box<Mapped>
    : never
  : AsRequired<Mapped, Source>;

type AsRequired<Mapped, Source> = [Alike<Mapped, Required<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachRequired<BoxMembers<Source>>
    : never
  : Box<Mapped>;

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
