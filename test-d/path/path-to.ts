import { expectTypeOf } from "expect-type";
import {
  type Get,
  get,
  getOrThrow,
  getter,
  has,
  type Path,
  type PathsTo,
  type PathTo,
  set,
  setIn,
  update,
  updateIn,
  type WritePath,
  type WriteValue,
} from "../../src/index.js";

interface Order {
  readonly id: number;
  name: string;
  price: number;
  priceText: string;
  grade: 1 | 2;
  rebate?: number;
  buyer?: { age: number; name: string };
  lines: { qty: number }[];
  stock: Record<string, number>;
  either: { n: number } | { n: string };
  extra: unknown;
}
declare const order: Order;
declare const text: string;
declare const index: number;
declare function is<Wanted>(value: Wanted): void;
declare function some<Value>(): Value;

function amount<Row, const P extends string | readonly PropertyKey[]>(row: Row, path: PathTo<Row, P, number>) {
  return get(row, path);
}

// The caller gets the exact type, and none of a sibling.
expectTypeOf(amount(order, "price")).toEqualTypeOf<number>();
expectTypeOf(amount(order, "grade")).toEqualTypeOf<1 | 2>();
expectTypeOf(amount(order, "buyer.age")).toEqualTypeOf<number | undefined>();
expectTypeOf(amount(order, `lines[${index}].qty`)).toEqualTypeOf<number | undefined>();
expectTypeOf(amount(order, "lines.length")).toEqualTypeOf<number>();
expectTypeOf(amount(order, ["stock", text])).toEqualTypeOf<number | undefined>();
expectTypeOf(amount(order, some<"id" | "grade">())).toEqualTypeOf<number>();
// @ts-expect-error A string.
amount(order, "name");
// @ts-expect-error A string, by an array path.
amount(order, ["buyer", "name"]);
// @ts-expect-error An object.
amount(order, "buyer");
// @ts-expect-error An optional key needs `| undefined`.
amount(order, "rebate");
// @ts-expect-error One member holds a string.
amount(order, "either.n");
// @ts-expect-error Nothing is known there.
amount(order, "extra.n");
// @ts-expect-error A typo.
amount(order, "buyer.aeg");
// @ts-expect-error Malformed.
amount(order, "buyer..age");
// @ts-expect-error One path of the union leads to a string.
amount(order, some<"price" | "priceText">());
// @ts-expect-error It may lead anywhere.
amount(order, text);
// @ts-expect-error It may lead anywhere.
amount(order, some<PropertyKey[]>());
// @ts-expect-error One path of the union may lead anywhere.
amount(order, some<"price" | PropertyKey[]>());
// @ts-expect-error A Set's size is read too, and is no string.
"size" satisfies PathTo<Set<1> | { size: string }, "size", string>;
"rebate" satisfies PathTo<Order, "rebate", number | undefined>;
text satisfies PathTo<Order, string, unknown>;

export function reads<Row, const P extends string>(row: Row, path: PathTo<Row, P, number>, other: Order) {
  is<string>(path);
  is<number | undefined>(get(row, path));
  is<Get<Row, P>>(get(row, path));
  is<number>(get(row, path) ?? 0);
  is<number>(get(row, path, 0));
  is<number>(getOrThrow(row, path));
  is<string | undefined>(get(row, path)?.toFixed());
  is<(number | undefined)[]>([row].map(getter(path)));
  is<boolean>(has(row, path));
  // @ts-expect-error A parent may be missing.
  is<number>(get(row, path));
  // @ts-expect-error It is a number.
  is<string | undefined>(get(row, path));
  // @ts-expect-error The path was checked against other data.
  is<number | undefined>(get([row], path));
  // @ts-expect-error The path was checked against other data.
  is<number | undefined>(get(other, path));
}

export function writes<Row, const P extends string>(row: Row, path: PathTo<Row, P, number>, value: WriteValue<Row, P>) {
  is<Row>(set(row, path, 5));
  is<Row>(setIn(row, path, 5));
  set(row, path, value);
  update(row, path, (old) => (old ?? 0) + 1);
  updateIn(row, path, (old = 0) => old + 1);
  // @ts-expect-error A string.
  set(row, path, "5");
  // @ts-expect-error A read may give undefined, but the leaf takes none.
  set(row, path, undefined);
  // @ts-expect-error A string.
  setIn(row, path, "5");
  // @ts-expect-error A string.
  update(row, path, () => "5");
  // @ts-expect-error The old value may be missing.
  update(row, path, (old) => old);
  // @ts-expect-error The path was checked against other data.
  set(order, path, "5");
}

