// Tries the law on generated cases. Usage: law [--cases 100000] [--seed 2] [--compiler 7] [--examples 3] [family …]
import { parseArgs } from "node:util";
import { families } from "../test/law/families.js";
import { describeFaults, runLaw } from "../test/law/run.js";
import { type Compiler, compilers } from "./compilers.js";

const { values, positionals } = parseArgs({
  options: {
    cases: { type: "string", default: "100000" },
    seed: { type: "string", default: "2" },
    compiler: { type: "string", default: "7" },
    examples: { type: "string", default: "3" },
  },
  allowPositionals: true,
});

function count(flag: "cases" | "seed" | "examples"): number {
  if (!/^[1-9]\d*$/.test(values[flag])) throw new Error(`--${flag} takes a positive whole number`);
  return Number(values[flag]);
}

function choose<Item>(table: Record<string, Item>, name: string): Item {
  if (!Object.hasOwn(table, name)) throw new Error(`"${name}" is not one of ${Object.keys(table).join(", ")}`);
  return table[name] as Item;
}

choose(compilers, values.compiler);
const { cases, labels, faults } = await runLaw({
  families: positionals.length > 0 ? positionals.map((name) => choose(families, name)) : Object.values(families),
  cases: count("cases"),
  seed: count("seed"),
  compiler: values.compiler as Compiler,
  name: `seed-${values.seed}`,
  onBatch: (report) => console.error(`${report.cases} cases, ${report.faults.length} faults`),
});
for (const label of Object.keys(labels).sort()) console.log(`${String(labels[label]).padStart(7)} ${label}`);
console.log(`\n${describeFaults(faults, count("examples"))}\n${cases} cases, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
