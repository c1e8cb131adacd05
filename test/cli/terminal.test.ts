import { describe, expect, test } from "vitest";
import { shellWith } from "./support.js";

const hostile = "\x1b]0;title\x07\x9b2J\r!";
const files = {
  "a.json": JSON.stringify({ [hostile]: hostile, port: 80 }),
  "b.yaml": "port: 1 # \x1b[2J\n",
};

/** What a terminal gets from a command line. */
function onTerminal(line: string): string {
  return shellWith({ ...files, "line.sh": line }).run("script -qec 'bash line.sh' /dev/null").stdout;
}

// This `script` is that of util-linux.
describe.runIf(process.platform === "linux")("on a terminal", () => {
  test("there is colour, unless NO_COLOR is set", () => {
    expect(onTerminal("typath port a.json")).toBe("\x1b[33m80\x1b[39m\r\n");
    expect(onTerminal("NO_COLOR=1 typath port a.json")).toBe("80\r\n");
    expect(onTerminal("typath port a.json | cat")).toBe("80\r\n");
  });

  test.each([
    "typath . a.json",
    "typath -r '*' a.json",
    "typath -t '{*}' . a.json",
    "typath paths a.json",
    "typath types a.json",
    "typath convert a.json --to toml",
    "typath diff a.json b.yaml",
    "typath check a.json --against b.yaml",
    "typath set port 2 b.yaml",
  ])("%s escapes control characters", (line) => {
    const shown = onTerminal(`NO_COLOR=1 ${line}`);
    expect(shown).toContain("\\u001b");
    expect(shown.replaceAll("\r\n", "")).not.toMatch(/\p{Cc}/u);
  });

  test("a path without a match says where it stopped", () => {
    expect(onTerminal("typath prot a.json")).toContain('did you mean "port"?');
  });

  test("a file in the query's place does not wait for the keyboard", () => {
    expect(onTerminal("typath a.json")).toContain("typath . a.json");
  });

  test("nor does the word help", () => {
    expect(onTerminal("typath help")).toContain("Examples");
  });

  test.each(["typath app.yaml", "typath set a 1", "typath paths"])("%s says that it waits for the keyboard", (line) => {
    expect(onTerminal(line)).toContain("Reading from the keyboard");
  });

  test("a long run shows its progress, and clears it", () => {
    const slow = `{ yes '{"n":1}' | head -n 300000; sleep 2; echo '{"n":1}'; }`;
    const shown = onTerminal(`${slow} | typath n > /dev/null`);
    expect(shown).toMatch(/<stdin>: \d+ MB/);
    expect(shown.endsWith("\r\x1b[K")).toBe(true);
  });
});

test("a pipe gets the data as it is", () => {
  expect(shellWith(files).run("typath -r '*' a.json").stdout).toBe(`${hostile}\n80\n`);
});
