import { findIn } from "../../files/formats/spelled.js";
import { isTable } from "../../files/formats/values.js";
import { hasNoValue, Placeholder } from "../../files/formats/yaml/placeholder.js";
import { isTagText } from "../../tree/infer/tag-text.js";
import { inferType, isTarget } from "../../tree/infer-type.js";
import { kindOf } from "../../value/kind.js";
import { option } from "../arguments.js";
import { fault } from "../fault.js";
import { batchesOf, filled, inputsOf } from "../input.js";
import { type Command, show } from "../run.js";

/** What counts, besides their kinds, in telling two samples apart. */
interface Detail {
  /** A schema must be told to take `NaN` and the infinities. */
  nonFinite: boolean;
  tags: boolean;
}

// A tag is known by how its values repeat, so with --variants this many samples are kept whatever their shapes.
const KEPT_FOR_VARIANTS = 10_000;

/** Text that two values under `key` share when one of them says all about the type. */
function signature(value: unknown, key: string | undefined, detail: Detail): string {
  if (Array.isArray(value)) return `[${[...new Set(value.map((each) => signature(each, undefined, detail)))].sort()}]`;
  if (isTable(value)) {
    return `{${Object.keys(value).map((name) => `${name.length}:${name}${signature(value[name], name, detail)}`)}}`;
  }
  if (detail.nonFinite && typeof value === "number" && !Number.isFinite(value)) return "non-finite";
  const mayBeTag = detail.tags && key !== undefined && typeof value === "string" && isTagText(key, value);
  return mayBeTag ? JSON.stringify(value) : kindOf(value);
}

export const types: Command = {
  usage: "[file…]",
  takes: [0, Number.POSITIVE_INFINITY],
  flags: ["name", "as", "variants"],
  async *run(run) {
    const as = option(run, "as") ?? "typescript";
    if (!isTarget(as)) fault(`Unknown target "${as}": --as takes typescript, zod or json-schema`);
    const variants = run.flags.has("variants");
    const detail: Detail = { nonFinite: as !== "typescript", tags: variants };
    const first: unknown[] = [];
    // One sample of each shape keeps a long log out of memory.
    const byShape = new Map<string, unknown>();
    for (const input of inputsOf(run.operands, run)) {
      for await (const batch of batchesOf(input, true)) {
        for (const value of filled(batch)) {
          const hole = batch.format === "yaml" && findIn(value, (each) => each instanceof Placeholder);
          if (hole) fault(`Cannot infer a type from ${input.name}: ${hasNoValue(String(hole.found))}`);
          if (variants && first.length < KEPT_FOR_VARIANTS) first.push(value);
          else byShape.set(signature(value, undefined, detail), value);
        }
      }
    }
    const samples = [...first, ...byShape.values()];
    if (samples.length === 0) fault("The input is empty, so there is no type to infer");
    yield show(run, `${inferType(samples, { name: option(run, "name"), as, variants }).trimEnd()}\n`);
  },
};
