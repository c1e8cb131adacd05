import { describe, expect, test } from "vitest";
import { expectFault, shellWith } from "./support.js";

const SPELLINGS = `mode: 0644
become: yes
answer: 'yes'
python: 3.10
sha: 1234e56
bucket: !Ref Store
arn: !GetAtt [Store, Arn]
if: !If
  - a
  - b: 0x1F
on:
  200: ~
  "404":
script: !Sub |
  echo

    done
folded: >-
  one
  two
url: http://localhost/up?full=1
`;

const files = {
  "all.yaml": SPELLINGS,
  "base.yaml": "# the base\nname: 'shop' # why\n",
  "tags.yaml": "bucket: !Ref Store\nscript:\n  - !reference [setup, script]\n  - run\n",
  "a.toml": "# top\nratio = 1.0 # why\nmask = 0o644\n\n[t]\npath = 'C:\\dir'\n",
  "b.toml": "big = 1_000\n[t]\nat = 2026-01-31 10:00:00.123456\n",
  "a.json": '{\n  // why\n  "ratio": 1.0\n}\n',
  "b.json": '{"pi": 3.14159265358979323846, "e": "\\u00e9"}',
  "anchors.yaml": "base: &b\n  x: 1 # why\none:\n  <<: *b\ntwo: *b\n",
  "helm.yaml": "name: web\nreplicas: {{ .Values.n }}\n",
  "post.md": "---\ntitle: Hi # why\ndraft: true\n---\n\nNote: a body\n\n---\ndraft: true\n",
  "hugo.md": "+++\r\nweight = 1.50\r\n+++\r\nBody\r\n",
  "plain.md": "# Title\n\nkey: value\n",
  "lines.json": '{"a\\nb": {"c": [1]}}',
};

type Case = [line: string, stdout: string, note?: string, status?: number];

function prints(cases: Case[]): void {
  test.each(cases.map(([line, stdout, note, status = 0]) => ({ line, stdout, note, status })))(
    "$line",
    ({ line, note, ...expected }) => {
      const { stderr, ...result } = shellWith(files).run(line);
      expect(stderr).toEqual(note ? expect.stringMatching(/^typath: [^\n]+\n$/) : "");
      expect(stderr).toContain(note ?? "");
      expect(result).toEqual(expected);
    },
  );
}

describe("within a format, values keep their spelling and tags", () =>
  prints([
    ["typath convert all.yaml --to yaml", SPELLINGS],
    ["typath . all.yaml --to yaml", SPELLINGS],
    ["typath on all.yaml --to yaml -c", '{ 200: ~, "404": null }\n'],
    ["typath set a 1 tags.yaml -c | cut -c-20", "{ bucket: !Ref Store\n"],
    ["typath convert a.toml --to toml", "ratio = 1.0\nmask = 0o644\n\n[t]\npath = 'C:\\dir'\n"],
    ["typath convert b.json --to jsonl", '{"pi":3.14159265358979323846,"e":"\\u00e9"}\n'],
    ["typath convert --to yaml <<< $'%YAML 1.1\\n---\\na: yes'", "%YAML 1.1\n---\na: yes\n"],
    ["typath convert --to yaml <<< $'a: 1.0\\n---\\nb: 1.0'", "a: 1.0\n---\nb: 1.0\n"],
    ["typath set a '[1e-7, 1E3]' <<< 'a: 1'", "a:\n  - 1.0e-7\n  - 1.0E+3\n"],
    ["typath convert --to yaml <<< $'a: 1\\n? [yes, 010]\\n: 2'", "a: 1\n[yes, 010]: 2\n"],
    ["typath set mode 644 <<< 'mode: 0644'", "mode: 644\n"],
  ]));