// Known data, and a path that is a type parameter
export function known<const P extends string>(path: PathTo<Order, P, string>) {
  is<string | undefined>(get(order, path));
  is<string>(getOrThrow(order, path));
  set(order, path, "x");
  // @ts-expect-error A number.
  set(order, path, 5);
}

export function constrained<Row extends Order, const P extends string>(row: Row, path: PathTo<Row, P, string>) {
  is<string | undefined>(get(row, path));
  set(row, path, "x");
  // @ts-expect-error A number.
  set(row, path, 5);
  is<number>(amount(row, "price"));
  // @ts-expect-error A string.
  amount(row, "name");
}

export function anyValue<Row, const P extends string, Value>(row: Row, path: PathTo<Row, P, Value>, value: Value) {
  is<Value | undefined>(get(row, path));
  set(row, path, value);
  // @ts-expect-error Not a `Value`.
  set(row, path, 5);
}

export function listed<Good extends "price" | "buyer.age", Bad extends "price" | "name">(good: Good, bad: Bad) {
  amount(order, good);
  // @ts-expect-error One path of the constraint leads to a string.
  amount(order, bad);
}

// Through a second wrapper
declare function plain<Row, const P extends string>(row: Row, path: Path<Row, P>): Get<Row, P>;
declare function label<Row, const P extends string>(row: Row, path: PathTo<Row, P, number | string>): void;
declare function title<Row, const P extends string>(row: Row, path: PathTo<Row, P, string>): void;
declare function put<Row, const P extends string>(row: Row, path: WritePath<Row, P>, value: WriteValue<Row, P>): void;

function second<Row, const P extends string>(row: Row, path: PathTo<Row, P, number>, anyPath: Path<Row, P>) {
  is<number | undefined>(plain(row, path));
  label(row, path);
  put(row, path, 5);
  // @ts-expect-error A string.
  put(row, path, "5");
  // @ts-expect-error A number is no string.
  title(row, path);
  // @ts-expect-error It may lead to anything.
  amount(row, anyPath);
  is<number | undefined>(amount(row, path));
  return amount(row, path);
}
expectTypeOf(second(order, "grade", "grade")).toEqualTypeOf<1 | 2>();

class Table<Row> {
  constructor(private rows: Row[]) {}
  sum<const P extends string>(path: PathTo<Row, P, number>): number {
    return this.rows.reduce((sum, row) => sum + (get(row, path) ?? 0), 0);
  }
  mean<const P extends string>(path: PathTo<Row, P, number>): number {
    return this.sum(path) / this.rows.length;
  }
}
new Table([order]).mean("lines[0].qty");
// @ts-expect-error A string.
new Table([order]).mean("name");

// With `WritePath`, the rules of a write hold too.
function reset<Row, const P extends string>(row: Row, path: PathTo<Row, P, number> & WritePath<Row, P>) {
  set(row, path, 0);
  // @ts-expect-error A string.
  set(row, path, "0");
}
reset(order, "price");
// @ts-expect-error A readonly leaf.
reset(order, "id");
// @ts-expect-error A string.
reset(order, "name");

// `PathsTo` of a type parameter promises the same.
export function fromList<Row>(row: Row, path: PathsTo<Row, string>, other: Order) {
  is<string | undefined>(get(row, path));
  is<string>(get(row, path, ""));
  is<string>(path);
  set(row, path, "x");
  title(row, path);
  // @ts-expect-error A parent may be missing.
  is<string>(get(row, path));
  // @ts-expect-error The path was listed for other data.
  is<string | undefined>(get(other, path));
  // @ts-expect-error A number.
  set(row, path, 5);
  // @ts-expect-error It leads to a string.
  amount(row, path);
}

export function copy<Row, P extends PathsTo<Row, string>>(row: Row, path: P, value: Get<Row, P>) {
  is<string | undefined>(value);
  set(row, path, value);
}
