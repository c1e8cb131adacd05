// What is exported stays for good, so the list in exports.json changes only on purpose.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { root } from "../scripts/compilers.js";

const json = (file: string) => JSON.parse(readFileSync(root + file, "utf8"));
const listed: Record<string, { values: string[]; types: string[] }> = json("test/exports.json");
const { exports } = json("package.json");
const declarationsOf = (entry: string) => root + exports[entry.replace("typath", ".")].import.types.slice(2);
const program = ts.createProgram(Object.keys(listed).map(declarationsOf), {
  module: ts.ModuleKind.NodeNext,
  types: [],
});
const checker = program.getTypeChecker();

test("every entry is listed", () => {
  expect(Object.keys(exports)).toEqual([
    ...Object.keys(listed).map((entry) => entry.replace("typath", ".")),
    "./package.json",
  ]);
});

describe.each(Object.entries(listed))("%s", (entry, { values, types }) => {
  const source = program.getSourceFile(declarationsOf(entry)) as ts.SourceFile;
  const symbols = checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);

  test("exports what is listed", async () => {
    expect(Object.keys(await import(entry)).sort()).toEqual(values);
    expect(Object.keys(createRequire(import.meta.url)(entry)).sort()).toEqual(values);
    expect(symbols.map(({ name }) => name).sort()).toEqual([...values, ...types].sort());
  });

  test("shows an example for each export on hover", () => {
    const hasExample = (symbol: ts.Symbol) =>
      checker
        .getAliasedSymbol(symbol)
        .getJsDocTags()
        .some(({ name }) => name === "example");
    expect(symbols.filter((symbol) => !hasExample(symbol)).map(({ name }) => name)).toEqual([]);
  });
});
