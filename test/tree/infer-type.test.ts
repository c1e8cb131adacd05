import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { webhookEvents } from "../../bench/measure.js";
import { tsc } from "../../scripts/compilers.js";
import { inferType } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { json, Point } from "./support.js";

/** The compiler's complaints about some modules. */
function compile(modules: string[]): string {
  const folder = mkdtempSync(join(tmpdir(), "typath-infer-"));
  for (const [index, source] of modules.entries()) writeFileSync(join(folder, `m${index}.ts`), source);
  const compilerOptions = { strict: true, noEmit: true, types: [], lib: ["es2022"], target: "es2022" };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  const { ok, output } = tsc("7", ["-p", folder], folder);
  rmSync(folder, { recursive: true });
  return ok ? "" : output || "The compiler failed";
}

/** A module in which each sample must fit the type inferred from all of them. */
function withSamples(samples: unknown[], name = "Root"): string {
  const source = inferType(samples, { name });
  const declared = source.split(" ")[2];
  return (
    source +
    samples.map((sample, index) => `export const s${index}: ${declared} = ${JSON.stringify(sample)};\n`).join("")
  );
}

describe("inferType", () => {
  it.each<[unknown[], string]>([
    [[], "unknown"],
    [[null, 1, "a"], "string | number | null"],
    [[[]], "unknown[]"],
    [[[], [[1]]], "number[][]"],
    [[[1, null]], "(number | null)[]"],
    [[{}], "Record<string, unknown>"],
    [[1n, Number.NaN, new Date(), undefined], "number | bigint | Date | undefined"],
    [[new Map([[1, new Set(["a"])]]), /x/], "Map<number, Set<string>> | object"],
    [[[new Point(1, 2)]], "{\n  x: number;\n  y: number;\n}[]"],
  ])("of %o is %s", (samples, type) => {
    expect(inferType(samples)).toBe(`export type Root = ${type};\n`);
  });

  it("writes optional keys, quotes odd ones and declares a repeated type once", () => {
    const user = { id: 1, login: "a", bot: false, url: "" };
    const samples = [{ "x-id": 1, reviewers: [user], lid: null }, { lid: { w: 1, by: user } }];
    expect(inferType(samples, { name: "Review" })).toBe(`export interface Review {
  "x-id"?: number;
  reviewers?: ReviewReviewer[];
  lid: {
    w: number;
    by: ReviewReviewer;
  } | null;
}

export interface ReviewReviewer {
  id: number;
  login: string;
  bot: boolean;
  url: string;
}
`);
  });

  it.each<[string, (index: number) => string]>([
    ["numbers", (index) => `${900 + index}`],
    ["UUIDs", (index) => `123e4567-e89b-12d3-a456-42661417400${index}`],
    ["dates", (index) => `2026-01-1${index}`],
  ])("writes a Record for an object with ten %s for keys", (_, id) => {
    const entries = Array.from({ length: 10 }, (_, index) => [id(index), index % 2 ? { a: [1] } : { a: [""], b: 1 }]);
    const samples = [Object.fromEntries(entries), { [id(0)]: null }];
    expect(inferType(samples)).toBe(
      "export type Root = Record<string, {\n  a: (string | number)[];\n  b?: number;\n} | null>;\n",
    );
    expect(inferType([Object.fromEntries(entries.slice(1))])).toContain(`"${id(1)}": {`);
    expect(inferType([...samples, { total: 10 }])).toContain("total?: number");
  });

  it("capitalizes the names that it makes up", () => {
    const user = { id: 1, login: "a", bot: false, url: "" };
    expect(inferType([{ owner: user, sender: user }], { name: "check_run" })).toContain("owner: CheckRunOwner;");
    expect(inferType([{ bürger: user, gäste: user }], { name: "Größe" })).toContain('"bürger": GrößeItem;');
  });

  it.each([
    ["check_run", "check_run"],
    ["pull-request", "PullRequest"],
    ["delete", "Delete"],
    ["2fa", "Root2fa"],
    ["", "Root"],
    ["A = 1; run(); //", "A1Run"],
    ["Größe", "Größe"],
    ["注文", "注文"],
    ["élan-vital", "ÉlanVital"],
    ["a\u200db\u3164c", "ABC"],
    ["\u0301a", "Root\u0301a"],
  ])("turns the name %o into %s", (name, declared) => {
    expect(inferType([1], { name })).toBe(`export type ${declared} = number;\n`);
  });

  it("refuses one sample for a list of them", () => {
    expect(failure(() => inferType({ a: 1 } as never)).message).toBe(
      "inferType takes an array of samples, not an object",
    );
  });

  it("gives each webhook event a type that accepts its samples", () => {
    expect(compile(webhookEvents().map(({ name, examples }) => withSamples(examples, name)))).toBe("");
  });

  it("gives a type that refuses other data", () => {
    expect(compile([`${inferType([{ a: 1 }])}export const wrong: Root = { a: "1" };`])).toContain("TS2322");
  });

  it("keeps any key text, and accepts any samples", () => {
    const keys = ['"; run(); //', "*/", "${run()}", "\n", "\u2028", "\u202e", "\0" + "0;", "\ud800", "new", "Date"];
    const long = (type: unknown) => ({ a: type, b: 1, c: 1, d: 1 });
    const odd = Object.fromEntries(
      keys.map((key, index) => [key, { x: long({ [index]: 1 }), [key]: long({ [index]: 1 }) }]),
    );
    const random = fc.sample(fc.array(json, { maxLength: 4 }), { seed: 7, numRuns: 300 });
    expect(inferType([odd])).not.toMatch(/[\u2028\u202e]/);
    expect(
      compile([
        withSamples([odd]),
        withSamples([{ a: {} }], "Record"),
        withSamples([{ valueOf: 1, constructor: "a" }, {}], "Object"),
        ...random.map((samples) => withSamples(samples)),
      ]),
    ).toBe("");
  });
});

it.each(["Row", null])("refuses %j for options", (options) => {
  expect(failure(() => inferType([{}], options as never)).message).toContain("takes { name } after the samples");
});
