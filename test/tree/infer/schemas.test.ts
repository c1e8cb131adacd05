import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { evaluate, zodValidator } from "../../../bench/infer/validators.js";
import { score } from "../../../bench/infer/webhooks.js";
import { webhookEvents } from "../../../bench/measure.js";
import { load } from "../../../src/files.js";
import { read } from "../../../src/read.js";
import { check, inferType } from "../../../src/tree.js";
import { folderWith } from "../../files/support.js";
import { failure } from "../../support/failure.js";
import { anyData, json } from "../support.js";
import { asRoot, compile, validators } from "./support.js";

const rows = [{ id: 1, "x-tags": ["a"] }, { id: null }];

const ODD_KEYS = ['"; run(); //', "*/", "${run()}", "\n", "\u2028", "\u202e", "\0", "\ud800", "$ref", "a/b~", "%"];

describe.each(validators)("%s", (_, infer) => {
  it("takes keys that the samples lack, and any value where they had only null", () => {
    const fits = infer([{ user: { id: 1, left: null }, labels: {}, list: [] }]);
    expect(fits({ user: { id: 2, left: { at: 1 }, bot: true }, labels: { a: 1 }, list: [1], more: 1 })).toBe(true);
  });

  it.each([{}, { id: "1" }, { id: 1, "x-tags": [1] }, { id: 1, "x-tags": null }, [[]], null])("refuses %j", (data) => {
    expect(infer(rows)(data)).toBe(false);
  });

  it("checks each entry of a table by id", () => {
    const fits = infer([Object.fromEntries(Array.from({ length: 10 }, (_, id) => [id, { n: 1 }]))]);
    expect([fits({ 99: { n: 2 } }), fits({ 99: { n: "2" } })]).toEqual([true, false]);
  });

  it.each([...ODD_KEYS, "constructor", "toString"])("checks the key %j as any other", (key) => {
    const required = infer([{ [key]: 1 }]);
    expect([{ [key]: 2 }, { [key]: "2" }, {}].map(required)).toEqual([true, false, false]);
    const optional = infer([{ [key]: 1 }, {}]);
    expect([{ [key]: 2 }, { [key]: "2" }, {}].map(optional)).toEqual([true, false, true]);
  });

  it.each([
    ["JSON", json],
    ["values that JSON lacks", anyData],
  ])("accepts every generated sample of %s", (_, data) => {
    const accepts = (samples: unknown[]) => samples.every(infer(samples));
    fc.assert(fc.property(fc.array(data, { maxLength: 4 }), accepts), { seed: 17, numRuns: 400 });
  });

  it("learns from every second webhook payload what most others hold, and what none may", async () => {
    const { samples, others, retyped } = await score(infer);
    expect(samples).toEqual([181, 181]);
    expect(others[1]).toBe(148);
    expect(others[0]).toBeGreaterThanOrEqual(130);
    expect(retyped).toEqual([8055, 8055]);
  });
});

describe("the zod module", () => {
  it("exports a schema and a type under one name", () => {
    expect(inferType(rows, { name: "Row", as: "zod" })).toBe(`import { z } from "zod";

export const Row = z.object({
  id: z.number().nullable(),
  "x-tags": z.array(z.string()).optional(),
});

export type Row = z.infer<typeof Row>;
`);
  });

  it("serves load, read and check as it is", async () => {
    const { Root } = evaluate(inferType(rows, { as: "zod" }));
    const at = folderWith({ "good.yaml": "id: 2\n", "bad.yaml": "id: two\n" });
    expect(await load(at("good.yaml"), { schema: Root })).toEqual({ id: 2 });
    await expect(async () => load(at("bad.yaml"), { schema: Root })).rejects.toThrow("id");
    expect(read({ row: { id: 2 } }).as("row", Root)).toEqual({ id: 2 });
    expect(check({ id: 1, "x-tags": [1] }, Root)).toMatchObject([{ path: "x-tags[0]" }]);
  });

  it.each(["z", "Date", "Map", "Object", "value"])("may be named %s", (name) => {
    const sample = { at: new Date(Number.NaN), n: Number.NaN, map: new Map([[1, 1]]) };
    expect(zodValidator(inferType([sample], { name, as: "zod" }), name)(sample)).toBe(true);
  });

  it("has a type that takes the samples, and in which a typo does not compile", () => {
    const pulls = webhookEvents().find(({ name }) => name === "pull_request")?.examples as unknown[];
    const uses = `import { get } from "typath";
      import { read } from "typath/read";
      const payload = read(JSON.parse("{}")).as("", Root);
      export const login: string = get(payload, "pull_request.user.login");
      // @ts-expect-error
      get(payload, "pull_request.user.logni");\n`;
    const modules = [false, true].map((variants) => inferType(pulls, { as: "zod", variants }) + uses + asRoot(pulls));
    const odd = [Object.fromEntries(ODD_KEYS.map((key) => [key, 1])), { constructor: 1, f() {}, url: /x/ }];
    expect(compile([...modules, inferType(odd, { as: "zod" })])).toBe("");
  });
});

it("writes JSON Schema of draft 2020-12, with a repeated type declared once", () => {
  const user = { id: 1, login: "a", bot: false, url: null };
  const reference = { $ref: "#/$defs/PushBy" };
  expect(JSON.parse(inferType([{ by: user, to: [user] }], { name: "Push", as: "json-schema" }))).toEqual({
    $schema: "https://json-schema.org/draft/2020-12/schema",
    title: "Push",
    type: "object",
    properties: { by: reference, to: { type: "array", items: reference } },
    required: ["by", "to"],
    $defs: {
      PushBy: {
        type: "object",
        properties: { id: { type: "number" }, login: { type: "string" }, bot: { type: "boolean" }, url: {} },
        required: ["id", "login", "bot", "url"],
      },
    },
  });
});

it.each(["zod", "json-schema"] as const)("%s escapes what is invisible in a key", (as) => {
  expect(inferType([Object.fromEntries(ODD_KEYS.map((key) => [key, 1]))], { as })).toMatch(/^[ -~\n]+$/);
});

it.each([{ as: "valibot" }, { as: "toString" }, { variants: "type" }])("refuses the options %j", (options) => {
  expect(failure(() => inferType([{}], options as never)).message).toContain(`for \`${Object.keys(options)}\``);
});