describe("merge is an edit of the first file", () => {
  prints([
    ["typath merge base.yaml all.yaml", files["base.yaml"] + SPELLINGS],
    ["typath merge all.yaml base.yaml", `${SPELLINGS}name: 'shop'\n`],
    ["typath merge all.yaml all.yaml", SPELLINGS],
    ["typath merge -i base.yaml - a.json <<< 'name: no' && cat base.yaml", "# the base\nname: no # why\nratio: 1\n"],
    [
      "typath merge a.toml b.toml",
      "# top\nratio = 1.0 # why\nmask = 0o644\nbig = 1_000\n\n[t]\npath = 'C:\\dir'\nat = 2026-01-31 10:00:00.123456\n",
    ],
    [
      "typath merge a.json b.json",
      '{\n  // why\n  "ratio": 1.0,\n  "pi": 3.14159265358979323846,\n  "e": "\\u00e9"\n}\n',
    ],
    [`typath merge a.json - <<< '{"ratio": 1}'`, files["a.json"].replace("1.0", "1")],
    ["typath merge tags.yaml - <<< $'bucket: Store\\nscript: [[a]]'", "bucket: Store\nscript:\n  - [a]\n"],
    ["typath merge - <(echo 'a: !new {c: 2}') <<< $'a:\\n  b: 1 # why'", "a: !new\n  b: 1 # why\n  c: 2\n"],
    ["typath merge - <(echo 'a: 1') <(echo 'a: {c: 2}') <<< 'a: {b: 1}'", "a: {c: 2}\n"],
    ["typath merge - <<< $'a: 1 # why\\n---\\nb: 010'", "a: 1 # why\nb: 010\n"],
    [
      "typath merge anchors.yaml - <<< 'base: {x: 2}'",
      "base: &b\n  x: 2 # why\none:\n  <<: *b\n  x: 1\ntwo:\n  x: 1\n",
    ],
    ["typath merge anchors.yaml - <<< 'base: {x: 01}' | tail -4", "  <<: *b\n  x: 1\ntwo:\n  x: 1\n"],
    [
      "typath merge anchors.yaml - <<< 'base: {z: 2}' | typath -c .",
      '{"base":{"x":1,"z":2},"one":{"x":1},"two":{"x":1}}\n',
    ],
    ["typath merge - <(echo 'a: 0') <<< $'a:\\n  - 1 # why\\nb: 2'", "a: 0\nb: 2\n", "<stdin>:2:7: this comment goes"],
    ["typath merge - <(echo 'a: 0') <<< $'a: [&x 010]\\nb: *x'", "a: 0\nb: 010\n", "is written anew"],
  ]);

  test("it leaves a file of several documents alone", () => {
    const shell = shellWith({ ...files, "two.yaml": "a: 1\n---\nb: 2\n" });
    expectFault(shell.run("typath merge -i two.yaml base.yaml"), "several documents");
    expect(shell.read("two.yaml")).toBe("a: 1\n---\nb: 2\n");
  });
});

describe("a value keeps its meaning between YAML 1.1 and 1.2", () => {
  const start = "%YAML 1.1\n---\n";
  const old = `<(printf %s '${start}a: yes # why\nb: 010\nc: 2020-01-01\n')`;
  const recent = "<(printf 'd: no\\ne: 010\\nf: 1.10\\ng: !!binary aGk=\\n')";
  const moved = 'd: "no"\ne: 10\nf: 1.10\ng: !!binary aGk=\n';
  prints([
    [`typath merge base.yaml ${old}`, `${files["base.yaml"]}a: true\nb: 8\nc: 2020-01-01\n`],
    [`typath merge ${old} ${recent}`, `${start}a: yes # why\nb: 010\nc: 2020-01-01\n${moved}`],
    [`typath merge ${old} ${recent} -c | typath -c '[a,b,d,e]'`, 'true\n8\n"no"\n10\n'],
    [`typath '[b,e]' ${old} ${recent} --to yaml | typath .`, "8\n10\n"],
  ]);
});

