// Prints one engine's nanoseconds for each query. Usage: speed.ts <engine>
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

const prepare = await (engines[process.argv[2] as string] as () => Promise<Prepare>)();
const data = payloads(1) as never;
// All queries run before any is timed, as in a program that has more than one.
const searches = Object.entries(byHand).map(([text, expected]) => {
  const search = prepare(text);
  assert.deepEqual(search(data).toSorted(), expected(data).toSorted(), text);
  return search;
});
console.log(JSON.stringify(searches.map((search) => time(() => search(data)))));
