import { inProcess, median, printTable } from "../measure.js";
import { spellings } from "../path/loop.js";
import { libraries, works } from "../path/read.js";
import { ways } from "../path/write.js";

const script = (name: string): URL => new URL(`../path/${name}.ts`, import.meta.url);
const ofThree = (name: string, ...args: string[]): number =>
  median([1, 2, 3].map(() => inProcess(script(name), ...args)));

export function run(): void {
  printTable(
    "Reads, ns each",
    ["", ...Object.keys(works)],
    Object.keys(libraries).map((library) => [
      library,
      ...Object.keys(works).map((work) => ofThree("read", library, work)),
    ]),
  );
  printTable(
    "Reads by a path that is built in a loop, ns each",
    ["", ...Object.keys(spellings)],
    Object.keys(libraries)
      .filter((library) => !library.startsWith("keys"))
      .map((library) => [
        library,
        ...Object.keys(spellings).map((spelling) => ofThree("loop", library, spelling) || "–"),
      ]),
  );
  printTable(
    "Writes three keys deep, ns each",
    ["", "ns"],
    Object.keys(ways).map((way) => [way, ofThree("write", way)]),
  );
  printTable(
    "Heap growth over distinct paths, kB",
    ["250,000", "500,000", "750,000", "1,000,000"],
    [inProcess<number[]>(script("heap"))],
  );
}