describe("a TOML time keeps its digits past the millisecond", () =>
  prints([
    ["typath -r t.at b.toml", "2026-01-31T10:00:00.123456\n"],
    ["typath convert b.toml -c", '{"big":1000,"t":{"at":"2026-01-31T10:00:00.123456"}}\n'],
    ["typath merge base.yaml b.toml | typath -r t.at", "2026-01-31T10:00:00.123456\n"],
    ["typath convert --to yaml <<< 'a = 2026-01-31T10:00:00.000001-08:00'", 'a: "2026-01-31T10:00:00.000001-08:00"\n'],
  ]));

describe("tags", () => {
  const dropped = "the tag !Ref of bucket is dropped";
  prints([
    ["typath convert tags.yaml -c", '{"bucket":"Store","script":[["setup","script"],"run"]}\n', dropped],
    ["typath merge a.json tags.yaml | typath bucket", '"Store"\n', dropped],
    ["typath set x 1 tags.yaml --to toml | head -1", 'bucket = "Store"\n', dropped],
    ["typath -r bucket tags.yaml", "Store\n", dropped],
    ["typath -t '{bucket}' . tags.yaml", "Store\n", dropped],
    ["typath 'script[1]' tags.yaml", '"run"\n'],
    ["typath convert -c <<< 'a: !!float 1'", '{"a":1}\n'],
    ["typath set bucket --string logs tags.yaml | head -1", "bucket: !Ref logs\n", "bucket keeps its tag !Ref"],
    [`typath set script '["x"]' tags.yaml`, "bucket: !Ref Store\nscript:\n  - x\n"],
    [`typath set . '{"bucket": 1}' <<< 'bucket: !Ref Store'`, "bucket: 1\n"],
    ["typath set bucket 1 tags.yaml", "", '"bucket" has the tag !Ref', 2],
    ["sed s/Ref/Sub/ tags.yaml | typath diff tags.yaml -", 'changed bucket: !Ref "Store" -> !Sub "Store"\n', "", 1],
    [
      "sed 's/!reference //' tags.yaml | typath diff - tags.yaml --to yaml",
      "- op: replace\n  path: /script/0\n  value: !reference [setup, script]\n",
      "",
      1,
    ],
    ["typath convert -c <<< 'a: {!Ref b: 1}'", '{"a":{"b":1}}\n', "the tag !Ref of a.b is dropped"],
    ["typath diff <(echo 'a: {!Ref b: 1}') - <<< 'a: {b: 1}'", 'changed a: {!Ref "b":1} -> {"b":1}\n', "", 1],
    ["typath diff <(echo 'a: !!str 1') - <<< \"a: '1'\"", ""],
  ]);
});

describe("--raw and templates print numbers as they are spelled", () =>
  prints([
    [`typath -r '["python","sha","mode"]' all.yaml`, "3.10\n1234e56\n0644\n"],
    ["typath -t '{ratio} {mask}' . a.toml", "1.0 0o644\n"],
    ["typath -rx v <<< 'v: [3.10, .inf]'", "3.10\n.inf\n"],
    ["typath -rc v <<< 'v: [3.10, 010]'", "[3.10,10]\n"],
    ["typath -rs '[1].big' a.json b.toml", "1_000\n"],
    ["typath -rsc ratio a.json a.toml", "[1,1.0]\n"],
    ["typath -r b <<< $'a: &v 1.10\\nb: *v'", "1.10\n"],
    ["typath python all.yaml", "3.1\n"],
  ]));

