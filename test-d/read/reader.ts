import { type } from "arktype";
import { expectTypeOf } from "expect-type";
import * as v from "valibot";
import { z } from "zod";
import { type Kind, read } from "../../src/read.js";

declare const payload: unknown;
const r = read(payload);

// Each read has its type.
expectTypeOf(r.string("user.name")).toEqualTypeOf<string>();
expectTypeOf(r.number(["a", 0])).toEqualTypeOf<number>();
expectTypeOf(r.int()).toEqualTypeOf<number>();
expectTypeOf(r.bigint("a")).toEqualTypeOf<bigint>();
expectTypeOf(r.boolean("a")).toEqualTypeOf<boolean>();
expectTypeOf(r.date("a")).toEqualTypeOf<Date>();
expectTypeOf(r.keys("a")).toEqualTypeOf<string[]>();
expectTypeOf(r.has("a")).toEqualTypeOf<boolean>();
expectTypeOf(r.kind()).toEqualTypeOf<Kind>();
expectTypeOf(r.value("a")).toBeUnknown();
expectTypeOf(read(JSON.parse("1")).value()).toBeUnknown();
expectTypeOf(read(JSON.parse("1")).list((item) => item.value("a"))).toEqualTypeOf<unknown[]>();
expectTypeOf(r.oneOf("level", ["debug", "info"])).toEqualTypeOf<"debug" | "info">();
expectTypeOf(r.oneOf([1, true, null])).toEqualTypeOf<1 | true | null>();
expectTypeOf(r.list("users", (user, index) => [user.string("name"), index] as const)).toEqualTypeOf<
  (readonly [string, number])[]
>();
expectTypeOf(r.record((limit) => limit.list((item) => item.int()))).toEqualTypeOf<Record<string, number[]>>();

// optional and try add undefined, here and further down, but not to a list's items.
expectTypeOf(r.coerce.int("a")).toEqualTypeOf<number>();
expectTypeOf(r.optional.date("a")).toEqualTypeOf<Date | undefined>();
expectTypeOf(r.try.coerce.int("a")).toEqualTypeOf<number | undefined>();
expectTypeOf(r.coerce.optional.oneOf("a", ["x"])).toEqualTypeOf<"x" | undefined>();
expectTypeOf(r.optional.at("a").json("b").string()).toEqualTypeOf<string | undefined>();
expectTypeOf(r.try.list("a", (item) => item.int())).toEqualTypeOf<number[] | undefined>();

// A fallback takes undefined's place, and shows only where it is of another type.
declare const maybe: number | undefined;
expectTypeOf(r.try.int("a", 3)).toEqualTypeOf<number>();
expectTypeOf(r.boolean("a", false)).toEqualTypeOf<boolean>();
expectTypeOf(r.string("a", null)).toEqualTypeOf<string | null>();
expectTypeOf(r.int("a", maybe)).toEqualTypeOf<number | undefined>();

expectTypeOf(r.keys("a", [])).toEqualTypeOf<string[]>();
expectTypeOf(r.optional.oneOf("a", ["x", "y"], "x")).toEqualTypeOf<"x" | "y">();
expectTypeOf(r.oneOf("a", ["x"], "none")).toEqualTypeOf<"x" | "none">();
expectTypeOf(r.list("a", (item) => item.int(), [])).toEqualTypeOf<number[]>();
const levels = r.list("a", (item) => item.oneOf(["x", "y"]), ["x"]);
expectTypeOf(levels).toEqualTypeOf<("x" | "y")[]>();
expectTypeOf(r.list("a", (item) => item.int(), null)).toEqualTypeOf<number[] | null>();
expectTypeOf(r.record("a", (item) => item.int(), {})).toEqualTypeOf<Record<string, number>>();
expectTypeOf(r.as("a", z.enum(["x", "y"]), "x")).toEqualTypeOf<"x" | "y">();
expectTypeOf(r.as("a", z.object({ ids: z.int().array() }), { ids: [] })).toEqualTypeOf<{ ids: number[] }>();
expectTypeOf(r.record("a", (item) => item.keys(), { x: ["y"] })).toEqualTypeOf<Record<string, string[]>>();
expectTypeOf(r.list("a", (item) => ({ ids: item.keys() }), [{ ids: [] }])).toEqualTypeOf<{ ids: string[] }[]>();
expectTypeOf(r.as("a", z.string(), payload)).toBeUnknown();

// A schema gives its output, not its input.
expectTypeOf(r.as("a", z.string().transform(Number))).toEqualTypeOf<number>();
expectTypeOf(r.as(z.object({ id: z.int() }))).toEqualTypeOf<{ id: number }>();
expectTypeOf(r.as("a", z.string().optional())).toEqualTypeOf<string | undefined>();
expectTypeOf(r.as("a", v.pipe(v.string(), v.transform(Number)))).toEqualTypeOf<number>();
expectTypeOf(r.as("a", type("string.numeric.parse"))).toEqualTypeOf<number>();
expectTypeOf(r.try.as("a", type({ id: "number" }))).toEqualTypeOf<{ id: number } | undefined>();
expectTypeOf(r.as("a", (value): value is URL => value instanceof URL)).toEqualTypeOf<URL>();
expectTypeOf(r.as("a", (value) => typeof value === "string")).toEqualTypeOf<string>();

// @ts-expect-error a test that is no guard proves no type
r.as("a", (value) => Boolean(value));
// @ts-expect-error malformed, whatever the data
r.string("a..b");
// @ts-expect-error the callback is missing
r.list("a");
// @ts-expect-error the options are missing
r.oneOf("a");
// @ts-expect-error the schema is missing
r.as("a");
// @ts-expect-error the result's type cannot be had by asking for it
export const forced: number = r.string("a", "b");
