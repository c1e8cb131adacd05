import { PathError } from "../path/error.js";
import { type Kind, kindOf, nameKind } from "../value/kind.js";
import { areIds, nameAfter, pascalCase, propertyName, singular, typeName } from "./identifier.js";
import { combine, type Summary, summaryOf } from "./summary.js";

/**
 * How `inferType` writes.
 *
 * @example
 * ```ts
 * import { type InferTypeOptions, inferType } from "typath/tree";
 *
 * const options: InferTypeOptions = { name: "Id" };
 * const source = inferType([1], options).trim(); // => "export type Id = number;"
 * ```
 */
export interface InferTypeOptions {
  /** The type's name, `Root` by default. Text that is no identifier is made one: `pull-request` gives `PullRequest`. */
  name?: string | undefined;
}

/** One distinct object type. In `members`, another object type stands as a mark: a NUL, its index and a semicolon. */
interface ObjectType {
  members: string[];
  /** The keys it was found under, once for each place. */
  keys: string[];
  name?: string;
}

interface Inference {
  root: string;
  indexes: Map<string, number>;
  objects: ObjectType[];
}

// No key can forge a mark: `propertyName` escapes control characters.
const MARK = /\0(\d+);/g;

// The order in which people write a union.
const ORDER: Kind[] = [
  "string",
  "number",
  "bigint",
  "boolean",
  "symbol",
  "Date",
  "object",
  "array",
  "Map",
  "Set",
  "built-in object",
  "function",
  "null",
  "undefined",
];

/** The name of one of the language's own types, which the declared one may hide. */
function builtIn(name: string, run: Inference): string {
  return name === run.root ? `globalThis.${name}` : name;
}

function writeObject({ fields = new Map(), objects }: Summary, key: string, run: Inference): string {
  if (fields.size === 0 || areIds([...fields.keys()])) {
    const entry = [...fields.values()].reduce<Summary | undefined>(combine, undefined);
    return `${builtIn("Record", run)}<string, ${writeUnion(entry, singular(key), run).join(" | ")}>`;
  }
  const members: string[] = [];
  for (const [name, field] of fields) {
    const optional = field.count < objects;
    // An object without its own `valueOf` still has the inherited one, and the compiler knows it.
    const inherited = optional && name in {} && !name.startsWith("__") ? ` | ${builtIn("Object", run)}["${name}"]` : "";
    members.push(
      `${propertyName(name)}${optional ? "?" : ""}: ${writeUnion(field, name, run).join(" | ")}${inherited};`,
    );
  }
  const signature = members.toSorted().join("");
  const index = run.indexes.get(signature) ?? run.objects.push({ members, keys: [] }) - 1;
  run.indexes.set(signature, index);
  run.objects[index]?.keys.push(key);
  return `\0${index};`;
}

function writeUnion(summary: Summary | undefined, key: string, run: Inference): string[] {
  if (!summary) return ["unknown"];
  const union: string[] = [];
  const inner = (part: Summary | undefined): string => writeUnion(part, singular(key), run).join(" | ");
  for (const kind of ORDER) {
    if (!summary.kinds.has(kind)) continue;
    if (kind === "object") union.push(writeObject(summary, key, run));
    else if (kind === "array") {
      const elements = writeUnion(summary.elements, singular(key), run);
      union.push(elements.length > 1 ? `(${elements.join(" | ")})[]` : `${elements[0]}[]`);
    } else if (kind === "Map")
      union.push(`${builtIn(kind, run)}<${inner(summary.mapKeys)}, ${inner(summary.mapValues)}>`);
    else if (kind === "Set") union.push(`${builtIn(kind, run)}<${inner(summary.members)}>`);
    else if (kind === "function") union.push("((...args: never[]) => unknown)");
    else union.push(kind === "built-in object" ? "object" : kind === "Date" ? builtIn(kind, run) : kind);
  }
  return union;
}

/** Names the object types that would be written out twice and are long enough to be worth it. */
function nameRepeated(rootType: string, run: Inference): void {
  const uses = run.objects.map(() => 0);
  const count = (text: string, times: number): void => {
    for (const [, index] of text.matchAll(MARK)) uses[Number(index)] = (uses[Number(index)] as number) + times;
  };
  count(rootType, 1);
  const taken = new Map([[run.root, 1]]);
  // Parents were listed after their children, so from the end, a type's uses are all counted before its turn.
  for (let index = run.objects.length; index--; ) {
    const object = run.objects[index] as ObjectType;
    if ((uses[index] as number) > 1 && object.members.length > 3) {
      // The root's name in front keeps clear of the language's types, and of those inferred for other payloads.
      const stem = typeName(pascalCase(run.root)) + nameAfter(commonest(object.keys));
      object.name = stem;
      while (taken.has(object.name)) object.name = stem + taken.set(stem, (taken.get(stem) as number) + 1).get(stem);
      taken.set(object.name, 1);
    }
    count(object.members.join(""), object.name ? 1 : (uses[index] as number));
  }
}

function commonest(words: string[]): string {
  const counts = new Map<string, number>();
  let best = words[0] as string;
  for (const word of words) {
    counts.set(word, (counts.get(word) ?? 0) + 1);
    if ((counts.get(word) as number) > (counts.get(best) as number)) best = word;
  }
  return best;
}

/** Appends `text` to `out`, with a name or a body in the place of each mark. */
function expand(text: string, indent: string, run: Inference, out: string[]): void {
  for (const [at, part] of text.split(MARK).entries()) {
    const object = at % 2 ? run.objects[Number(part)] : undefined;
    if (object && !object.name) writeBody(object, indent, run, out);
    else out.push(object?.name ?? part);
  }
}

function writeBody({ members }: ObjectType, indent: string, run: Inference, out: string[]): void {
  out.push("{");
  for (const member of members) expand(`\n  ${indent}${member}`, `  ${indent}`, run, out);
  out.push(`\n${indent}}`);
}

/**
 * Writes the TypeScript source of a type that accepts every sample. A key that some samples lack is optional, a place
 * with several kinds of value is a union, and a long object type that repeats is declared once.
 *
 * @example
 * ```ts
 * import { inferType } from "typath/tree";
 *
 * const source = inferType([{ id: 1 }, { id: null, "x-tags": ["a"] }], { name: "Row" });
 * const lines = source.split("\n"); // => ["export interface Row {", "  id: number | null;", '  "x-tags"?: string[];', "}", ""]
 * ```
 */
export function inferType(samples: readonly unknown[], options: InferTypeOptions = {}): string {
  if (!Array.isArray(samples)) {
    throw new PathError("type", `inferType takes an array of samples, not ${nameKind(kindOf(samples))}`);
  }
  if (kindOf(options) !== "object") {
    throw new PathError("type", `inferType takes { name } after the samples, not ${nameKind(kindOf(options))}`);
  }
  const run: Inference = { root: typeName(String(options.name ?? "Root")), indexes: new Map(), objects: [] };
  const type = writeUnion(summaryOf(samples), "", run).join(" | ");
  nameRepeated(type, run);
  const out: string[] = [];
  const last = run.objects.at(-1);
  if (last && type === `\0${run.objects.length - 1};`) last.name = run.root;
  else expand(`export type ${run.root} = ${type};\n`, "", run, out);
  for (const object of run.objects.toReversed()) {
    if (!object.name) continue;
    out.push(`${out.length > 0 ? "\n" : ""}export interface ${object.name} `);
    writeBody(object, "", run, out);
    out.push("\n");
  }
  return out.join("");
}
