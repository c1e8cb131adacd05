import { rmSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { type Compiler, root } from "../../scripts/compilers.js";
import type { Family, Library } from "./case.js";
import { type Claim, compile, compiles, type Fault } from "./compile.js";
import { makeType } from "./make-type.js";
import { makeValue } from "./make-value.js";
import { prelude, printDeclaration, printType } from "./print.js";
import { Random } from "./random.js";
import { variables } from "./spell.js";

export interface LawOptions {
  families: Family[];
  /** At least this many are made. */
  cases: number;
  seed: number;
  compiler: Compiler;
  /** The run's own folder under .tmp/law. */
  name: string;
  /** The library's source folder; by default src. */
  source?: string;
  onBatch?(report: Report): void;
}

export interface Report {
  cases: number;
  /** How many cases had each label. */
  labels: Record<string, number>;
  faults: Fault[];
}

const LARGEST_BATCH = 2500;

/** Makes cases, runs them, and has the compiler check them in batches, with and without the strictest flags in turn. */
export async function runLaw(options: LawOptions): Promise<Report> {
  const { families, cases, compiler, source = `${root}src` } = options;
  if (families.length === 0) throw new Error("No family of cases was chosen");
  const libraries = new Map<string, Library>();
  for (const { entry } of families) libraries.set(entry, await import(pathToFileURL(`${source}/${entry}.ts`).href));
  const imports = [...libraries].map(
    ([entry, library]) =>
      `import { ${Object.keys(library).join(", ")} } from ${JSON.stringify(`${source}/${entry}.js`)};`,
  );
  for (const { entry, types } of families) {
    if (types) imports.push(`import type { ${types.join(", ")} } from ${JSON.stringify(`${source}/${entry}.js`)};`);
  }

  const random = new Random(options.seed);
  const report: Report = { cases: 0, labels: {}, faults: [] };

  function makeModule(strictest: boolean): Claim[] {
    const { type, declared } = makeType(random);
    const head = [...imports, ...prelude, variables, ...declared.map(printDeclaration)];
    head.push(...families.flatMap((family) => family.declarations ?? []));
    head.push(`type Data = ${printType(type)};`, "declare const data: Data;");
    const claims = [compiles(head.join("\n"), "the generator made a type that does not compile")];
    for (const { entry, count, make } of families) {
      const library = libraries.get(entry) as Library;
      for (let made = 0; made < count; made++) {
        const name = `result${report.cases++}`;
        const one = make({ random, type, data: makeValue(random, type), library, strictest, name });
        report.labels[one.label] = (report.labels[one.label] ?? 0) + 1;
        claims.push(...one.claims);
      }
    }
    return claims;
  }

  for (let batch = 0; report.cases < cases; batch++) {
    const strictest = batch % 2 === 1;
    const end = Math.min(cases, report.cases + Math.min(LARGEST_BATCH, cases / 2));
    const modules: Claim[][] = [];
    while (report.cases < end) modules.push(makeModule(strictest));
    const folder = `${root}.tmp/law/${options.name}/${batch}`;
    const faults = compile(modules, { compiler, strictest, folder });
    // The files of a batch with a fault stay, as its reproduction.
    if (faults.length === 0) rmSync(folder, { recursive: true });
    report.faults.push(...faults);
    options.onBatch?.(report);
  }
  return report;
}

/** Each kind of fault, with its count and its shortest examples. Empty when there is none. */
export function describeFaults(faults: Fault[], examples = 3): string {
  return [...new Set(faults.map((fault) => fault.kind))]
    .map((kind) => {
      const details = faults.filter((fault) => fault.kind === kind).map((fault) => fault.detail);
      const shortest = details.sort((one, other) => one.length - other.length).slice(0, examples);
      return [`${details.length} × ${kind}`, ...shortest.map((detail) => detail.replace(/^/gm, "    "))].join("\n\n");
    })
    .join("\n\n");
}
