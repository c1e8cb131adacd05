import { expect, test } from "vitest";
import { tsc } from "../../scripts/compilers.js";

test("every job compiles under strict, against the built declarations", () => {
  expect(tsc("7", ["-p", "test/parity"])).toEqual({ ok: true, output: "" });
});
