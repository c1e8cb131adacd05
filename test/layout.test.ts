import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { root } from "../scripts/compilers.js";

const files = readdirSync(`${root}src`, { recursive: true, encoding: "utf8" }).filter((name) => /\/.*\.ts$/.test(name));
const textOf = (file: string) => readFileSync(`${root}src/${file}`, "utf8");
const partOf = (file: string) => /^\w+\/(\w+)\//.exec(file)?.[1] ?? "a loose file";

function importsOf(file: string): string[] {
  return ts
    .preProcessFile(textOf(file).replace(/\/\*\*.*?\*\//gs, ""))
    .importedFiles.map(({ fileName }) => (fileName.startsWith(".") ? posix.join(file, "..", fileName) : fileName));
}

const core = ["value", "path", "convert"];

test("every file but the entries is in the folder of a part", () => {
  expect(files.filter((file) => partOf(file) === "a loose file")).toEqual([]);
});

test.each([
  ["value", []],
  ["path", ["value"]],
  ["convert", ["value", "path"]],
  ["read", core],
  ["tree", [...core, "type-fest"]],
  ["query", [...core, "runtime/tree/equals.js", "runtime/tree/descend.js"]],
  ["files", [...core, "tree", "node", "yaml", "smol-toml", "jsonc-parser", "@decimalturn/toml-patch"]],
  ["cli", [...core, "tree", "query", "files", "node", "../package.json"]],
  [
    "editor",
    [
      "path",
      "query",
      "node",
      "../package.json",
      "vscode-jsonrpc/node",
      "typescript",
      "typescript-7/async",
      "typescript-7/ast",
    ],
  ],
])("%s imports only %j", (part, allowed) => {
  const imports = files.filter((file) => partOf(file) === part).flatMap(importsOf);
  const nameOf = (target: string) => (/\.c?js$/.test(target) ? partOf(target) : target.replace(/:.*/, ""));
  expect(imports.length).toBeGreaterThan(0);
  expect(
    imports.filter((target) => ![part, ...allowed].some((name) => name === target || name === nameOf(target))),
  ).toEqual([]);
});

test("src/types holds no code that runs, and imports none", () => {
  const emits = (file: string) =>
    ts.transpile(textOf(file), { module: ts.ModuleKind.ESNext, removeComments: true }).trim();
  const impure = (file: string) =>
    emits(file) !== "export {};" || importsOf(file).some((name) => name.startsWith("runtime/"));
  expect(files.filter((file) => file.startsWith("types/") && impure(file))).toEqual([]);
});
