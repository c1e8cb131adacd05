import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { root, tsc } from "../scripts/compilers.js";

test("npm start reads the config and the payloads", () => {
  const output = execSync("npm start", { cwd: root, encoding: "utf8", env: { ...process.env, FORCE_COLOR: "0" } });
  expect(output).toContain("port: 8080");
  expect(output).toContain('did you mean "example.org"?');
  expect(output).toContain("by Codertocat");
  expect(output).toContain('z.discriminatedUnion("type"');
  expect(output).toContain('does not: "cents" is invalid');
  expect(output).toContain("card.last4: 1881");
});

test("the example's schema is what the command writes", () => {
  const command = "node dist/cli.js types examples/payments.jsonl --name Payment --variants --as zod";
  expect(execSync(command, { cwd: root, encoding: "utf8" })).toBe(readFileSync(`${root}examples/payment.ts`, "utf8"));
});

test("the examples compile", () => {
  const flags = "--ignoreConfig --noEmit --strict --skipLibCheck --module nodenext --types node";
  const files = ["examples/index.ts", "examples/summary.ts", "examples/samples-to-paths.ts"];
  expect(tsc("7", [...flags.split(" "), ...files])).toEqual({ ok: true, output: "" });
});
