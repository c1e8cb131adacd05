// How well a schema inferred from every second payload of each GitHub event judges the others.
import { webhookEvents } from "../measure.js";
import type { Validator } from "./validators.js";

type Payload = Record<string, unknown>;

export interface Score {
  /** The payloads that the schemas were inferred from, and how many of them pass. */
  samples: [passed: number, of: number];
  /** The other payloads. */
  others: [passed: number, of: number];
  /** Each event's first payload, once for each required leaf, with that leaf retyped. */
  retyped: [refused: number, of: number];
}

const isObject = (value: unknown): value is Payload =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Copies of the first sample, each with another type at one leaf outside arrays where all samples have one type. */
function retypings(samples: unknown[]): unknown[] {
  const [first] = samples;
  if (samples.every(isObject)) {
    return Object.keys(first as Payload).flatMap((key) =>
      retypings(samples.map((sample) => sample[key])).map((value) => ({ ...(first as Payload), [key]: value })),
    );
  }
  if (typeof first === "object" || samples.some((sample) => typeof sample !== typeof first)) return [];
  return [typeof first === "string" ? 1 : "text"];
}

export async function score(infer: (samples: Payload[]) => Validator | Promise<Validator>): Promise<Score> {
  const result: Score = { samples: [0, 0], others: [0, 0], retyped: [0, 0] };
  const tally = (part: keyof Score, outcomes: boolean[]): void => {
    result[part][0] += outcomes.filter(Boolean).length;
    result[part][1] += outcomes.length;
  };
  for (const { examples } of webhookEvents()) {
    const samples = examples.filter((_, index) => index % 2 === 0);
    const others = examples.filter((_, index) => index % 2 === 1);
    const fits = await infer(samples);
    const isRefused: Validator = (data) => !fits(data);
    tally("samples", samples.map(fits));
    tally("others", others.map(fits));
    tally("retyped", retypings(samples).map(isRefused));
  }
  return result;
}
