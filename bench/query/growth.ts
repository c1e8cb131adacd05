// Prints the nanoseconds and allocated bytes of each call, on some copies of the payloads. Usage: growth.ts <copies>
import { GCProfiler, getHeapStatistics } from "node:v8";
import { query, queryEntries } from "typath/query";
import { sink, time } from "../measure.js";
import { byHand, payloads } from "./cases.js";

/** The bytes that a call of `work` allocates: the heap's growth, and what was collected meanwhile. */
function allocated(work: () => unknown): number {
  const calls = 20;
  const profiler = new GCProfiler();
  profiler.start();
  let bytes = -getHeapStatistics().used_heap_size;
  for (let call = 0; call < calls; call++) sink.last = work();
  bytes += getHeapStatistics().used_heap_size;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes / calls;
}

const data = payloads(Number(process.argv[2]));
const calls: [name: string, work: () => unknown][] = [
  // The search by hand shows how much of the growth is the data outgrowing the processor's caches.
  ...Object.entries(byHand).flatMap(([text, search]): [string, () => unknown][] => [
    [`\`${text}\``, () => query(data, text)],
    ["the same by hand", () => search(data)],
  ]),
  ["`$..login`, with paths", () => queryEntries(data as unknown, "$..login")],
];
console.log(JSON.stringify(calls.map(([name, work]) => ({ name, time: time(work), bytes: allocated(work) }))));
