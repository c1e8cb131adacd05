import type { Box, BoxMembers } from "./boxed.js";

/**
 * Boxes `Readonly`, `Partial` or `Required` of a type parameter. Such a type has no constraint, so that of the
 * parameter, mapped in the same way, stands in. Any other type is boxed as it is.
 */
export type BoxMapped<Mapped> = Mapped extends unknown ? Unmap<Mapped> : never;

// Each of the three fits `Partial`, which so finds the parameter. Behind the conditional above, that is tried only when
// a constraint is asked for. And as the branches name only what is inferred, two instances compare at once.
type Unmap<Mapped> =
  Pair<Mapped, Mapped> extends Pair<infer Whole, Partial<infer Source>> ? AsReadonly<Whole, Source> : never;

interface Pair<First, Second> {
  first: First;
  second: Second;
}

// Where the compiler leaves a comparison open, only the last branch counts.
type AsReadonly<Mapped, Source> = [Alike<Mapped, Readonly<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachReadonly<BoxMembers<Source>>
    : never
  : AsPartial<Mapped, Source>;

type AsPartial<Mapped, Source> = [Alike<Mapped, Partial<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachPartial<BoxMembers<Source>>
    : never
  : AsRequired<Mapped, Source>;

type AsRequired<Mapped, Source> = [Alike<Mapped, Required<Source>>, true] extends [true, infer Known]
  ? Known extends true
    ? EachRequired<BoxMembers<Source>>
    : never
  : Box<Mapped>;

type EachReadonly<At> = At extends Box<infer Member> ? Box<Readonly<Member>> : never;
type EachPartial<At> = At extends Box<infer Member> ? Box<Partial<Member>> : never;
type EachRequired<At> = At extends Box<infer Member> ? Box<Required<Member>> : never;

type Alike<One, Other> = Pair<One, Other> extends Pair<Other, One> ? true : false;
