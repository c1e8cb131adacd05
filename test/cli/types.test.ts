import { expect, test } from "vitest";
import { jsonSchemaValidator, zodValidator } from "../../bench/infer/validators.js";
import { inferType } from "../../src/tree.js";
import { expectFault, shellWith } from "./support.js";

const toLines = (values: unknown[]): string => values.map((value) => `${JSON.stringify(value)}\n`).join("");

// The first two have one shape, and differ only in their tags.
const events = [
  { type: "opened", id: 1 },
  { type: "closed", id: 2 },
  { type: "moved", id: 3, to: "x" },
];

test.each(["typescript", "zod", "json-schema"] as const)("types --as %s prints what inferType gives", (as) => {
  const { run } = shellWith({ "log.jsonl": toLines(events) });
  expect(run(`typath types log.jsonl --as ${as}`).stdout).toBe(inferType(events, { as }));
  expect(run(`typath types log.jsonl --as ${as} --variants --name Event`).stdout).toBe(
    inferType(events, { as, variants: true, name: "Event" }),
  );
});

test("types --variants keeps a tag that comes late in a long log", () => {
  const late = { type: "reopened", id: 4 };
  const { run } = shellWith({ "log.jsonl": toLines(events).repeat(4000) + toLines([late, events[0]]) });
  const fits = jsonSchemaValidator(run("typath types log.jsonl --as json-schema --variants").stdout);
  expect([...events, late, { type: "moved", id: 5 }].map(fits)).toEqual([true, true, true, true, false]);
});

test("a schema from a YAML file takes its infinities", () => {
  const { run } = shellWith({ "limits.yaml": "most: .inf\n---\nmost: 1\n" });
  const fits = zodValidator(run("typath types limits.yaml --as zod").stdout);
  expect([fits({ most: Number.POSITIVE_INFINITY }), fits({ most: "1" })]).toEqual([true, false]);
});

test("an unknown target is a fault", () => {
  expectFault(shellWith().run("echo 1 | typath types --as yup"), "--as takes typescript, zod or json-schema");
});
