import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { load, save } from "../../src/files.js";
import { folderWith } from "./support.js";

test.each([
  ["---\ndraft: true\n---\n\nNote: a body\n", undefined, "---\ndraft: false\n---\n\nNote: a body\n"],
  ["---\ndraft: true\n---\nBody", "yaml", "---\ndraft: false\n---\nBody"],
  ["+++\r\ndraft = true\r\n+++\r\nBody\r\n", undefined, "+++\r\ndraft = false\r\n+++\r\nBody\r\n"],
  ["# Title\n", undefined, "---\ndraft: false\n---\n# Title\n"],
  ["# Title\n", "toml", "+++\ndraft = false\n+++\n# Title\n"],
  [undefined, undefined, "---\ndraft: false\n---\n"],
] as const)("save replaces only the front matter of %j, with the format %s", async (before, format, after) => {
  const file = folderWith(before === undefined ? {} : { "post.md": before })("post.md");
  await save(file, { draft: false }, { format });
  expect(readFileSync(file, "utf8")).toBe(after);
  expect(await load(file)).toEqual({ draft: false });
});

test.each([
  ["+++\na = 1\n+++\nBody\n", "is TOML"],
  ["---\na: 1\nBody\n", "no second line of --- closes it"],
])("save leaves %j alone where it cannot write YAML front matter", async (text, reason) => {
  const file = folderWith({ "post.md": text })("post.md");
  await expect(save(file, { a: 2 }, { format: "yaml" })).rejects.toThrow(reason);
  expect(readFileSync(file, "utf8")).toBe(text);
});
