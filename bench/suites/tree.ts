import { inProcess, printTable } from "../measure.js";

const peers = {
  diff: ["typath", "microdiff", "fast-json-patch"],
  merge: ["typath", "lodash", "es-toolkit"],
  equals: ["typath", "lodash"],
};
const functions = "walk flatten unflatten pick omit merge equals diff applyPatch mergePatch inferType check".split(" ");

/** `typath/tree` against its peers, and how each function grows with the data. */
export function run(): void {
  const script = (name: string): URL => new URL(`../tree/${name}.ts`, import.meta.url);
  printTable(
    "Whole structures: every webhook payload against a copy (for diff and merge, with one field changed)",
    ["Job", "Library", "ms"],
    Object.entries(peers).flatMap(([job, libraries]) =>
      libraries.map((library) => [job, library, (inProcess(script("peers"), job, library) / 1e6).toFixed(2)]),
    ),
  );
  printTable(
    "Whole structures: ten times the data",
    [
      "Function",
      "5,000 rows, ms",
      "50,000 rows, ms",
      "5,000 rows, heap growth in MB",
      "50,000 rows, heap growth in MB",
    ],
    functions.map((name) => {
      const runs = ["5000", "50000"].map((rows) =>
        inProcess<{ ms: number; bytes: number }>(script("growth"), name, rows),
      );
      return [name, ...runs.map(({ ms }) => ms.toFixed(1)), ...runs.map(({ bytes }) => (bytes / 1e6).toFixed(1))];
    }),
  );
}
