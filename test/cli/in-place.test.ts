import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { CAFE, SAVED_AS } from "../files/support.js";
import { bin, expectFault, shellWith } from "./support.js";

test("an edit keeps each file's encoding, line ends and every other byte", () => {
  const forms = Object.entries(CAFE).flatMap(([format, text]) =>
    Object.entries(SAVED_AS).flatMap(([form, save]) =>
      [`${form}.${format}`, `${form} ${format}`].map((name) => ({
        name,
        before: save(text),
        after: save(text.replaceAll("80", "443")),
      })),
    ),
  );
  const { run, at } = shellWith(Object.fromEntries(forms.map(({ name, before }) => [name, before])));
  expect(run("typath set port 443 -i *")).toEqual({ status: 0, stdout: "", stderr: "" });
  for (const { name, after } of forms) expect(readFileSync(at(name)), name).toEqual(after);
});

test("a query without a match leaves the output file alone, and no difference empties it", () => {
  const { run, at } = shellWith({ "a.json": '{"a":1}', "changes.txt": "old" });
  expect([run("typath b a.json -o a.json").status, run("typath b a.json -o new.json").status]).toEqual([1, 1]);
  expect(readFileSync(at("a.json"), "utf8")).toBe('{"a":1}');
  expect(existsSync(at("new.json"))).toBe(false);
  expect(run("typath diff a.json a.json -o changes.txt").status).toBe(0);
  expect(readFileSync(at("changes.txt"), "utf8")).toBe("");
});

test("a character that the file's encoding lacks is refused", () => {
  const before = Buffer.from("a: caf\xe9\n", "latin1");
  const { run, at } = shellWith({ "a.yaml": before });
  expectFault(run("typath set b --string 😀 -i a.yaml"), "Windows-1252 cannot hold");
  expect(readFileSync(at("a.yaml"))).toEqual(before);
});

test("a file keeps its mode and its symlink, and is not written without a change", () => {
  const { run, at, read } = shellWith({ "a.json": '{"a": 1}' });
  expect(run("chmod 640 a.json && ln -s a.json b.json && typath set a 2 -i b.json && test -L b.json").status).toBe(0);
  expect(read("a.json")).toBe('{"a": 2}');
  const { ino, mode } = statSync(at("a.json"));
  expect(mode & 0o777).toBe(0o640);
  expect(run("typath set a 2 -i a.json").status).toBe(0);
  expect(run("typath remove b -i a.json").status).toBe(1);
  expect(statSync(at("a.json")).ino).toBe(ino);
  expect(readdirSync(at())).toEqual(["a.json", "b.json"]);
});

const log = (lines: number): string => '{"n":1,"message":"the quick brown fox"}\n'.repeat(lines);

test.each([
  ["a broken input", `${log(5000)}{"n":\n`, "", "log.jsonl:5002:1"],
  // A limit on the size of files fails a write part of the way, as a full disk does.
  ["a full disk", log(5000), "ulimit -f 100;", "Cannot write log.jsonl: file too large"],
])("%s leaves the old file whole, and no other", (_cause, before, setup, part) => {
  const { run, at, read } = shellWith({ "log.jsonl": before });
  expectFault(run(`${setup} typath set n 2 -i log.jsonl`), part);
  expect(read("log.jsonl")).toBe(before);
  expect(readdirSync(at())).toEqual(["log.jsonl"]);
});

test.each(["SIGKILL", "SIGTERM"] as const)("%s in the middle of a write leaves the old file whole", async (signal) => {
  const before = log(1_000_000);
  const { at, read } = shellWith({ "log.jsonl": before });
  const child = spawn(bin, ["set", "n", "2", "-i", "log.jsonl"], { cwd: at() });
  const exit = once(child, "exit");
  const isWriting = (): boolean =>
    readdirSync(at()).some((name) => name !== "log.jsonl" && statSync(at(name)).size > 0);
  while (child.exitCode === null && !isWriting()) await setTimeout(5);
  child.kill(signal);
  expect(await exit).toEqual([null, signal]);
  expect(read("log.jsonl") === before).toBe(true);
  // Only a kill that cannot be caught leaves the temporary file.
  expect(readdirSync(at())).toHaveLength(signal === "SIGKILL" ? 2 : 1);
});

test("an edit across the chunks of a stream changes each record, and nothing else", () => {
  const before = `\ufeff${log(20_000).replaceAll("fox", "föx 😀").replaceAll("\n", "\r\n\r\n")}`;
  const { run, read } = shellWith({ "log.jsonl": before });
  expect(run("typath set n 22 -i log.jsonl").status).toBe(0);
  expect(read("log.jsonl") === before.replaceAll('"n":1', '"n":22')).toBe(true);
});
