// Prints one engine's nanoseconds for one query. Usage: speed.ts <engine> <query>
import assert from "node:assert/strict";
import { time } from "../measure.js";
import { byHand, payloads } from "./cases.js";

type Prepare = (text: string) => (data: never) => unknown[];

// Each engine runs the fastest way it has: parsed beforehand, where it can be.
const engines: Record<string, () => Promise<Prepare>> = {
  typath: async () => {
    const { query } = await import("typath/query");
    return (text) => (data) => query(data as unknown, text);
  },
  "json-p3": async () => {
    const { compile } = await import("json-p3");
    return (text) => {
      const compiled = compile(text);
      return (data) => compiled.query(data).values();
    };
  },
  "jsonpath-rfc9535": async () => {
    const { query } = await import("jsonpath-rfc9535");
    return (text) => (data) => query(data, text);
  },
  "jsonpath-plus": async () => {
    const { JSONPath } = await import("jsonpath-plus");
    return (path) => (json) => JSONPath({ path, json });
  },
  "by hand": async () => (text) => byHand[text] as (data: never) => unknown[],
};

const [engine, text] = process.argv.slice(2) as [string, string];
const search = (await (engines[engine] as () => Promise<Prepare>)())(text);
const data = payloads(1) as never;
assert.deepEqual(search(data).toSorted(), byHand[text]?.(data).toSorted());
console.log(time(() => search(data)));
