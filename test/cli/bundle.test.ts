import { execFileSync, spawnSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { folderWith } from "../files/support.js";
import { packed } from "./support.js";

const IMPORTS = {
  import: 'import { editText, parse } from "typath/files";',
  require: 'const { editText, parse } = require("typath/files");',
};

const PROGRAM = `
  const patch = [{ op: "replace", path: "/a", value: 2 }];
  const texts = { json: '{"a":1,} // c', yaml: "a: 1 # c", toml: "a = 1 # c" };
  const format = process.argv[2];
  console.log(JSON.stringify([parse(texts[format], format), editText(texts[format], format, patch)]));
  console.log("require" in globalThis);`;

const EDITED = { json: '{"a":2,} // c', yaml: "a: 2 # c", toml: "a = 2 # c" };

describe.each([
  ["import", "esm", "main.mjs"],
  ["import", "cjs", "main.cjs"],
  ["require", "esm", "main.mjs"],
  ["require", "cjs", "main.cjs"],
] as const)("a program that takes typath/files by %s, bundled as %s", (how, format, name) => {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents: IMPORTS[how] + PROGRAM, resolveDir: packed },
    bundle: true,
    platform: "node",
    format,
    write: false,
    logLevel: "silent",
  });
  const code = outputFiles[0]?.text ?? "";
  // The bundler heads each module's body with a line that names its file. Here each one reports that it runs.
  const traced = code.replace(/^ {2}"[^"\n]*node_modules\/([^/]+)\/[^"\n]*"\(.*\) \{$/gm, '$& console.error("$1");');

  test("gets no warning", () => expect(warnings).toEqual([]));

  test.each(Object.entries(EDITED))("reads and edits %s with no node_modules beside it", (language, edited) => {
    const output = execFileSync(process.execPath, [folderWith({ [name]: code })(name), language], { encoding: "utf8" });
    expect(output).toBe(`${JSON.stringify([{ a: 1 }, edited])}\nfalse\n`);
  });

  test.each([
    ["json", ["jsonc-parser"]],
    ["yaml", ["yaml"]],
    ["toml", ["smol-toml", "@decimalturn"]],
  ])("runs no other parser for %s", (language, parsers) => {
    const { stderr } = spawnSync(process.execPath, [folderWith({ [name]: traced })(name), language]);
    expect([...new Set(String(stderr).trim().split("\n"))]).toEqual(parsers);
  });
});
