// The jobs of the Go libraries that come with a command.
import { get, update } from "typath";
import { parse } from "typath/files";
import { query, removeAll, updateAll } from "typath/query";
import { read } from "typath/read";
import { check, merge, mergeWith, walk } from "typath/tree";
import { expect, test } from "vitest";
import { shellWith } from "../cli/support.js";

const FLEET = `# The fleet
boats:
  - name: Tern # the oldest
    length: 7
    flags: [NO]
  - name: Skua
    length: 12
    flags: []
`;

test("tree and tq: queries, edits by query, walk, merge, and the command", () => {
  const port: { boats: { name: string; metres: number; flags: string[]; note?: string }[]; dock: { name: string } } = {
    boats: [
      { name: "Tern", metres: 7, flags: ["NO"], note: "old" },
      { name: "Skua", metres: 12, flags: [] },
      { name: "Teal", metres: 9, flags: [] },
    ],
    dock: { name: "East" },
  };
  expect(query(port, "boats[1:].name")).toEqual(["Skua", "Teal"]);
  expect(query(port, "boats[].metres")).toEqual([7, 12, 9]);
  expect(query(port, "..name")).toEqual(["Tern", "Skua", "Teal", "East"]);
  expect(query(port, "boats[?@.metres >= 9 && search(@.name, '^Te')].name")).toEqual(["Teal"]);
  expect(query(port, "boats[?@.name == $name].metres", { name: "Skua" })).toEqual([12]);
  expect([get(port, "boats.length"), read(port).keys("dock"), query(port, "dock.*")]).toEqual([3, ["name"], ["East"]]);

  expect(updateAll(port, "boats[?@.metres > 10].name", () => "Auk")).toBe(1);
  expect(updateAll(port, "boats[*].flags", (flags) => [...flags, "EU"])).toBe(3);
  expect(updateAll(port, "boats[?@.name == 'Auk']", (boat) => ({ ...boat, note: "new" }))).toBe(1);
  expect(removeAll(port, "boats[0].note") + removeAll(port, "boats[?@.name == 'Teal']")).toBe(2);
  update(port, "boats", (boats) => [...boats, { name: "Gull", metres: 5, flags: [] }]);
  expect(port.boats).toEqual([
    { name: "Tern", metres: 7, flags: ["NO", "EU"] },
    { name: "Auk", metres: 12, flags: ["EU"], note: "new" },
    { name: "Gull", metres: 5, flags: [] },
  ]);

  const seen: string[] = [];
  walk(port, {
    enter({ path }) {
      seen.push(path);
      if (path === "boats") return "skip";
    },
  });
  expect(seen).toEqual(["", "boats", "dock", "dock.name"]);

  expect(merge({ a: [1], b: { c: 1 } }, { a: [2], b: { d: 2 } })).toEqual({ a: [2], b: { c: 1, d: 2 } });
  expect(mergeWith({ arrays: "concat" }, { a: [1] }, { a: [2] })).toEqual({ a: [1, 2] });

  const shell = shellWith({ "fleet.yaml": FLEET, "a.json": '{"n": 1}', "b.json": '{"n": 2, "m": 3}' });
  const printed = (line: string) => {
    const { stdout, stderr, status } = shell.run(line);
    expect({ stderr, status }).toEqual({ stderr: "", status: 0 });
    return stdout;
  };
  expect(printed("typath -r 'boats[].name' fleet.yaml")).toBe("Tern\nSkua\n");
  expect(printed("cat a.json b.json | typath -s -c .")).toBe('[{"n":1},{"n":2,"m":3}]\n');
  expect(printed("typath -r --keys 'boats[0]' fleet.yaml")).toBe("name\nlength\nflags\n");
  expect(printed("typath -x . b.json")).toBe("2\n3\n");
  expect(printed("typath -t '{name}: {length} m' 'boats[]' fleet.yaml")).toBe("Tern: 7 m\nSkua: 12 m\n");
  expect(printed("typath --color=always . a.json")).toContain("\x1b[");
  expect(printed("typath merge -c a.json b.json")).toBe('{"n":2,"m":3}\n');
  expect(printed("typath convert --to yaml b.json")).toBe('"n": 2\nm: 3\n');

  printed("typath set -i 'boats[?@.name == $name].length' 8 --arg name=Tern fleet.yaml");
  printed("typath append -i 'boats[0].flags' --string EU fleet.yaml");
  printed("typath remove -i 'boats[?@.length > 10]' fleet.yaml");
  expect(shell.read("fleet.yaml")).toBe(
    "# The fleet\nboats:\n  - name: Tern # the oldest\n    length: 8\n    flags: [NO, EU]\n",
  );
  printed("typath set -i n 5 a.json");
  expect(shell.read("a.json")).toBe('{"n": 5}');
});

test("yaml-hound's command: the keys under a key at any depth, and where each match is", () => {
  const { run } = shellWith({ "app.yaml": "image: { name: base, tag: 3 }\njobs:\n  - image: { digest: abc }\n" });
  expect(run("typath -r --keys ..image app.yaml").stdout).toBe("name\ntag\ndigest\n");
  expect(run("typath -t '{$path}' ..image app.yaml").stdout).toBe("image\njobs[0].image\n");
});

test("yaclint: unknown, misplaced, missing and mistyped keys, by level", () => {
  const reference = "server:\n  host: localhost\n  port: 80\n  tls: false\nlog:\n  level: info\n  keep: 7\n";
  const config = 'server:\n  hots: example.org\n  port: "8080"\n  tls: [1]\nlog: {}\nlevel: debug\n';
  const findings = check(parse(config, "yaml"), parse(reference, "yaml"));
  expect(findings.map(({ level, kind, path }) => `${level} ${kind} ${path}`).sort()).toEqual([
    "error misplaced level",
    "error type server.tls",
    "error unknown server.hots",
    "note convertible server.port",
    "warning missing log.keep",
    "warning missing log.level",
    "warning missing server.host",
  ]);

  const { run } = shellWith({ "app.yaml": config, "defaults.yaml": reference, "short.yaml": "log:\n  keep: 1\n" });
  const failed = run("typath check app.yaml --against defaults.yaml");
  expect(failed.status).toBe(1);
  expect(failed.stdout).toContain("app.yaml:2:3 error server.hots: unknown key, did you mean host?\n");
  expect(failed.stdout.trimEnd().split("\n")).toHaveLength(findings.length);
  const warned = run("typath check short.yaml --against defaults.yaml");
  expect(warned.status).toBe(0);
  expect(warned.stdout).toContain("warning");
});