describe("a template's placeholder", () =>
  prints([
    ["typath name helm.yaml", '"web"\n'],
    ["typath paths helm.yaml", "name\nreplicas\n"],
    ["typath set name --string api helm.yaml", files["helm.yaml"].replace("web", "api")],
    ["typath set replicas 2 helm.yaml", "name: web\nreplicas: 2\n"],
    ["typath merge base.yaml helm.yaml", "# the base\nname: web # why\nreplicas: {{ .Values.n }}\n"],
    [
      "sed s/s.n/s.m/ helm.yaml | typath diff helm.yaml -",
      "changed replicas: {{ .Values.n }} -> {{ .Values.m }}\n",
      "",
      1,
    ],
    ["typath check helm.yaml --against - <<< $'name: a\\nreplicas: 1'", ""],
    ["typath set replicas.n 2 helm.yaml", "", "is the template's placeholder {{ .Values.n }}", 2],
    ["typath append replicas 2 helm.yaml", "", "is the template's placeholder {{ .Values.n }}", 2],
    ...[
      "types",
      "replicas",
      "-r replicas",
      "-t '{replicas}' .",
      "convert",
      "convert --to yaml",
      "convert --to toml",
    ].map((line): Case => [`typath ${line} helm.yaml`, "", "{{ .Values.n }} is a template's placeholder", 2]),
  ]));

describe("in Markdown, only the front matter is data", () =>
  prints([
    ["typath -c . post.md", '{"title":"Hi","draft":true}\n'],
    ["typath set draft false post.md", files["post.md"].replace("true", "false")],
    ["typath set -i tags '[]' post.md && cat post.md", files["post.md"].replace("true\n", "true\ntags: []\n")],
    ["typath set draft false post.md --to yaml", "title: Hi # why\ndraft: false\n"],
    ["typath merge post.md - <<< 'draft: no'", files["post.md"].replace("true", "no")],
    ["typath convert post.md --to yaml -o post.md || cat post.md", files["post.md"], "post.md would lose its body"],
    ["typath set draft false post.md -c -o hugo.md || cat hugo.md", files["hugo.md"], "hugo.md would lose its body"],
    ["typath set draft false post.md -o post.md && cat post.md", files["post.md"].replace("true", "false")],
    ["typath -t '# {title}' . post.md -o hugo.md && cat hugo.md", "# Hi\n"],
    ["typath -r weight hugo.md", "1.50\n"],
    ["typath set draft true hugo.md", files["hugo.md"].replace("50\r\n", "50\r\ndraft = true\r\n")],
    ["typath key plain.md", "", "plain.md has no front matter", 1],
    ["typath set key 1 plain.md", `---\nkey: 1\n---\n${files["plain.md"]}`],
    [
      "typath check post.md --against - <<< $'title: a\\ndraft: a'",
      "post.md:3:1 error draft: expected a string, found a boolean\n",
      "",
      1,
    ],
    ["typath append -s . 1 post.md", "", "one document", 2],
    ["printf -- '---\\na: 1\\n' > open.md; typath a open.md", "", "no second line of --- closes it", 2],
    ["printf -- '---\\na: 1\\na: 2\\n---\\n' > twice.md; typath a twice.md", "", "twice.md:3:1", 2],
  ]));

describe("keys and paths", () =>
  prints([
    ["typath paths lines.json", '$["a\\nb"].c[0]\n'],
    ['typath "$(typath paths lines.json)" lines.json', "1\n"],
    ["typath diff lines.json - <<< '{}'", 'removed $["a\\nb"]: {"c":[1]}\n', "", 1],
    [
      `typath check --against lines.json <<< '{"a\\nx": 1}'`,
      '<stdin>:1:2 error $["a\\nx"]: unknown key, did you mean a\\nb?\n<stdin>:1:1 warning $["a\\nb"]: missing key\n',
      "",
      1,
    ],
    [`typath -t '{a."b.c"}' . <<< '{"a": {"b.c": 1}}'`, "1\n"],
    ["typath -k . a.toml", '"ratio"\n"mask"\n"t"\n'],
    ["typath --keys -r script tags.yaml", "0\n1\n"],
    ["typath -kr '*' a.toml", "path\n"],
    ["typath -k ratio a.toml", "", "needs an object or an array", 1],
    ["typath -t '{$key} {$path}' '..path' a.toml", "path t.path\n"],
    [`typath -xt '{$key}={.} at {$path}' a <<< '{"a": {"b.c": 1}}'`, 'b.c=1 at a["b.c"]\n'],
    ["typath -t '{$key}' --arg key=given ratio a.json", "given\n"],
  ]));
