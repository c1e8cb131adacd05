import { expect, test } from "vitest";
import { expectFault, shellWith } from "./support.js";

const CAP = "export NODE_OPTIONS=--max-old-space-size=64;";
const laughs = Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n},`.repeat(9)}]\n`).join("");
const merges = Array.from({ length: 60 }, (_, n) => `a${n + 1}: &a${n + 1} {<<: [*a${n}, *a${n}]}\n`).join("");

test.each([
  ["nested.json", "[".repeat(5e6), "1,000 levels"],
  ["closed.json", "[".repeat(3e6) + "]".repeat(3e6), "1,000 levels"],
  ["nested.jsonl", `1\n${'{"a":'.repeat(1e6)}\n`, "1,000 levels"],
  ["nested.yaml", "- ".repeat(1e6), "1,000 levels"],
  ["nested.toml", `a = ${"[".repeat(1e6)}`, "1,000 levels"],
  ["dotted.toml", `${"a.".repeat(1e5)}a = 1`, "1,000 levels"],
  ["long-key.toml", `x = { ${"a.".repeat(2e6)}a = 1 }`, "1,000 levels"],
  ["dense.json", `[${"{},".repeat(3e6)}{}]`, "needs more memory than the process has"],
  ["laughs.yaml", `a0: &a0 [lol]\n${laughs}`, "aliases expand past the limit"],
  ["merges.yaml", `a0: &a0 {a: 1}\n${merges}`, "aliases expand past the limit"],
  ["dense.yaml", `[${"1,".repeat(2e6)}]`, "needs more memory than the process has"],
  ["large.yaml", "- 1\n".repeat(1e7), "MiB for one document"],
])("%s is refused within 64 MB of heap", (name, content, part) => {
  expectFault(shellWith({ [name]: content }).run(`${CAP} typath . ${name}`), part);
});

test.each([
  ["rows.json", JSON.stringify({ rows: Array.from({ length: 2e5 }, (_, id) => ({ id })) })],
  ["pairs.toml", `[t]\n${Array.from({ length: 1e5 }, (_, n) => `k${n} = 1\n`).join("")}`],
])("%s is read and checked within 64 MB of heap, but not edited", (name, content) => {
  const { run } = shellWith({ [name]: content, "reference.json": "{}" });
  expectFault(run(`${CAP} typath set a 1 -i ${name}`), "needs more memory than the process has");
  const [first] = run(`${CAP} typath check ${name} --against reference.json | head -n 1`).stdout.split(":");
  expect(first).toMatch(`${name} error `);
});

test("a record without end is refused", () => {
  const endless = `{ printf '["'; tr '\\0' a < /dev/zero; } 2> /dev/null`;
  const { stderr } = shellWith().run(
    `export NODE_OPTIONS=--max-old-space-size=800; ${endless} | typath --from jsonl .`,
  );
  expect(stderr).toMatch(/^typath: <stdin> exceeds the limit of 256 MiB for one document[^\n]*\n$/);
});

const record = JSON.stringify({ n: 1, message: "the quick brown fox ".repeat(49) });
const hundredMegabytes = `{ yes '${record}' || true; } | head -n 100000`;

test.each([
  ["typath -c .", 100_000],
  ["typath convert -c --to jsonl", 100_000],
  ["typath set n 2", 100_000],
  ["typath types", 4],
])("%s streams 100 MB of JSON Lines within 64 MB of heap, to a slow reader", (command, lines) => {
  const { stdout, stderr } = shellWith().run(`${CAP} ${hundredMegabytes} | ${command} | { sleep 1; wc -l; }`);
  expect({ lines: Number(stdout), stderr }).toEqual({ lines, stderr: "" });
});

test("a closed pipe ends the command quietly, though its input never ends", () => {
  const result = shellWith().run(`{ yes '{"n":1}' 2> /dev/null || true; } | typath n | head -n 1`);
  expect(result).toEqual({ status: 0, stdout: "1\n", stderr: "" });
});
