// Prints the nanoseconds that one way of reading takes for one string of a webhook payload. Usage: speed.ts <way>
import assert from "node:assert/strict";
import { get } from "typath";
import { read } from "typath/read";
import { time, webhookEvents } from "../measure.js";
import { paths } from "./cases.js";

type Way = (data: unknown, path: string) => unknown;

/** A schema for only the path, built beforehand: what one writes to check a field with a schema library. */
function bySchema<Schema>(
  leaf: Schema,
  wrap: (shape: Record<string, Schema>) => Schema,
  parse: (schema: Schema, data: unknown) => unknown,
): Way {
  const nest = (path: string) => path.split(".").reduceRight((inner, key) => wrap({ [key]: inner }), leaf);
  const schemas = new Map(paths.map((path) => [path, nest(path)]));
  return (data, path) => get(parse(schemas.get(path) as Schema, data), path);
}

const ways: Record<string, () => Promise<Way>> = {
  get: async () => (data, path) => get(data, path),
  read: async () => (data, path) => read(data).string(path),
  zod: async () => {
    const { z } = await import("zod");
    return bySchema<import("zod").ZodType>(z.string(), z.object, (schema, data) => schema.parse(data));
  },
  valibot: async () => {
    const v = await import("valibot");
    return bySchema<import("valibot").GenericSchema>(v.string(), v.object, v.parse);
  },
};

const way = await (ways[process.argv[2] as string] as () => Promise<Way>)();
const payloads = webhookEvents()
  .flatMap((event) => event.examples)
  .filter((payload) => paths.every((path) => typeof get(payload, path) === "string"));

// A program reads more than strings, which spoils the engine's guesses about the code that the reads share.
for (let round = 0; round < 50; round++) {
  for (const payload of payloads) {
    const r = read(payload);
    assert.ok([r.int("sender.id"), r.optional.date("none"), r.try.boolean("sender"), r.keys("sender")].some(Boolean));
    for (const path of paths) assert.equal(way(payload, path), get(payload, path));
  }
}

const pass = (path: string) => () => payloads.reduce((length, data) => length + (way(data, path) as string).length, 0);
console.log(JSON.stringify(paths.map((path) => time(pass(path)) / payloads.length)));
