// Prints the time and the heap growth of one function on data of a given size. Usage: growth <function> <rows>
import * as tree from "typath/tree";
import { median, sink } from "../measure.js";

const [name = "", size = ""] = process.argv.slice(2);

// Both a long array and a wide object, since either can hide a quadratic step.
function sample(version: number): { rows: object[]; byName: Record<string, unknown> } {
  const rows = Array.from({ length: Number(size) }, (_, id) => ({ id, tags: ["a", "b"], owner: { version } }));
  return { rows, byName: Object.fromEntries(rows.map(({ id }) => [`n${id}`, { id, version }])) };
}

const [before, after] = [sample(1), sample(2)];
const paths: string[] = before.rows.map((_, index) => `rows[${index}].owner`);
const using =
  <Input>(input: Input, work: (input: Input) => unknown) =>
  () =>
    work(input);

const prepare: Record<string, () => () => unknown> = {
  walk: () => () => tree.walk(before, { enter: ({ path }) => (sink.last = path) }),
  flatten: () => () => tree.flatten(before),
  unflatten: () => using(tree.flatten(before), tree.unflatten),
  pick: () => () => tree.pick(before, paths),
  omit: () => () => tree.omit(before, paths),
  merge: () => () => tree.merge(before, after),
  equals: () => using(sample(1), (same) => tree.equals(before, same)),
  diff: () => () => tree.diff(before, after),
  applyPatch: () => using(tree.toPatch(tree.diff(before, after)), (patch) => tree.applyPatch(before, patch)),
  mergePatch: () => () => tree.mergePatch(before, after),
  inferType: () => () => tree.inferType([before, after]),
  check: () => () => tree.check(before, after),
};

const work = prepare[name]?.() as () => unknown;
const rounds = Array.from({ length: 7 }, () => {
  sink.last = undefined;
  globalThis.gc?.();
  const [heap, start] = [process.memoryUsage().heapUsed, performance.now()];
  sink.last = work();
  return { ms: performance.now() - start, bytes: process.memoryUsage().heapUsed - heap };
});
console.log(
  JSON.stringify({ ms: median(rounds.map(({ ms }) => ms)), bytes: median(rounds.map(({ bytes }) => bytes)) }),
);
