import type { Box, BoxMembers } from "./boxed.js";

/**
 * Boxes `Readonly`, `Partial` or `Required` of a type parameter. Such a type has no constraint, so that of the
 * parameter, mapped in the same way, stands in. Any other type is boxed as it is.
 */
export type BoxMapped<Mapped> =
  // Each of the three fits `Partial`, which so finds the parameter.
  Box<Mapped> extends Box<Partial<infer Source>> ? AsReadonly<Mapped, Source> : Box<Mapped>;

type AsReadonly<Mapped, Source> = IfAlike<
  Mapped,
  Readonly<Source>,
  EachReadonly<BoxMembers<Source>>,
  AsPartial<Mapped, Source>
>;
type AsPartial<Mapped, Source> = IfAlike<
  Mapped,
  Partial<Source>,
  EachPartial<BoxMembers<Source>>,
  AsRequired<Mapped, Source>
>;
type AsRequired<Mapped, Source> = IfAlike<Mapped, Required<Source>, EachRequired<BoxMembers<Source>>, Box<Mapped>>;

type EachReadonly<At> = At extends Box<infer Member> ? Box<Readonly<Member>> : never;
type EachPartial<At> = At extends Box<infer Member> ? Box<Partial<Member>> : never;
type EachRequired<At> = At extends Box<infer Member> ? Box<Required<Member>> : never;

// Where the compiler leaves the comparison open, only `Else` counts.
type IfAlike<One, Other, Then, Else> = [Alike<One, Other>, true] extends [true, infer Known]
  ? Known extends true
    ? Then
    : never
  : Else;

type Alike<One, Other> = Box<[One, Other]> extends Box<[Other, One]> ? true : false;
