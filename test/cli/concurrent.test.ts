import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { bin, shellWith } from "./support.js";

/** Holds a run at its first call of a function of `node:fs`, until the file `go` appears. */
const holdAt = (call: string): string => `const fs = require("node:fs"), real = fs.${call};
  fs.${call} = (...args) => {
    fs.${call} = real;
    fs.writeFileSync("held", "");
    while (!fs.existsSync("go")) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    return real(...args);
  };`;

/** Starts an edit of data/a.json, and returns once it is held. */
async function heldEdit(call: string, content: string, ...args: string[]) {
  const shell = shellWith({ "hold.cjs": holdAt(call), "a.json": content });
  shell.run("mkdir data && mv a.json data");
  const child = spawn(process.execPath, ["--require", "./hold.cjs", bin, ...args, "-i", "data/a.json"], {
    cwd: shell.at(),
  });
  onTestFinished(() => void child.kill("SIGKILL"));
  const exit = once(child, "exit");
  while (child.exitCode === null && !existsSync(shell.at("held"))) await setTimeout(5);
  const resume = (): Promise<unknown[]> => {
    writeFileSync(shell.at("go"), "");
    return exit;
  };
  return { ...shell, child, exit, resume, data: () => JSON.parse(shell.read("data/a.json")) };
}

test("of many runs at once, through a symlink too, each has its edit in the file", () => {
  const { run, at, read } = shellWith({ "a.json": '{"list": []}' });
  const start = "for n in {1..6}; do for file in a b; do (typath append list $n -i $file.json; echo $?) & done; done";
  expect(run(`ln -s a.json b.json; ${start}; wait`)).toEqual({ status: 0, stdout: "0\n".repeat(12), stderr: "" });
  expect(JSON.parse(read("a.json")).list.sort()).toEqual([1, 1, 2, 2, 3, 3, 4, 4, 5, 5, 6, 6]);
  expect(readdirSync(at())).toEqual(["a.json", "b.json"]);
});

test.each(["accessSync", "readdirSync", "renameSync"])("a run that is overtaken at %s starts over", async (call) => {
  const { run, at, resume, data } = await heldEdit(call, "{}", "set", "slow", "1");
  expect(run("typath set fast 1 -i data/a.json").status).toBe(0);
  expect(await resume()).toEqual([0, null]);
  expect(data()).toEqual({ fast: 1, slow: 1 });
  expect(readdirSync(at("data"))).toEqual(["a.json"]);
});

test("a run that loses its match to another does not exit with 0", async () => {
  const claim = "[?@.owner == null].owner";
  const { run, resume, data } = await heldEdit("renameSync", '[{"owner": null}]', "set", claim, "1");
  expect(run(`typath set '${claim}' 2 -i data/a.json`).status).toBe(0);
  expect(await resume()).toEqual([1, null]);
  expect(data()).toEqual([{ owner: 2 }]);
});

test("what another program writes into the file meanwhile is kept", async () => {
  const { at, resume, data } = await heldEdit("accessSync", "{}", "set", "slow", "1");
  writeFileSync(at("data/a.json"), '{"other": 1}');
  expect(await resume()).toEqual([0, null]);
  expect(data()).toEqual({ other: 1, slow: 1 });
});

test("a killed run blocks no later one, which clears up after it", async () => {
  const { run, at, child, exit, data } = await heldEdit("renameSync", "{}", "set", "killed", "1");
  child.kill("SIGKILL");
  await exit;
  expect(readdirSync(at("data"))).toHaveLength(2);
  expect(run("typath set later 1 -i data/a.json").status).toBe(0);
  expect(data()).toEqual({ later: 1 });
  expect(readdirSync(at("data"))).toEqual(["a.json"]);
});

test("before there is anything to write, there is no temporary file, and Ctrl-C ends a busy run", async () => {
  // A held run does not return to the event loop, and nor does a long parse.
  const { at, child, exit } = await heldEdit("readSync", "{}", "set", "a", "1");
  expect(readdirSync(at("data"))).toEqual(["a.json"]);
  child.kill("SIGINT");
  expect(await exit).toEqual([null, "SIGINT"]);
});
