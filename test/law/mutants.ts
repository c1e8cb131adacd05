// Rules broken on purpose, each in a copy of src, to show that the law can fail.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { root } from "../../scripts/compilers.js";
import type { Family } from "./case.js";
import { listing } from "./listed.js";
import { narrowing } from "./narrowing.js";
import { pathsToValue } from "./path-to.js";
import { reads } from "./reads.js";
import { runLaw } from "./run.js";
import { manyWrites } from "./set-many.js";
import { wrappers } from "./wrappers.js";
import { writes } from "./writes.js";

export interface Mutant {
  name: string;
  /** Below src. */
  file: string;
  edit: [from: string, to: string];
  family: Family;
  /** The kind of fault that the law has to report. */
  caughtAs: string;
}

export const mutants: Mutant[] = [
  {
    name: "an array's element is always there",
    file: "types/value/element.ts",
    edit: ["? List[number] | Missing", "? List[number]"],
    family: reads,
    caughtAs: "a value is outside the inferred type",
  },
  {
    name: "a tuple's position may be missing",
    file: "types/value/element.ts",
    edit: ["? List[`${Position}`]", "? List[`${Position}`] | Missing"],
    family: reads,
    caughtAs: "the inferred type is wider than the model's",
  },
  {
    name: "any stays any",
    file: "types/value/shape.ts",
    edit: ["NoAny<Value> = unknown extends Value", "NoAny<Value> = 0 extends 1"],
    family: reads,
    caughtAs: "the inferred type is any",
  },
  {
    name: "a path may enter a primitive",
    file: "types/value/shape.ts",
    edit: ['? "leaf"', '? "open"'],
    family: reads,
    caughtAs: "a wrong path compiles",
  },
  {
    name: "the types keep a key's backslashes",
    file: "types/path/parse.ts",
    edit: ["? Unescape<Raw>", "? Raw"],
    family: reads,
    caughtAs: "a right path is refused",
  },
  {
    name: "the run time counts from one before the end",
    file: "runtime/path/step.ts",
    edit: [".length : key", ".length - 1 : key"],
    family: reads,
    caughtAs: "a read finds something else",
  },
  {
    name: "readonly is ignored",
    file: "types/path/obstacle.ts",
    edit: ['"the target is readonly"', "never"],
    family: writes,
    caughtAs: "a readonly leaf compiles in a write",
  },
  {
    name: "a required key can be removed",
    file: "types/path/obstacle.ts",
    edit: ['"the key is required"', "never"],
    family: writes,
    caughtAs: "the removal of a required key or a position compiles in a write",
  },
  {
    name: "only the top level is copied",
    file: "runtime/path/write.ts",
    edit: ["const copyBelow = copy ||", "const copyBelow ="],
    family: writes,
    caughtAs: "data changed that had to stay",
  },
  {
    name: "PathsTo lists every path",
    file: "types/path/goal.ts",
    edit: ['[Found] extends [Goal["fits"]]', "[Found] extends [unknown]"],
    family: listing,
    caughtAs: "PathsTo lists another type",
  },
  {
    name: "narrowed data bears no mark",
    file: "types/path/refine.ts",
    edit: [" & NarrowedFrom<Member | Lost>", ""],
    family: narrowing,
    caughtAs: "the false branch loses a member",
  },
  {
    name: "setMany takes its writes back first to last",
    file: "runtime/path/set-many.ts",
    edit: ["undos.reverse()", "undos"],
    family: manyWrites,
    caughtAs: "data changed that had to stay",
  },
  {
    name: "a write takes what a read gives",
    file: "types/path/generic-parent.ts",
    edit: ["Outcome<Taken<Data, P>, never>", 'Outcome<import("./get.js").Get<Data, P>, never>'],
    family: wrappers,
    caughtAs: "a wrong value compiles",
  },
  {
    name: "PathTo takes every path",
    file: "types/path/path-to.ts",
    edit: ["[Box<Value>, Value | undefined]", "[unknown, unknown]"],
    family: pathsToValue,
    caughtAs: "PathTo takes a path to another type",
  },
];

/** The text of the mutant's file with its rule broken. */
function mutate({ name, file, edit: [from, to] }: Mutant): string {
  const text = readFileSync(`${root}src/${file}`, "utf8");
  if (!text.includes(from)) throw new Error(`The mutant "${name}" needs a new edit: src/${file} has no ${from}`);
  return text.replaceAll(from, () => to);
}

/** How many faults of the expected kind the law finds in a copy of src with this rule broken. */
export async function timesCaught(mutant: Mutant, cases: number, seed: number): Promise<number> {
  const name = `mutant-${mutant.name.replace(/\W+/g, "-")}`;
  const source = `${root}.tmp/law/${name}/src`;
  rmSync(source, { recursive: true, force: true });
  cpSync(`${root}src`, source, { recursive: true });
  writeFileSync(`${source}/${mutant.file}`, mutate(mutant));
  const { faults } = await runLaw({ families: [mutant.family], cases, seed, compiler: "7", name, source });
  return faults.filter((fault) => fault.kind === mutant.caughtAs).length;
}
