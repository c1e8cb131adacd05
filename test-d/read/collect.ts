import { expectTypeOf } from "expect-type";
import { type Collected, collect, type Issue, type Reader } from "../../src/read.js";

const result = collect(JSON.parse("{}"), (r) => ({ name: r.string("name"), age: r.optional.int("age") }));
if (result.ok) expectTypeOf(result.value).toEqualTypeOf<{ name: string; age: number | undefined }>();
else expectTypeOf(result.issues).toEqualTypeOf<Issue[]>();

// @ts-expect-error there is no value until `ok` is tested
result.value;
// @ts-expect-error a typo in known data
collect({ name: "a" }, (r) => r.string("nmae"));

// A builder for unknown data serves known data too, and can be handed on.
expectTypeOf(collect({ id: 1 }, (r: Reader) => r.int("other"))).toEqualTypeOf<Collected<number>>();
export function parse<Value>(text: string, build: (reader: Reader) => Value): Collected<Value> {
  return collect(JSON.parse(text), build);
}
