import { describe, expect, test } from "vitest";
import { expectFault, shellWith } from "./support.js";

const files = {
  "shop.json":
    '{"books": [{"id": 1, "title": "A", "price": 8}, {"id": 12345678901234567890, "title": "{id}\\\\n", "price": 30}], "none": null}',
  "log.jsonl": '{"level":"info","n":1}\n\n{"level":"error","n":2,"at":{"x":[]}}\n',
  "app.yaml": "# the app\nname: 'shop' # why\ncontact:\n  emil: a@b.c\nport: \"80\"\n",
  "defaults.toml": 'name = ""\nport = 1\n[contact]\nemail = ""\n',
  "two.yaml": "kind: A # one\n---\nkind: B\nv: 1.10\n---\n",
  "anchors.yaml": "base: &b\n  x: 1\none:\n  <<: *b\n",
  "date.toml": "at = 2020-01-01 # why\n",
  "empty.json": "",
  "empty.yaml": "",
  "pom.xml": "<project/>",
};

function prints(cases: [line: string, stdout: string, status?: number][]): void {
  test.each(cases.map(([line, stdout, status = 0]) => ({ line, stdout, status })))("$line", ({ line, ...expected }) => {
    expect(shellWith(files).run(line)).toEqual({ ...expected, stderr: "" });
  });
}

describe("get", () =>
  prints([
    ["typath 'books[*].id' shop.json", "1\n12345678901234567890\n"],
    ["typath get '$.books[0]' < shop.json", '{\n  "id": 1,\n  "title": "A",\n  "price": 8\n}\n'],
    ["typath none shop.json", "null\n"],
    ["typath nothing shop.json", "", 1],
    ["cat app.yaml | typath -r name - defaults.toml", "shop\n\n"],
    ["typath -r at date.toml", "2020-01-01\n"],
    ["typath --from yaml -c . <<< '[a]'", '["a"]\n'],
    ["typath kind two.yaml --to yaml", "A\n---\nB\n"],
    ["typath -s length log.jsonl", "2\n"],
    ["typath -sc level log.jsonl", '["info","error"]\n'],
    ["typath -s '[?@.level == $l].n' --arg l=error log.jsonl", "2\n"],
    ["typath 'books[?@.price == $p].id' --arg p=8 shop.json", "", 1],
    ["typath 'books[?@.price == $p].id' --argjson p=8 shop.json", "1\n"],
    [`typath 'books[?@.title == $t]' --arg "t=x' || @.id" shop.json`, "", 1],
    [
      "typath -x books -t '{{{price}}}\\t{title}{gone} {$a}' --arg 'a={id}' shop.json",
      "{8}\tA {id}\n{30}\t{id}\\n {id}\n",
    ],
    ["typath contact app.yaml -o out.toml && cat out.toml", 'emil = "a@b.c"\n'],
    ["typath --color -c contact app.yaml", '{\x1b[34m"emil"\x1b[39m:\x1b[32m"a@b.c"\x1b[39m}\n'],
  ]));

