import { placesWhere } from "../../files/edit/compare.js";
import { customTag, keyTagOf, yamlTagOf } from "../../files/formats/form.js";
import { isTable } from "../../files/formats/values.js";
import { Verbatim } from "../../files/formats/verbatim.js";
import { Placeholder } from "../../files/formats/yaml/placeholder.js";
import type { Batch } from "../../files/input/stream.js";
import { toPointer } from "../../path/pointer.js";
import { follow } from "../../path/step.js";
import { applyPatch } from "../../tree/apply-patch.js";
import { type Change, diff as differences } from "../../tree/diff.js";
import { toPatch } from "../../tree/to-patch.js";
import { outputFormat } from "../arguments.js";
import { counted, inputsOf, readWhole } from "../input.js";
import { pathLine } from "../path-line.js";
import { inline, printer } from "../print.js";
import { type Command, type Run, show } from "../run.js";
import { mayHaveTags, noteDroppedTag, spelledIn } from "../spelling.js";

/** One of the two inputs. */
interface Side extends Batch {
  name: string;
}

function tagOf(value: unknown): string | undefined {
  return customTag(yamlTagOf(value));
}

/** Whether two values differ in their own tags, or in that of a key that both have. */
function isRetagged(one: unknown, other: unknown): boolean {
  if (tagOf(one) !== tagOf(other)) return true;
  if (!isTable(one) || !isTable(other)) return false;
  return Object.keys(one).some((key) => Object.hasOwn(other, key) && keyTagOf(one, key) !== keyTagOf(other, key));
}

function tagged(tag: string | undefined, text: string): string {
  return tag ? `${tag} ${text}` : text;
}

/** A value on one line, with its tags and placeholders. */
function shown(value: unknown): string {
  if (value instanceof Placeholder) return String(value);
  const tag = tagOf(value);
  if (Array.isArray(value)) return tagged(tag, `[${value.map(shown)}]`);
  if (!isTable(value)) return tagged(tag, inline(value instanceof Verbatim ? value.value : value));
  const entries = Object.keys(value).map((key) => `${tagged(keyTagOf(value, key), inline(key))}:${shown(value[key])}`);
  return tagged(tag, `{${entries}}`);
}

function line({ kind, keys, path, before, after }: Change, run: Run): string {
  const values = [before, after].flatMap((value) => (value === undefined ? [] : shown(value))).join(" -> ");
  const color = kind === "added" ? "green" : kind === "removed" ? "red" : "yellow";
  return `${show(run, `${kind} ${pathLine(keys, path)}: ${values}`, color)}\n`;
}

/** The two values to compare. `valuesOf` gives a side's documents, with their spellings or without. */
function operands(sides: Side[], valuesOf: (side: Side) => unknown[]): unknown[] {
  const isList = sides.map((side) => counted(side).length > 1 || side.format === "jsonl");
  return sides.map((side, index) => {
    const values = valuesOf(side);
    if (isList[index]) return values;
    const sole = values[side.values.findIndex((value) => value !== null)];
    // Beside several documents, one array is their like, as `convert` writes it; any other value is a list of one.
    if (!isList.includes(true) || Array.isArray(sole)) return sole ?? null;
    return counted(side).map(() => sole ?? null);
  });
}

/** The changes, with spelled values. Between two YAML files, a value whose tag differs has changed as a whole. */
function spelledChanges(sides: Side[], [before, after]: unknown[]): Change[] {
  const [old, next] = operands(sides, (side) => (side.format === "yaml" ? spelledIn(side, side.name) : side.values));
  const comparesTags = sides.every(({ format }) => format === "yaml");
  const retagged = comparesTags ? placesWhere(old, next, isRetagged) : [];
  const mark = (data: unknown, value: boolean): unknown =>
    applyPatch(
      data,
      retagged.map((keys) => ({ op: "replace", path: toPointer(keys), value })),
    );
  return differences(mark(before, false), mark(after, true)).map((change) => ({
    ...change,
    before: follow(old, change.keys),
    after: follow(next, change.keys),
  }));
}

export const diff: Command = {
  usage: "<a> <b>",
  takes: [2, 2],
  flags: ["to", "compact"],
  async *run(run) {
    const sides: Side[] = [];
    for (const input of inputsOf(run.operands, run)) sides.push({ ...(await readWhole([input])), name: input.name });
    const format = outputFormat(run);
    const data = operands(sides, ({ values }) => values);
    const isSpelled = format === "yaml" || sides.some(mayHaveTags);
    const changes = isSpelled ? spelledChanges(sides, data) : differences(data[0], data[1]);
    if (changes.length > 0) run.status = 1;
    if (format && format !== "yaml" && isSpelled) {
      for (const { after, keys } of changes) noteDroppedTag(after, sides[1]?.name, keys);
    }
    yield format ? printer(run, format)(toPatch(changes)) : changes.map((change) => line(change, run)).join("");
  },
};
