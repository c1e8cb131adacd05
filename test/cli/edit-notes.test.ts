import { describe, expect, test } from "vitest";
import { expectFault, shellWith } from "./support.js";

const DEPLOYMENT = "kind: Deployment\nspec:\n  replicas: 1\n  containers:\n    - name: web # why\n    - name: db\n";
const SERVICE = "kind: Service\nspec:\n  type: NodePort\n";
const files = {
  "a.json": '{"labels":{"a.b/c":1}}',
  "both.yaml": `${DEPLOYMENT}---\n${SERVICE}---\n`,
  "deployment.yaml": DEPLOYMENT,
  "service.yaml": SERVICE,
};

/** What an edit of a.json prints, as data. */
function edited(line: string): unknown {
  const { status, stdout, stderr } = shellWith(files).run(`typath ${line} a.json`);
  expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
  return JSON.parse(stdout);
}

describe("jq's syntax", () => {
  test.each([
    [`'.labels."a.b/c"'`, 1],
    [`'."labels"."a.b/c"'`, 1],
    [`'$.labels."a.b/c"'`, 1],
    [`'.."a.b/c"'`, 1],
    [`'[?@."a.b/c" == 1]' -c`, { "a.b/c": 1 }],
    [`set '.labels."a.b/c"' 2`, { labels: { "a.b/c": 2 } }],
    [`set '.labels."x | y".z' 2`, { labels: { "a.b/c": 1, "x | y": { z: 2 } } }],
    [String.raw`set '.labels."\u00e9\t\"\\"' 2`, { labels: { "a.b/c": 1, 'é\t"\\': 2 } }],
    [String.raw`set '$.labels."\u00e9\t\"\\"' 2`, { labels: { "a.b/c": 1, 'é\t"\\': 2 } }],
    [`append '.labels."x.y"' 2`, { labels: { "a.b/c": 1, "x.y": [2] } }],
    [`remove '.labels."a.b/c"'`, { labels: {} }],
  ])("a quoted key is one key: %s", (line, data) => expect(edited(line)).toEqual(data));

  test.each([
    ".labels | .x",
    ".labels|.x",
    ".labels.x |= 1",
    ".labels.x = 1",
    ".labels.x?",
    ".labels .x",
    ".x,.y",
    ".x // .y",
    "(.labels.x)",
    "del(.labels)",
    '.labels."x',
  ])("no key is created from %s", (query) => {
    const { run, read } = shellWith(files);
    for (const command of ["set", "append"]) {
      expectFault(run(`typath ${command} '${query}' 1 -i a.json`), "would create the key");
    }
    expect(read("a.json")).toBe(files["a.json"]);
  });

  test("nor from a string with a program in it", () => {
    expectFault(shellWith(files).run(String.raw`typath set '."a\(.b)"' 1 a.json`), "is no JSON string");
  });

  test.each([
    ["ready?", "ready?"],
    ["a|b", "a|b"],
    ["Size (cm)", "Size (cm)"],
    ['["a | b"]', "a | b"],
  ])("%s is still a key", (query, key) => expect(edited(`set '${query}' 1`)).toHaveProperty([key], 1));

  test("a key that looks like a program can be changed where it exists", () => {
    expect(shellWith().run(`typath set 'a | b' 2 <<< '{"a | b":1}'`).stdout).toBe('{"a | b":2}\n');
  });
});

describe("--string", () => {
  test.each(["-v", "-h", "--help", "-i", "-o", "--to=yaml", "--string", "-", "-1", ""])("takes %j", (text) => {
    expect(edited(`set flag --string '${text}'`)).toHaveProperty("flag", text);
    expect(edited(`append -c flag --string '${text}'`)).toHaveProperty("flag", [text]);
  });

  test.each(["set flag --string -- -v", "set flag -v --string", "set --string flag -v"])("%s sets the text", (line) => {
    expect(edited(line)).toHaveProperty("flag", "-v");
  });

  test("elsewhere -v does not pass for a successful edit", () => {
    expectFault(shellWith(files).run("typath set flag 1 -i -v a.json"), "-v is --version");
  });
});

