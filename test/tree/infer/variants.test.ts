import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { webhookEvents } from "../../../bench/measure.js";
import { inferType } from "../../../src/tree.js";
import { json } from "../support.js";
import { asRoot, compile, validators } from "./support.js";

const shapes = [
  { type: "circle", id: 1, r: 1 },
  { type: "box", id: 2, w: 1 },
];

/** The tag keys that were found, the innermost first. */
function tagsOf(samples: unknown[]): string[] {
  const source = inferType(samples, { as: "zod", variants: true });
  return [...source.matchAll(/discriminatedUnion\("(.*?)"/g)].map(([, tag]) => tag as string);
}

const payloadsOf = (event: string) => webhookEvents().find(({ name }) => name === event)?.examples as unknown[];

const tagged = fc.array(
  fc.record(
    { type: fc.constantFrom("a", "b", "A", "a-b", "base", '"', ""), x: json, y: json, z: json },
    { requiredKeys: ["type"] },
  ),
  { minLength: 2, maxLength: 6 },
);

it("splits objects by their tag, and declares what they share once", () => {
  expect(inferType(shapes, { name: "Shape", variants: true })).toBe(`export type Shape =
  | ShapeCircle
  | ShapeBox;

export interface ShapeBase {
  id: number;
}

export interface ShapeCircle extends ShapeBase {
  type: "circle";
  r: number;
}

export interface ShapeBox extends ShapeBase {
  type: "box";
  w: number;
}
`);
});

it("declares an object once that only some variants have", () => {
  const samples = [{ op: "add", by: { login: "a" } }, { op: "drop", by: { login: "b" } }, { op: "ping" }];
  expect(inferType(samples, { variants: true }).match(/login/g)).toHaveLength(1);
});

describe("the tag", () => {
  it.each(["issues", "pull_request", "release", "discussion"])("of GitHub's %s is action, at any depth", (event) => {
    expect(tagsOf(payloadsOf(event))).toEqual(["action"]);
    expect(tagsOf([{ log: { deliveries: payloadsOf(event) } }])).toEqual(["action"]);
  });

  it("is no permission of a GitHub app", () => {
    expect(tagsOf(payloadsOf("check_run"))).toEqual(["status", "action"]);
  });

  it("may have any name, once its values repeat", () => {
    const pets = [0, 1].flatMap((n) => [
      { species: "cat", lives: n },
      { species: "dog", tricks: n },
    ]);
    expect(tagsOf(pets)).toEqual(["species"]);
  });

  it("may tell what another key holds", () => {
    const events = [
      { event: "paid", data: { cents: 1 } },
      { event: "sent", data: { carrier: "x" } },
    ];
    expect(tagsOf(events)).toEqual(["event"]);
  });

  it.each([
    ["id", "ab", "cd"],
    ["title", "Hello", "Goodbye"],
    ["home", "https://a.example", "https://b.example"],
    ["owner", "u17", "u18"],
    ["note", "Read me", "Fix it"],
    ["type", "5f3a9c1e77", "0b1d22e4f9"],
  ])("is not %s with %j and %j", (key, one, other) => {
    const samples = [0, 1].flatMap(() => [
      { [key]: one, r: 1 },
      { [key]: other, w: 1 },
    ]);
    expect(inferType(samples, { variants: true })).toBe(inferType(samples));
  });

  it.each<[string, unknown[]]>([
    ["explains nothing", shapes.map(({ type }) => ({ type, size: 1 }))],
    ["a sample lacks", [...shapes, { id: 3 }]],
    ["is not always text", [...shapes, { type: 1 }]],
  ])("is no key that %s", (_, samples) => {
    expect(inferType(samples, { variants: true })).toBe(inferType(samples));
  });
});

describe.each(validators)("%s", (_, infer) => {
  it("holds each variant to its own keys", () => {
    const data = [
      { type: "box", id: 3, w: 2, more: 1 },
      { type: "box", id: 3, r: 2 },
      { type: "box", w: 2 },
    ];
    expect([...data, { type: "star", id: 3 }].map(infer(shapes, true))).toEqual([true, false, false, false]);
  });

  it("accepts every generated sample", () => {
    const accepts = (samples: unknown[]) => samples.every(infer(samples, true));
    fc.assert(fc.property(tagged, accepts), { seed: 17, numRuns: 150 });
  });

  it("accepts every webhook payload", () => {
    const refused = webhookEvents().filter(({ examples }) => !examples.every(infer(examples, true)));
    expect(refused.map(({ name }) => name)).toEqual([]);
  });
});

it("gives a TypeScript type that accepts every sample, and narrows by the tag", () => {
  const lists = [...webhookEvents().map(({ examples }) => examples), ...fc.sample(tagged, { seed: 17, numRuns: 300 })];
  const modules = lists.map((samples) => inferType(samples, { variants: true }) + asRoot(samples));
  const narrows = 'export const size = (shape: Root): number => (shape.type === "box" ? shape.w : shape.r);';
  expect(compile([...modules, inferType(shapes, { variants: true }) + narrows])).toBe("");
});
