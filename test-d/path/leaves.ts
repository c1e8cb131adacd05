import type { Program } from "estree";
import { expectTypeOf } from "expect-type";
import { type Get, get, type Leaves, type Paths, set } from "../../src/index.js";

declare function some<Value>(): Value;

declare class Money {
  private brand: true;
  cents: number;
  format(): string;
}

interface Order {
  id: number;
  note?: string | null;
  buyer: { name: string; address?: { city: string } | null };
  items: { price: Money }[];
  placed: Date;
  flags: Set<string>;
  onChange?: () => void;
}

type Shallow = "id" | "note" | "placed" | "flags";
expectTypeOf<Leaves<Order>>().toEqualTypeOf<
  Shallow | "buyer.name" | "buyer.address.city" | `items[${number}].price.cents`
>();
some<Leaves<Order>>() satisfies Paths<Order>;

// An object at the limit is still no leaf.
expectTypeOf<Leaves<Order, 0>>().toBeNever();
expectTypeOf<Leaves<Order, 1>>().toEqualTypeOf<Shallow>();
expectTypeOf<Leaves<Order, 2>>().toEqualTypeOf<Shallow | "buyer.name">();

// `Stop` makes leaves of further types, but not of the data itself.
expectTypeOf<Leaves<Order, 5, Money | { city: string }>>().toEqualTypeOf<
  Shallow | "buyer.name" | "buyer.address" | `items[${number}].price`
>();
expectTypeOf<Leaves<Order, 2, readonly unknown[]>>().toEqualTypeOf<Shallow | "buyer.name" | "items">();
expectTypeOf<Leaves<Order, 1, () => void>>().toEqualTypeOf<Shallow | "onChange">();
type Chain = { next?: Chain; end: 1 };
expectTypeOf<Leaves<Chain, 5, Chain>>().toEqualTypeOf<"next" | "end">();
expectTypeOf<Leaves<Chain, 3>>().toEqualTypeOf<"end" | "next.end" | "next.next.end">();

// A union's path is listed where it can end at a leaf.
expectTypeOf<Leaves<{ to: string | { id: 1 } }>>().toEqualTypeOf<"to" | "to.id">();
expectTypeOf<Leaves<{ a: { x: 1 } } | { b: 1 } | null>>().toEqualTypeOf<"a.x" | "b">();
expectTypeOf<Leaves<{ text: string | (() => string); gone: null; make: typeof Money }>>().toEqualTypeOf<
  "text" | "gone"
>();
expectTypeOf<Leaves<{ id: string & { brand: 1 }; big: bigint; on: boolean }>>().toEqualTypeOf<"id" | "big" | "on">();

// Collections, and keys that need quotes.
expectTypeOf<Leaves<string[][]>>().toEqualTypeOf<`[${number}][${number}]`>();
expectTypeOf<Leaves<readonly [1, { a: 1 }?]>>().toEqualTypeOf<"[0]" | "[1].a">();
expectTypeOf<Leaves<[{ quiet: boolean }?, ...number[]]>>().toEqualTypeOf<"[0].quiet" | `[${number}]`>();
expectTypeOf<Leaves<[number, ...{ a: 1 }[]]>>().toEqualTypeOf<"[0]" | `[${number}].a`>();
expectTypeOf<Leaves<Map<"a", { b: 1 }>>>().toEqualTypeOf<"a.b">();
expectTypeOf<Leaves<{ "x.y": { z: 1 } }>>().toEqualTypeOf<"['x.y'].z">();
"pools.main.size" satisfies Leaves<{ pools: Record<string, { size: number }> }>;
// @ts-expect-error: an object
"pools.main" satisfies Leaves<{ pools: Record<string, { size: number }> }>;

// What has no known shape is a leaf.
expectTypeOf<Leaves<{ a: unknown; b: any; c: object; d: unknown[] }>>().toEqualTypeOf<
  "a" | "b" | "c" | `d[${number}]`
>();
expectTypeOf<Leaves<{ a: Record<never, 1> | { "x.y": 1 } }>>().toEqualTypeOf<"a">();
expectTypeOf<Leaves<unknown>>().toEqualTypeOf<string>();
expectTypeOf<Leaves<any>>().toEqualTypeOf<string>();
expectTypeOf<Leaves<never>>().toBeNever();
expectTypeOf<Leaves<string | Date>>().toBeNever();

// `get` and `set` take the union.
type Texts = { cart: { title: string; empty: string } };
expectTypeOf(get(some<Texts>(), some<Leaves<Texts>>())).toEqualTypeOf<string>();
set(some<Texts>(), some<Leaves<Texts>>(), "x");
"body[0].loc.start.line" satisfies Leaves<Program>;
get(some<Program>(), some<Leaves<Program>>());

function cell<Row, P extends Leaves<Row>>(row: Row, path: P): Get<Row, P> {
  return get(row, path);
}
expectTypeOf(cell(some<Order>(), "buyer.name")).toEqualTypeOf<string>();
// @ts-expect-error: an object
cell(some<Order>(), "buyer");

export function constrained<Row extends { owner: { id: string } }>(row: Row, paths: Leaves<Row>[]) {
  paths.push("owner.id");
  // @ts-expect-error: an object
  paths.push("owner");
  return paths.map((path) => get(row, path));
}
