import { execSync } from "node:child_process";
import { expect, test } from "vitest";
import { root, tsc } from "../scripts/compilers.js";

test("npm start reads the config and the payloads", () => {
  const output = execSync("npm start", { cwd: root, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
  expect(output).toContain("port: 8080");
  expect(output).toContain('did you mean "example.org"?');
  expect(output).toContain("by Codertocat");
});

test("the examples compile", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  expect(tsc("7", [...flags.split(" "), "examples/index.ts", "examples/summary.ts"])).toEqual({ ok: true, output: "" });
});
