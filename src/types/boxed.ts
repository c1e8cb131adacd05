export interface Box<Data> {
  data: Data;
}

/**
 * `Box<Data>`, for a conditional type to distribute over. A union stays whole inside its one box, while a type
 * parameter resolves through its constraint, which the compiler does only for a distributive conditional.
 * A constraint's `null` and `undefined` come out unboxed.
 */
export type Boxed<Data> = [Data, true] extends [unknown, infer Known]
  ? // While `Data` is a type parameter nothing is inferred, so only the last branch counts towards the constraint.
    Known extends true
    ? Box<Data>
    : never
  : BoxEach<Data & {}> | Nullish<Data>;

// `Data & {}` has a constraint even where `Data` has none: `{}`, below which all is `unknown`.
type BoxEach<Member> = Member extends unknown ? Box<Member> : never;

// Never `never`: a constraint that comes to nothing makes the compiler fall back on all branches of a conditional.
type Nullish<Member> = Member extends null | undefined ? { missing: undefined } : { missing: never };
