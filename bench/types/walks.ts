// Seeded random walks through a type, as the compiler sees it.
import ts from "typescript";
import { root } from "../../scripts/compilers.js";

/** A type to read from: `source` declares or imports `Data`. */
export interface Schema {
  name: string;
  source: string;
  /** The schema to draw the paths from, when it is a part of this one. */
  pathsFrom?: Schema;
}

export const schemas: Schema[] = [
  {
    name: "GitHub pull_request",
    source: 'import type { PullRequestOpenedEvent as Data } from "@octokit/webhooks-types";',
  },
  { name: "Kubernetes Deployment", source: 'import type { Deployment as Data } from "kubernetes-types/apps/v1";' },
  { name: "ESTree Program", source: 'import type { Program as Data } from "estree";' },
];

/** A tree of 1,000 leaves for each unit of `scale`, every object of a type of its own. All scales get the same paths. */
export function grid(scale: number): Schema {
  const fields = (count: number, value: () => string): string =>
    `{ ${Array.from({ length: count }, (_, at) => `k${at}: ${value()}`).join("; ")} }`;
  return {
    name: `${(1000 * scale).toLocaleString("en")} leaves`,
    source: `type Data = ${fields(10 * scale, () => fields(10, () => fields(10, () => "string")))};`,
    ...(scale > 1 && { pathsFrom: grid(1) }),
  };
}

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ["lib.es2022.d.ts"],
  types: [],
};
const file = `${root}bench/types/probe.ts`;
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of one file that is not on disk. */
export function programOf(text: string): { program: ts.Program; source: ts.SourceFile } {
  const host = ts.createCompilerHost(options);
  const read = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    if (name === file) return ts.createSourceFile(name, text, version);
    if (!parsed.has(name)) parsed.set(name, read(name, version));
    return parsed.get(name);
  };
  const program = ts.createProgram([file], options, host);
  return { program, source: program.getSourceFile(file) as ts.SourceFile };
}

/** `count` distinct valid paths of up to 8 keys. Each walk aims at a random length and stops early at a leaf. */
export function walks(schema: Schema, count = 200): (string | number)[][] {
  const { program, source } = programOf(`${(schema.pathsFrom ?? schema).source}\nexport declare const data: Data;`);
  const checker = program.getTypeChecker();
  const [data] = checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);
  const children = (type: ts.Type): [string | number, ts.Type][] =>
    (type.isUnion() ? type.types : [type]).flatMap((member): [string | number, ts.Type][] => {
      if (checker.isArrayType(member)) return [[0, member.getNumberIndexType() as ts.Type]];
      const isObject = member.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection);
      if (!isObject || checker.isTupleType(member) || member.symbol?.name === "RegExp") return [];
      return member.getProperties().map((property) => [property.name, checker.getTypeOfSymbol(property)]);
    });

  let state = 1;
  const below = (bound: number): number => {
    state = (state * 48_271) % 2_147_483_647;
    return state % bound;
  };
  const found = new Map<string, (string | number)[]>();
  while (found.size < count) {
    const keys: (string | number)[] = [];
    let choices = children(checker.getTypeOfSymbol(data as ts.Symbol));
    for (const length = 1 + below(8); keys.length < length && choices.length > 0; ) {
      const [key, type] = choices[below(choices.length)] as [string | number, ts.Type];
      keys.push(key);
      choices = children(type);
    }
    found.set(keys.join("."), keys);
  }
  return [...found.values()];
}
