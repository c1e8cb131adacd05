import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { bin, expectFault, packed, shellWith } from "./support.js";

const CAP = "export NODE_OPTIONS=--max-old-space-size=48;";
const TOO_LARGE = "needs more memory than the process has";
const times = (count: number, text: (n: number) => string): string =>
  Array.from({ length: count }, (_, n) => text(n)).join("");

const DOTTED = times(100_000, (n) => `k${n}.a.b.c.d = 1\n`);
const DIGITS = `a = [${"1,".repeat(100_000)}]\n`;
const DOCUMENTS = times(30_000, (n) => `---\nkind: Pod\nspec: {name: p${n}, replicas: 1}\n`);
// No estimate counts a YAML file's data: each document is small.
const LISTS = `---\n[${"{},".repeat(1000)}]\n`.repeat(1500);

test.each([
  ["set b 1 -i", "digits.toml", DIGITS],
  ["set spec.replicas 2 -i", "documents.yaml", DOCUMENTS],
  ["set '[*].n' 2 -i", "rows.json", `[${times(30_000, () => '{"n":1},')}{}]`],
  ["k1", "dotted.toml", DOTTED],
  ["-s length -o out.json", "lists.yaml", LISTS],
  ["-s length <", "lists.yaml", LISTS],
])("%s %s past the heap is a fault, and leaves the folder as it was", (command, name, content) => {
  const { run, at, read } = shellWith({ [name]: content });
  expectFault(run(`${CAP} typath ${command} ${name}`), TOO_LARGE);
  expect(readdirSync(at())).toEqual([name]);
  expect(read(name) === content).toBe(true);
});

test("a record past the heap is a fault after others have been written", () => {
  const log = `${'{"n":1}\n'.repeat(20_000)}{"n":1,"text":"${"x".repeat(30e6)}"}\n`;
  const { run, at } = shellWith({ "log.jsonl": log });
  expectFault(run(`${CAP} typath set n 2 log.jsonl > /dev/null`), TOO_LARGE);
  expectFault(run(`${CAP} typath set n 2 -i log.jsonl`), TOO_LARGE);
  expect(readdirSync(at())).toEqual(["log.jsonl"]);
});

test.each([
  "typath set x 2 a.yaml",
  "typath set x 2 < a.yaml",
  "cat a.yaml | typath set x 2",
  "typath set x 2 <(cat a.yaml)",
  "typath set x 2 a.yaml -o /dev/fd/7 7>&1",
  "typath set x 2 -i a.yaml && cat a.yaml",
])("a run that moves to a child process has the same result and notes: %s", (line) => {
  const padding = "# padding\n".repeat(20_000);
  const { status, stdout, stderr } = shellWith({ "a.yaml": `x: 1\n${padding}---\nm: 1\n` }).run(`${CAP} ${line}`);
  expect(stderr).toMatch(/^typath: x was created in document 2 [^\n]+\n$/);
  expect([status, stdout === `x: 2\n${padding}---\nm: 1\nx: 2\n`]).toEqual([0, true]);
});

test.each(["SIGINT", "SIGKILL"] as const)("after %s the child process changes nothing", async (signal) => {
  const announce = `if (process.env.TYPATH_HANDOVER) require("node:fs").writeSync(1, "started");`;
  const { at, read } = shellWith({ "a.yaml": DOCUMENTS, "announce.cjs": announce });
  const options = ["--max-old-space-size=1024", "--require", "./announce.cjs"];
  const parent = spawn(process.execPath, [...options, bin, "set", "kind", "1", "-i", "a.yaml"], { cwd: at() });
  // The child shares the parent's output, so this waits for both.
  const closed = once(parent, "close");
  await once(parent.stdout, "data");
  parent.kill(signal);
  expect(await closed).toEqual([null, signal]);
  expect(read("a.yaml") === DOCUMENTS).toBe(true);
  expect(readdirSync(at())).toEqual(["a.yaml", "announce.cjs"]);
});

test.each([
  ["parse(text, 'toml')", DOTTED, "limit"],
  ["parse(text, 'toml')", times(200_000, (n) => `[t${n}]\n`), "limit"],
  ["parse(text, 'toml')", times(100_000, (n) => `a.b.c.d.k${n} = 1.5\n`), "fits"],
  ["editText(text, 'toml', [{ op: 'add', path: '/b', value: 1 }])", DIGITS, "limit"],
])("the library weighs TOML before %s, case %#", (call, text, outcome) => {
  const script = `const text = fs.readFileSync("text", "utf8");
    try { require("${packed}/dist/files.cjs").${call}; console.log("fits") } catch ({ code }) { console.log(code) }`;
  const { run } = shellWith({ text, "script.cjs": `const fs = require("node:fs"); ${script}` });
  expect(run(`${CAP} node script.cjs`).stdout).toBe(`${outcome}\n`);
});
