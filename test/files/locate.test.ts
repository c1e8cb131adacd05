import { expect, test } from "vitest";
import { type FormatName, locate } from "../../src/files.js";
import { failure } from "../support/failure.js";

const yaml = "base: &base\n  x: 1\nlist:\n  - a\n  - k.8s: 2\nuser:\n  <<: *base\n";
const toml = 'a.b = { c = [1, "😀", 3] }\n\n[[t]]\n[[t]]\n  k = 1\n';

test.each<[FormatName, string, string | PropertyKey[], number, number]>([
  ["json", '// why\n{"a": [1,\r\n {"b": 2}]}', "a[1].b", 3, 3],
  ["json", '\ufeff{"a": [1, 2]}', "a[-1]", 1, 11],
  ["json", '{"a": 1, "a": 2}', "a", 1, 10],
  ["json", "\n 5", "", 2, 2],
  ["jsonl", '{"a":1}\n\n{"a":2}\n', "[1].a", 3, 2],
  ["yaml", yaml, "list.0", 4, 5],
  ["yaml", yaml, ["list", 1, "k.8s"], 5, 5],
  ["yaml", yaml, "user.x", 2, 3],
  ["yaml", "a: 1\n---\na: 2\n", "[1].a", 3, 1],
  ["toml", toml, "a.b", 1, 3],
  ["toml", toml, "a.b.c[2]", 1, 23],
  ["toml", toml, "t[1]", 4, 1],
  ["toml", toml, "t[1].k", 5, 3],
])("%s %j at %j", (format, text, path, line, column) => expect(locate(text, format, path)).toEqual({ line, column }));

test("a path that leads to nothing is an error", () => {
  expect(failure(() => locate(yaml, "yaml", "lits"))).toMatchObject({
    code: "missing",
    message: expect.stringContaining('"list"'),
  });
  expect(failure(() => locate("a: 1\n---\na: 2", "yaml", "a")).message).toContain("2 documents");
});
