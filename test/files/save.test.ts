import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { save, stringify } from "../../src/files.js";
import { folderWith } from "./support.js";

// A kill and a full disk are tried on the command, in test/cli/in-place.test.ts: both write in one way.

test("the format follows from the name, else from what the file holds", async () => {
  const at = folderWith({ rc: "a = 0\n" });
  await save(at("A.YML"), { a: 1 });
  await save(at("rc"), { a: 1 });
  expect(readFileSync(at("A.YML"), "utf8")).toBe("a: 1\n");
  expect(readFileSync(at("rc"), "utf8")).toBe("a = 1\n");
  await expect(save(at("new"), {})).rejects.toThrow("pass the format option");
});

test("a file keeps its mode, and a symlink stays one", async () => {
  const at = folderWith({ "real.json": "0" });
  chmodSync(at("real.json"), 0o640);
  symlinkSync("real.json", at("link.json"));
  await save(at("link.json"), 1);
  expect(lstatSync(at("link.json")).isSymbolicLink()).toBe(true);
  expect(readFileSync(at("real.json"), "utf8")).toBe("1\n");
  expect(statSync(at("real.json")).mode & 0o777).toBe(0o640);
  expect(readdirSync(at())).toEqual(["link.json", "real.json"]);
});

test("a symlink to a file that is not there yet creates it", async () => {
  const at = folderWith();
  symlinkSync("real.json", at("link.json"));
  await save(at("link.json"), 1);
  expect(readFileSync(at("real.json"), "utf8")).toBe("1\n");
});

test("a value that cannot be written leaves the file whole", async () => {
  const at = folderWith({ "a.toml": "a = 1\n" });
  await expect(save(at("a.toml"), { a: 2, b: null })).rejects.toThrow("cannot hold null");
  expect(readFileSync(at("a.toml"), "utf8")).toBe("a = 1\n");
  expect(readdirSync(at())).toEqual(["a.toml"]);
});

test("a format in the place of the options is refused", async () => {
  await expect(save(folderWith()("a.json"), 1, "yaml" as never)).rejects.toThrow("{ format, indent, sortKeys }");
  expect(() => stringify(1, "json", 4 as never)).toThrow("{ indent, sortKeys }");
});

test("a system error names the file, and keeps its code", async () => {
  const file = folderWith()("none/a.json");
  await expect(save(file, 1)).rejects.toMatchObject({ code: "ENOENT", message: expect.stringContaining(file) });
});
