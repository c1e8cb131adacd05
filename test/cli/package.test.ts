import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { packed } from "./support.js";

test.each(["index", "read", "query", "tree"])("the entry %s imports no file code, parser or Node module", (entry) => {
  const { metafile } = buildSync({
    entryPoints: [`src/${entry}.ts`],
    bundle: true,
    write: false,
    metafile: true,
    platform: "neutral",
    packages: "external",
  });
  const inputs = Object.entries(metafile.inputs);
  expect(inputs.filter(([file]) => /runtime\/(files|cli)\//.test(file))).toEqual([]);
  expect(
    inputs.flatMap(([, { imports }]) => imports.filter(({ external, path }) => external && !/^[.<]/.test(path))),
  ).toEqual([]);
});

describe.each([
  [
    "module",
    'import * as files from "typath/files"; import { createRequire } from "node:module"; const { cache } = createRequire(process.cwd());',
  ],
  ["commonjs", 'const files = require("typath/files"); const { cache } = require;'],
])("as a %s, a parser is loaded only when its format is used", (type, imports) => {
  test.each([
    ['parse("[1]", "json")', []],
    ['parse("[1,]", "json")', ["jsonc-parser"]],
    ['parse("a: 1", "yaml")', ["yaml"]],
    ['parse("a = 1", "toml")', ["smol-toml"]],
    ['locate("a = 1", "toml", "a")', ["smol-toml", "@decimalturn"]],
  ])("%s", (call, parsers) => {
    const script = `${imports} files.${call}; console.log(Object.keys(cache).join("\\n"))`;
    const loaded = execFileSync(process.execPath, [`--input-type=${type}`, "-e", script], {
      cwd: packed,
      encoding: "utf8",
    });
    expect([...new Set(loaded.match(/(?<=node_modules\/)[^/]+/g))]).toEqual(parsers);
  });
});
