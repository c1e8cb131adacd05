import { decode, encode } from "@msgpack/msgpack";
import { expectTypeOf } from "expect-type";
import { z } from "zod";
import { editText, load, loadAll, loadSync, locate, parse, save, stringify } from "../../src/files.js";

const schema = z.object({ port: z.number() });
const binary = { parse: decode, stringify: encode };

expectTypeOf(parse("1", "json")).toEqualTypeOf<unknown>();
expectTypeOf(parse(new Uint8Array(), binary)).toEqualTypeOf<unknown>();
expectTypeOf(await load("a.json")).toEqualTypeOf<unknown>();
expectTypeOf(await load(new URL("file:///a.json"), { schema })).toEqualTypeOf<{ port: number }>();
expectTypeOf(await load(new Response(""), { format: binary, schema })).toEqualTypeOf<{ port: number }>();
expectTypeOf(await load(process.stdin, { format: "yaml" })).toEqualTypeOf<unknown>();
expectTypeOf(loadSync("a.json")).toEqualTypeOf<unknown>();
expectTypeOf(loadSync("a.json", { schema })).toEqualTypeOf<{ port: number }>();
for await (const record of loadAll(new Blob([]).stream())) expectTypeOf(record).toEqualTypeOf<unknown>();
for await (const record of loadAll("a.jsonl", { schema })) expectTypeOf(record).toEqualTypeOf<{ port: number }>();

expectTypeOf(stringify({}, "toml")).toEqualTypeOf<string>();
expectTypeOf(stringify({}, binary)).toExtend<Uint8Array>();
expectTypeOf(
  stringify({}, { parse: (text) => JSON.parse(text), stringify: (value) => JSON.stringify(value) }),
).toEqualTypeOf<string>();
expectTypeOf(save("a.bin", {}, { format: binary })).toEqualTypeOf<Promise<void>>();
expectTypeOf(locate("", "yaml", ["a", 0])).toEqualTypeOf<{ line: number; column: number }>();
expectTypeOf(editText("", "yaml", [{ op: "remove", path: "/a" }])).toEqualTypeOf<string>();

const either = Math.random() < 0.5 ? binary : { parse: (text: string) => text.split(","), stringify: String };
expectTypeOf(loadSync("a.bin", { format: either, schema })).toEqualTypeOf<{ port: number }>();
expectTypeOf(parse("", either)).toEqualTypeOf<unknown>();
await save("a.bin", {}, { format: either });
loadSync("a.csv", { format: { parse: (text) => expectTypeOf(text).toEqualTypeOf<string>(), stringify: String } });

// @ts-expect-error only a schema gives the result a type
export const unchecked: { port: number } = loadSync("a.json");
// @ts-expect-error a type argument is no schema either
loadSync<{ port: number }>("a.json");
// @ts-expect-error no built-in format has this name
parse("", "xml");
// @ts-expect-error a stream cannot be read without waiting
loadSync(process.stdin);
// @ts-expect-error a format of the caller's has no outline
editText("", binary, []);