describe("edits", () => {
  const app = files["app.yaml"];
  prints([
    ["typath set name --string 1.10 app.yaml", app.replace("shop", "1.10")],
    ["typath set port -1.10 app.yaml", app.replace('"80"', "-1.10")],
    ["typath set 'a.b[0].c' true app.yaml --to yaml", `${app}a:\n  b:\n    - c: true\n`],
    ["echo first > out; typath set a 1 empty.yaml -o /dev/stdout >> out; cat out", "first\na: 1\n"],
    ["typath set a 1 empty.yaml", "a: 1\n"],
    ["typath set at 2026-01-31 date.toml", "at = 2026-01-31 # why\n"],
    ["typath set at 2026-01-31T10:00:00.123456Z date.toml", "at = 2026-01-31T10:00:00.123456Z # why\n"],
    ["typath set at 2026-01-31T10:00:00+01:00 <<< '{\"at\":0}'", '{"at":"2026-01-31T10:00:00+01:00"}\n'],
    ["typath set a 1 empty.yaml - <<< $'# top\\n---\\na: 0'", "a: 1\n# top\n---\na: 1\n"],
    ["typath set 'books[*].price' 0 shop.json", files["shop.json"].replace(/: (8|30)/g, ": 0")],
    ["typath set 'books[-1].price' 0 shop.json", files["shop.json"].replace("30", "0")],
    [`typath set ..a 0 <<< '{"a": {"a": 1}}'`, '{"a": 0}\n'],
    ["typath set n 0 log.jsonl", files["log.jsonl"].replace(/"n":\d/g, '"n":0')],
    ["typath set x 1 two.yaml", "kind: A # one\nx: 1\n---\nkind: B\nv: 1.10\nx: 1\n---\n"],
    ["typath set -s '[1].kind' '\"C\"' two.yaml", files["two.yaml"].replace("B", "C")],
    ["typath set one.x 2 anchors.yaml", `${files["anchors.yaml"]}  x: 2\n`],
    ["typath set x 1 --to json -c date.toml", '{"at":"2020-01-01","x":1}\n'],
    ["typath append tags '\"a\"' app.yaml | typath append tags 2", `${app}tags:\n  - a\n  - 2\n`],
    ["typath append '[*]' 0 <<< '[[], [1]]'", "[[0], [1, 0]]\n"],
    ["typath remove contact app.yaml", app.replace("contact:\n  emil: a@b.c\n", "")],
    ["typath remove '..[?@ == 1]' <<< '[1, [2, 1], 1, [1, 3]]'", "[[2], [3]]\n"],
    ["typath remove -s '[?@.n == 1]' log.jsonl", files["log.jsonl"].replace(/.*\n/, "")],
  ]);

  test("an edit without a match prints the input, and says so", () => {
    expect(shellWith(files).run("typath set 'books[?@.price > 99].price' 0 shop.json")).toEqual({
      status: 1,
      stdout: files["shop.json"],
      stderr: "typath: Nothing matches the query\n",
    });
  });

  test("an edit to an anchor says what else it changes", () => {
    expect(shellWith(files).run("typath set base.x 2 anchors.yaml")).toEqual({
      status: 0,
      stdout: files["anchors.yaml"].replace("1", "2"),
      stderr: "typath: anchors.yaml: through an anchor, this also changes one.x\n",
    });
  });
});

describe("the other commands", () =>
  prints([
    ["typath paths log.jsonl", "level\nn\nat.x\n"],
    [
      "typath types log.jsonl --name Line | head -4",
      "export interface Line {\n  level: string;\n  n: number;\n  at?: {\n",
    ],
    ["typath convert app.yaml --to toml", 'name = "shop"\nport = "80"\n\n[contact]\nemil = "a@b.c"\n'],
    ["typath convert <<< 'a = 1'", '{\n  "a": 1\n}\n'],
    ["typath convert two.yaml", `${JSON.stringify([{ kind: "A" }, { kind: "B", v: 1.1 }, null], null, 2)}\n`],
    ["typath convert log.jsonl | typath convert --to jsonl", files["log.jsonl"].replace("\n\n", "\n")],
    ["typath convert log.jsonl -o log.yaml && typath diff log.jsonl log.yaml", ""],
    ["typath convert two.yaml -o two.json && typath diff two.yaml two.json", ""],
    [
      "typath diff app.yaml defaults.toml",
      'changed name: "shop" -> ""\nremoved contact.emil: "a@b.c"\nadded contact.email: ""\nretyped port: "80" -> 1\n',
      1,
    ],
    ["typath diff date.toml - --to json -c <<< '{}'", '[{"op":"remove","path":"/at"}]\n', 1],
    [
      "typath merge defaults.toml app.yaml empty.yaml -c",
      '{"name":"shop","port":"80","contact":{"email":"","emil":"a@b.c"}}\n',
    ],
    ["typath merge anchors.yaml - <<< 'one: {z: 2}'", `${files["anchors.yaml"]}  z: 2\n`],
    [
      "typath check app.yaml --against defaults.toml",
      "app.yaml:4:3 error contact.emil: unknown key, did you mean email?\n" +
        "app.yaml:3:1 warning contact.email: missing key\n" +
        "app.yaml:5:1 note port: expected a number, found text that converts to a number\n",
      1,
    ],
    ["typath check two.yaml --against two.yaml", ""],
    [
      `typath check --against log.jsonl <<< '{"level":"","n":1,"x":[]}'`,
      "<stdin>:1:19 error x: misplaced key, belongs under at\n",
      1,
    ],
    ["typath --version | grep -cE '^[0-9]+\\.[0-9]+\\.[0-9]+'", "1\n"],
  ]));

