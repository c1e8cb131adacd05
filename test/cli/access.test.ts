import { spawnSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { expectFault, packed, shellWith } from "./support.js";

const has = (program: string): boolean => spawnSync(program, ["--version"]).status === 0;
const saving = (file: string): string =>
  `node -e 'require("${packed}/dist/files.cjs").save("${file}", { a: 2 }, { format: "json", indent: 0 })'`;

describe.runIf(process.platform === "linux")("a name for an open descriptor", () => {
  test.each([
    "typath -c . a.json -o /dev/fd/1 >> log",
    "typath -c . a.json -o /dev/stderr 2>> log",
    "typath -c . a.json -o /proc/self/fd/1 >> log",
    "typath -c . a.json -o /dev/fd/5 5>> log",
    "ln -s /dev/stdout link && typath -c . a.json -o link >> log",
    `${saving("/dev/stdout")} >> log`,
    `${saving("/dev/fd/5")} 5>> log`,
  ])("adds to a log: %s", (line) => {
    const { run, read } = shellWith({ "a.json": '{"a":2}', log: "first\n" });
    expect(run(`{ ${line}; echo last >&3; } 3>> log`).status).toBe(0);
    expect(read("log")).toBe('first\n{"a":2}\nlast\n');
  });

  test("that is closed is a fault", () => {
    expectFault(shellWith({ "a.json": "1" }).run("typath . a.json -o /dev/fd/99"), "Cannot write /dev/fd/99");
  });
});

describe.runIf(has("setfacl"))("a POSIX ACL", () => {
  test.each(["typath set a 2 -i a.json", "typath set a 2 a.json -o a.json", saving("a.json")])(
    "outlasts %s",
    (line) => {
      const { run, read } = shellWith({ "a.json": '{"a":1}' });
      const before = run("chmod 660 a.json && setfacl -m u:1003:-,u:1004:r,g::r a.json && getfacl -n a.json").stdout;
      expect(before).toContain("user:1003:---");
      expect(run(`${line} && getfacl -n a.json`).stdout).toBe(before);
      expect(JSON.parse(read("a.json"))).toEqual({ a: 2 });
    },
  );

  test("is not inherited from the folder by a file that had none", () => {
    const { run } = shellWith({ "a.json": '{"a":1}' });
    const before = run("chmod 640 a.json && setfacl -d -m u:1003:rw . && getfacl -n a.json").stdout;
    expect(run("typath set a 2 -i a.json && getfacl -n a.json").stdout).toBe(before);
  });
});

// Only root can act as other users.
describe.runIf(process.getuid?.() === 0 && has("setpriv"))("as another user", () => {
  const [OWNER, MEMBER, GROUP] = [1001, 1002, 2000];

  /** A folder that all may write, with a copy of the command that all may run, and a.json of the owner and group. */
  function shared(mode: string) {
    const shell = shellWith({ "a.json": '{"a":1}' });
    const jsonc = `$(node -p 'path.dirname(require.resolve("jsonc-parser/package.json", { paths: ["${packed}"] }))')`;
    const copy = `cp -r ${packed} .typath && mkdir .typath/node_modules && cp -r ${jsonc} .typath/node_modules`;
    const own = `chown ${OWNER}:${GROUP} a.json && chmod ${mode} a.json && chmod -R a+rX .typath && chmod 777 .`;
    expect(shell.run(`${copy} && ${own}`)).toMatchObject({ status: 0, stderr: "" });
    const as = (user: number, group: number, line: string) =>
      shell.run(`setpriv --reuid ${user} --regid ${user} --groups ${group} node .typath/dist/cli.js ${line}`);
    return { ...shell, as };
  }

  test("root keeps the owner and the group", () => {
    const { run, at } = shared("660");
    expect(run("typath set a 2 -i a.json")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(statSync(at("a.json"))).toMatchObject({ uid: OWNER, gid: GROUP });
  });

  test("a member keeps the group, so that the owner can go on", () => {
    const { as, at, read } = shared("660");
    expect(as(MEMBER, GROUP, "set a 2 -i a.json")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("its owner was user 1001"),
    });
    expect(statSync(at("a.json")).gid).toBe(GROUP);
    expect(as(OWNER, GROUP, "set b 3 -i a.json").status).toBe(0);
    expect(JSON.parse(read("a.json"))).toEqual({ a: 2, b: 3 });
  });

  test("a group's rights do not pass to another group", () => {
    const { as, at, read } = shared("640");
    expectFault(as(OWNER, OWNER, "set a 2 -i a.json"), "you are not in its group (2000)");
    expect([read("a.json"), readdirSync(at())]).toEqual(['{"a":1}', [".typath", "a.json"]]);
  });

  test("a read-only folder is a fault only if the file would change", () => {
    const { as, run } = shared("660");
    run("chmod 555 .");
    expect(as(OWNER, GROUP, "set a 1 -i a.json")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(as(OWNER, GROUP, "remove b -i a.json").status).toBe(1);
    expectFault(as(OWNER, GROUP, "set a 2 -i a.json"), "permission denied to make a file in its folder");
  });
});
