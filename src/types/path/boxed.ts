import type { BoxMapped } from "./mapped.js";

/** Holds a type whole, so that a conditional type can distribute over boxes without taking a union apart. */
export interface Box<Data> {
  data: Data;
}

/**
 * `Box<Data>`, for a conditional type to distribute over. A union stays whole inside its one box, while a type
 * parameter resolves through its constraint, which the compiler does only for a distributive conditional.
 */
export type Boxed<Data> = [Data, true] extends [unknown, infer Known]
  ? // While `Data` is a type parameter nothing is inferred, so only the last branch counts towards the constraint.
    Known extends true
    ? Box<Data>
    : never
  : BoxMembers<Data>;

/** A box for each member of a constraint. `Member & {}` has one even where `Member` has none: `{}`. */
export type BoxMembers<Member> = Member extends null | undefined ? BoxAbsent<Member> : BoxEach<Member & {}>;

// Of a type without a constraint both branches count, and `Known` is not inferred. These two then take only their last.
type BoxAbsent<Member> = Member extends infer Known
  ? Known extends null | undefined
    ? Box<undefined>
    : never
  : BoxEach<Member & {}>;
type BoxEach<Member> = Member extends infer Known ? (unknown extends Known ? never : Box<Known>) : BoxMapped<Member>;
