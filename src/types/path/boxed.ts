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

// `Member & {}` has a constraint even where `Member` has none: `{}`, below which all is `unknown`.
type BoxMembers<Member> = Member extends null | undefined ? Box<undefined> : BoxEach<Member & {}>;

type BoxEach<Member> = Member extends unknown ? Box<Member> : never;
