import type { IsExact } from "../path/keys.js";
import type { IsWide } from "../value/shape.js";
import type { Slice } from "./plan.js";

/** The indexes that a slice takes: exact for a tuple of one length and bounds that are known, else `number`. */
export type SliceKeys<List extends readonly unknown[], Bounds extends Slice> = number &
  ([IsExact<List>, IsWide<Bounds["bounds"][number]>] extends [true, false] ? Taken<Indexes<List>, Bounds> : number);

/** A tuple's indexes, from the first and from the last. */
type Indexes<
  List extends readonly unknown[],
  Up extends number[] = [],
  Down extends number[] = [],
> = Up["length"] extends List["length"] ? [Up, Down] : Indexes<List, [...Up, Up["length"]], [Up["length"], ...Down]>;

/** The indexes between the bounds, a stride apart. `Orders` is what `Indexes` gives. */
type Taken<Orders, Bounds> = [Orders, Bounds] extends [
  [infer Up, infer Down],
  Slice<infer Start, infer End, infer Stride>,
]
  ? Stride extends 0
    ? never
    : `${Stride & (number | undefined)}` extends `-${infer Size extends number}`
      ? // Going backwards, each bound takes in the index that it names.
        Every<Down, Exclude<Under<Up, Down, Start, Up, true>, Under<Up, Down, End, [], true>>, Size>
      : Every<
          Up,
          Exclude<Under<Up, Down, End, Up, false>, Under<Up, Down, Start, [], false>>,
          Stride extends number ? Stride : 1
        >
  : never;

/** The indexes under a bound, or those in `Otherwise` where it is left out. */
type Under<Up, Down, Bound, Otherwise, Inclusive> = Bound extends number
  ? `${Bound}` extends `-${infer Back extends number}`
    ? Exclude<Members<Up>, Members<First<Down, Back, Inclusive extends true ? [0] : []>>>
    : Members<First<Up, Bound, []>> | (Inclusive extends true ? Members<Up> & Bound : never)
  : Members<Otherwise>;

type Members<List> = List extends unknown[] ? List[number] : never;

/** The first elements of `List`, until `Passed` has grown to `Count`. */
type First<List, Count, Passed extends 0[], Found extends unknown[] = []> = Passed["length"] extends Count
  ? Found
  : List extends [infer Next, ...infer Others]
    ? First<Others, Count, [...Passed, 0], [...Found, Next]>
    : Found;

/** The first of `Order` that is in `Range`, and from there each one that is `Size` further on. */
type Every<Order, Range, Size, Passed extends 0[] = [], Found = never> = Order extends [infer Next, ...infer Others]
  ? Next extends Range
    ? Passed["length"] extends 0 | Size
      ? Every<Others, Range, Size, [0], Found | Next>
      : Every<Others, Range, Size, [...Passed, 0], Found>
    : Every<Others, Range, Size, Passed, Found>
  : Found;