describe("--create", () => {
  test.each([
    [`set 'spec.containers[?@.name == "db"].limits.cpu' 1`, "name: db\n", "name: db\n      limits:\n        cpu: 1\n"],
    [`append 'spec.containers[?@.name == "web"].args' 1`, "# why\n", "# why\n      args:\n        - 1\n"],
    [`set -s '[?@.kind == "Service"].spec.port' 80`, "NodePort\n", "NodePort\n  port: 80\n"],
    [`set -s '[?@.kind == "Deployment"].spec.replicas' 3`, "replicas: 1", "replicas: 3"],
    ["set -s '[*].spec.x' 1", /(db|NodePort)\n/g, "$&  x: 1\n"],
  ])("%s", (line, before, after) => {
    const { run, read } = shellWith(files);
    expect(run(`typath ${line} --create -i both.yaml`)).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(read("both.yaml")).toBe(files["both.yaml"].replace(before, after));
  });

  test("refuses a match that can hold no key", () => {
    expectFault(shellWith(files).run("typath set --create '*.x' 1 both.yaml"), '"kind" is a string');
  });
});

test.each([
  ["remove spec.replics", /No value at "spec.replics".*did you mean "replicas"/],
  [`set 'spec.containers[?@.name == "db"].image' 1`, /With --create it/],
  ["append 'spec.containers[*].args' 1", /With --create it/],
  [`set '[?@.kind == "Service"].spec.type' 1`, /With --slurp it/],
  [`remove '[?@.kind == "Service"]'`, /With --slurp it/],
  ["remove '[1]'", /With --slurp it/],
  [`set '[?@.kind == "Service"].spec.port' 1`, /With --slurp --create it/],
  [`set -s '[?@.kind == "Service"].spec.port' 1`, /With --create it/],
  [`set --create '[?@.kind == "Job"].spec.port' 1`, /the query\n$/],
  ["remove 'spec.containers[*].image'", /the query\n$/],
])("%s has no match, and says what would", (line, advice) => {
  const { run, read } = shellWith(files);
  const { status, stderr } = run(`typath ${line} -i both.yaml`);
  expect(stderr).toMatch(/^typath: Nothing matches the query[^\n]*\n$/);
  expect(stderr).toMatch(advice);
  expect([status, read("both.yaml")]).toEqual([1, files["both.yaml"]]);
});

test.each([
  ["set spec.replicas 3 both.yaml", /^typath: spec.replicas was created in document 2 of both.yaml, [^\n]+\n$/],
  ["set spec.replicas 3 service.yaml deployment.yaml", /created in document 1 of service.yaml/],
  ["append spec.containers 3 both.yaml", /spec.containers was created in document 2/],
  ["set '[1].x' 3 both.yaml", /in each document; with --slurp an index chooses one/],
  ["set spec.new 3 both.yaml", /^$/],
  ["set kind 3 both.yaml", /^$/],
  ["set spec.replicas 3 service.yaml", /^$/],
  [". service.yaml -o json", /^typath: --output names a file, here "json"; for that format, pass --to json\n$/],
  [". service.yaml -o out.json", /^$/],
])("typath %s has the note %s", (line, note) => {
  const { status, stderr } = shellWith(files).run(`typath ${line}`);
  expect(stderr).toMatch(note);
  expect(status).toBe(0);
});

test.each([
  ["set a 2 a.toml", "smol-toml", "a = 1"],
  ["set a 2 a.toml", "@decimalturn/toml-patch", "a = 1"],
  ["set a 2026-01-31 a.toml", "smol-toml", "a = 1"],
  ["set a '[1,]' a.toml", "jsonc-parser", "a = 1"],
  ["set a 2 --from yaml a.toml", "yaml", "a: 1"],
])("%s says so when %s cannot be loaded, and blames no input", (line, name, text) => {
  const hook = `const Module = require("node:module"), load = Module._load;
    Module._load = (request, ...rest) => {
      if (request === "${name}") throw Object.assign(new Error("require() of ES Module"), { code: "ERR_REQUIRE_ESM" });
      return load(request, ...rest);
    };`;
  const { run } = shellWith({ "a.toml": text, "hook.cjs": hook });
  expectFault(run(`NODE_OPTIONS='--require ./hook.cjs' typath ${line}`), `Cannot load ${name}: this runtime`);
});