test.each([
  [".books | length", 'no pipe; write "a.b", "a.length"'],
  [".books[] | .id", "no pipe"],
  [".books[]|select(.id == 1)", "no pipe"],
  [".none?", 'needs no "?"'],
  [".none,.books", '"[a,b]"'],
  ["keys", "typath paths"],
  ["map(.id)", "no functions"],
])("jq's %s gets a hint", (query, part) => {
  const { status, stdout, stderr } = shellWith(files).run(`typath '${query}' shop.json`);
  expect(stderr).toMatch(/^typath: [^\n]+\n$/);
  expect(stderr).toContain(part);
  expect(stdout).toBe("");
  expect(status).not.toBe(0);
});

test("--help names each command, and shows examples", () => {
  const { stdout, status } = shellWith().run("typath set --help");
  expect(status).toBe(0);
  for (const name of ["set", "append", "remove", "paths", "types", "convert", "diff", "merge", "check"]) {
    expect(stdout).toContain(`typath ${name} `);
  }
  expect(stdout).toMatch(/^Examples\n {2}typath /m);
});

test.each([
  ["typath", "Usage: typath get <query>"],
  ["typath diff app.yaml", "Usage: typath diff <a> <b>"],
  ["typath --rwa a", "did you mean --raw?"],
  ["typath a --to", "--to needs a value"],
  ["typath a --to xml app.yaml", 'Unknown format "xml"'],
  ["typath paths -i app.yaml", "--in-place does not go with paths"],
  ["typath 'a[' app.yaml", "position 2"],
  ["typath '[?@ == $x]' app.yaml", "pass --arg x=text"],
  ["typath a --arg x 1", "name=value"],
  ["typath a -t '{a' app.yaml", "lone {"],
  ["typath a none.json", "Cannot read none.json: no such file or directory"],
  ["typath a $'new\\nline\\e.json'", "new\\nline\\u001b.json"],
  ["typath a .", "is a folder"],
  ["typath a empty.json", "empty.json is empty"],
  ["typath a pom.xml", "looks like XML"],
  ["typath a <<< 'plain words'", "--from"],
  ["typath a <<< $'a:\\n\\tb: 1'", "<stdin>:2:1: a tab"],
  ["typath set name shop app.yaml", "pass --string"],
  ["typath set name.x 1 app.yaml", '"name" is a string'],
  ["typath set 'books[3]' 1 shop.json", "too short"],
  ["typath set books.length 1 shop.json", "takes only an index"],
  ["typath set __proto__.x 1 shop.json", "__proto__"],
  ["typath set port null defaults.toml", "cannot hold null"],
  ["typath set a 1 -i < app.yaml", "needs a file"],
  ["typath set a 1 -i <(cat app.yaml)", "needs a plain file"],
  ["typath append name 1 app.yaml", "append needs an array"],
  ["typath remove . app.yaml", "cannot be removed"],
  ["typath convert shop.json --to toml", '"none" as TOML'],
  ["typath convert log.jsonl --to toml", "one table"],
  ["typath convert app.yaml -o none/a.json", "Cannot write none/a.json: no such file or directory"],
  ["typath convert app.yaml -o app.xml", ".xml is no format that typath writes"],
  ["typath set at 2026-02-30 date.toml", "no valid date"],
  ["typath a <<< 'a: .inf'", "use --to yaml"],
  ["typath check app.yaml", "--against"],
])("%s is a fault", (line, part) => expectFault(shellWith(files).run(line), part));
