/** Whether `Union` has at most one member. */
export type IsSingle<Union, All = Union> = (
  Union extends unknown
    ? [All] extends [Union]
      ? true
      : false
    : never
) extends true
  ? true
  : false;

/** Whether `Union` has more than `Limit` members. It counts no further than that. */
export type Exceeds<Union, Limit, Counted extends 0[] = []> = [Union] extends [never]
  ? false
  : Counted["length"] extends Limit
    ? true
    : Exceeds<Exclude<Union, LastOf<Union>>, Limit, [...Counted, 0]>;

// The members become the overloads of one function, and inference sees only the last overload.
type LastOf<Union> = (Union extends unknown ? (take: () => Union) => void : never) extends (
  take: infer Overloads,
) => void
  ? Overloads extends () => infer Last
    ? Last
    : never
  : never;
