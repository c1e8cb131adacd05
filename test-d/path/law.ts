// One case for each kind of fault that the generated cases of test/law have found.
import { expectTypeOf } from "expect-type";
import { get, getter, remove, set, setIn, update } from "../../src/index.js";

declare function some<Value>(): Value;
declare const key: string;
declare const index: number;

// A union of paths may hold arrays.
const pair = some<{ a: 1; b: { c: "x" | "y" } }>();
expectTypeOf(get(pair, some<["a"] | ["b", "c"]>())).toEqualTypeOf<1 | "x" | "y">();
expectTypeOf(get(pair, some<"a" | ["b", "c"]>())).toEqualTypeOf<1 | "x" | "y">();

// An updater may return a literal.
update(pair, "b.c", () => "y");

// Under a signature, the names that every object inherits are keys like any other.
expectTypeOf(get(some<Record<string, { x: 1 }>>(), "constructor.x")).toEqualTypeOf<1 | undefined>();

// A number variable names only keys that a number spells.
expectTypeOf(get(some<{ "007": 1; "1e2": 2; " ": 3; "-1": 4; 0: 5 }>(), [index])).toEqualTypeOf<4 | 5 | undefined>();
// @ts-expect-error: no number is spelt so
get(some<{ "007": 1 }>(), [index]);

// An index that may name several positions takes what fits them all.
set(some<[number | string, ...number[]]>(), "[-1]", 5);
set(some<[string, ...number[]]>(), "[1]", 5);
set(some<[number, number]>(), [index], 5);
// @ts-expect-error: the last element may be the string
set(some<[string, ...number[]]>(), "[-1]", 5);
// @ts-expect-error: the first element may be the string
set(some<[...number[], string]>(), "[0]", 5);
// @ts-expect-error: the index may be 0
set(some<[string, number]>(), [index], 5);

// A read of `length` adds a number to a string variable's result, but no write takes one.
// @ts-expect-error: the elements are strings
set(some<string[]>(), [key], 5);

// An optional position takes `undefined` just when an assignment would.
type OptionalTakes = { key: undefined } extends { key?: 0 } ? 2 | undefined : 2;
expectTypeOf<Parameters<typeof set<[1, 2?], "[1]">>[2]>().toEqualTypeOf<OptionalTakes>();

// A variable may be no key of a Map whose keys are listed.
set(some<Map<string, 1>>(), [key], 1);
remove(some<Map<"a" | "b", 1>>(), [key]);
// @ts-expect-error: it would add a third key
setIn(some<Map<"a" | "b", 1>>(), [key], 1);

// Nor need it fit a narrower signature.
set(some<Record<number, 1>>(), [`${index}`], 1);
set(some<Record<`data-${string}`, 1>>(), [`data-${key}`], 1);
set(some<Record<string & { brand: 1 }, 1>>(), [some<string & { brand: 1 }>()], 1);
// @ts-expect-error: it may not start with "data-"
set(some<Record<`data-${string}`, 1>>(), [key], 1);

// A readonly signature stays so beside a field that is not. TypeScript 5.4 does not let a type see that.
type Mixed = { count: number; readonly [key: `data-${string}`]: number };
type SeesIt =
  (<Probe>() => Probe extends Pick<Mixed, `data-${string}`> ? 1 : 0) extends <Probe>() => Probe extends {
    readonly [key: `data-${string}`]: number;
  }
    ? 1
    : 0
    ? true
    : false;
expectTypeOf<"data-x" extends Parameters<typeof set<Mixed, "data-x">>[1] ? false : true>().toEqualTypeOf<SeesIt>();
set(some<Mixed>(), "count", 1);

// A malformed path is one error, and none where the getter is used.
some<unknown[]>().map(
  getter(
    // @ts-expect-error: a stray bracket
    "a]",
  ),
);
