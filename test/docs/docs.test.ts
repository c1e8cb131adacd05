// Compiles and runs every code block against the built package.
import { spawnSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { root } from "../../scripts/compilers.js";
import { type Block, pages } from "./blocks.js";
import { compile, runnable } from "./claims.js";

// Inside the project, where "typath" names the built package and the dev dependencies resolve.
mkdirSync(`${root}.tmp`, { recursive: true });
const scratch = mkdtempSync(`${root}.tmp/docs-`);
afterAll(() => rmSync(scratch, { recursive: true }));
writeFileSync(`${scratch}/typath`, `#!/bin/sh\nexec "${process.execPath}" "${root}dist/cli.js" "$@"\n`);
chmodSync(`${scratch}/typath`, 0o755);

const moduleOf = (page: string, block: Block) => `${scratch}/${page.replaceAll("/", "-")}-${block.line}.mts`;
const isModule = (block: Block) => block.language === "ts" && !block.file;
// Such a block uses what an earlier block of its page wrote, so it is compiled in the page's folder, in its turn.
const importsFile = (block: Block) => block.code.includes('from "./');
let faults: Map<string, string[]> | undefined;

function run(command: string, cwd: string) {
  const env = { ...process.env, PATH: scratch + delimiter + process.env.PATH, NO_COLOR: "1" };
  return spawnSync("sh", ["-c", `{ ${command}\n} 2>&1`], { cwd, env, encoding: "utf8", input: "", timeout: 120_000 });
}

function runModule(code: string, file: string, cwd: string, flags = "") {
  writeFileSync(file, runnable(code));
  return run(`"${process.execPath}" ${flags} "${file}"`, cwd);
}

describe.each(pages)("$name", ({ name, text, blocks }) => {
  const folder = `${scratch}/${name.replaceAll("/", "-")}`;
  mkdirSync(folder);

  test("has no block that is passed over", () => expect(text.match(/```/g) ?? []).toHaveLength(2 * blocks.length));

  test.each(blocks)("line $line", (block) => {
    if (block.file) {
      mkdirSync(dirname(join(folder, block.file)), { recursive: true });
      writeFileSync(join(folder, block.file), block.code);
      expect(blocks.some((later) => later.line > block.line && later.code.includes(block.file as string))).toBe(true);
    } else if (isModule(block) && importsFile(block)) {
      const file = `${folder}/line-${block.line}.mts`;
      expect(compile(new Map([[file, block.code]])).get(file)).toEqual([]);
      const { status, stdout } = runModule(block.code, `${file}.mjs`, folder, "--import tsx");
      expect(status, stdout).toBe(0);
    } else if (isModule(block)) {
      faults ??= compile(
        new Map(
          pages.flatMap((page) => page.blocks.filter(isModule).map((each) => [moduleOf(page.name, each), each.code])),
        ),
      );
      expect(faults.get(moduleOf(name, block))).toEqual([]);
      const { status, stdout } = runModule(block.code, `${moduleOf(name, block)}.mjs`, folder);
      expect(status, stdout).toBe(0);
    } else {
      expect(block.language).toBe("console");
      const commands = block.code.match(/^\$ .*/gm) ?? [];
      expect(commands.map((line) => `${line}\n${run(line.slice(2), folder).stdout}`).join("")).toBe(block.code);
    }
  });
});

test("a false claim fails", () => {
  const wrong = ["const a = 1; // type: number", "const a = 1; // compile error: no", "const a: string = 1;"];
  const found = compile(new Map(wrong.map((code, at) => [`${scratch}/wrong-${at}.mts`, code])));
  expect([...found.values()].map((each) => each.length)).toEqual([1, 1, 1]);
  for (const code of ["const a = 1; // => 2", "String(1); // throws: no", "if (!1) {\nconst a = 1; // => 1\n}"]) {
    expect(runModule(code, `${scratch}/wrong.mjs`, scratch).status).toBe(1);
  }
});

test.each(pages.filter(({ name }) => name.endsWith(".md")))(
  "the links and commands in $name exist",
  ({ name, text }) => {
    const links = [...text.replace(/```.*?```|`.*?`/gs, "").matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      (match) => match[1] as string,
    );
    expect(links.filter((link) => !existsSync(join(root, dirname(name), link)))).toEqual([]);
    const { scripts } = JSON.parse(readFileSync(`${root}package.json`, "utf8"));
    expect([...text.matchAll(/npm run ([\w:]+)/g)].filter(([, script]) => !(`${script}` in scripts))).toEqual([]);
  },
);
