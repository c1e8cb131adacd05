import type { Kind } from "../../value/kind.js";
import { combine, type Summary } from "../summary.js";
import { nameAfter, singular } from "./identifier.js";
import type { Field, Member, Model, ObjectType, Type } from "./model.js";
import { findTag, type Tagged } from "./tag.js";
import { poolFields } from "./variants.js";

/** What a model is built for. */
export interface Purpose {
  name: string;
  variants: boolean;
  /** A schema is held against data that the samples do not show, and against numbers that a type does not tell apart. */
  validates: boolean;
}

interface Building extends Purpose {
  objects: Map<string, ObjectType>;
}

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

// A number, a UUID or a hash, a date.
const ID = /^(\d+|[\da-f-]{24,}|\d{4}-\d\d-\d\d.*)$/i;

// A few numbers may be names, as status codes are.
const FEWEST_IDS = 10;

/** Whether an object with these keys is a table of entries by id. */
function areIds(keys: string[]): boolean {
  return keys.length >= FEWEST_IDS && keys.every((key) => ID.test(key));
}

/** Text that two types share exactly when they are equal. */
function signatureOf(type: Type): string {
  const members = type.map((member) => {
    if (member.kind === "object") return member.index;
    if (member.kind === "variants") return signatureOf(member.variants);
    if (member.kind === "literal") return JSON.stringify(member.text);
    if (member.kind === "Map") return `Map${signatureOf(member.key)}${signatureOf(member.value)}`;
    if ("value" in member) return member.kind + signatureOf(member.value);
    return member.mayBeNonFinite ? `any ${member.kind}` : member.kind;
  });
  return `(${members})`;
}

/** The one object type with these fields, in any order, which was found under `key`. */
function objectType(fields: Field[], key: string, run: Building, base?: ObjectType): ObjectType {
  const parts = fields.map((field) => `${JSON.stringify(field.key)}${field.optional}${signatureOf(field.type)}`);
  const signature = `${base?.index}${parts.sort()}`;
  const object = run.objects.get(signature) ?? { kind: "object", index: run.objects.size, fields, base, keys: [] };
  run.objects.set(signature, object);
  object.keys.push(key);
  return object;
}

/** To a validator, a key that holds `undefined` is as good as missing. */
function mayBeUnset(field: Summary, run: Building): boolean {
  return run.validates && field.kinds.has("undefined");
}

function inferVariants(tagged: Tagged, key: string, run: Building): Member {
  const own = new Map([...tagged.groups.keys()].map((value): [string, Field[]] => [value, []]));
  const shared: Field[] = [];
  for (const pool of poolFields(tagged)) {
    const type = inferUnion(pool.summary, pool.key, run);
    const nullable: Type = type.some(({ kind }) => kind === "null") ? type : [...type, { kind: "null" }];
    const isUnset = mayBeUnset(pool.summary, run);
    const fields = pool.uses.map(
      (use): Field => ({ key: pool.key, optional: use.optional || isUnset, type: use.onlyNull ? nullable : type }),
    );
    const first = fields[0] as Field;
    const isUniform = fields.every((field) => field.optional === first.optional && field.type === first.type);
    if (isUniform && fields.length === own.size) shared.push(first);
    else for (const [index, { variant }] of pool.uses.entries()) own.get(variant)?.push(fields[index] as Field);
  }
  const base = shared.length > 0 ? objectType(shared, key, run) : undefined;
  if (base) base.role = "Base";
  const variants = [...own].map(([text, fields]) => {
    const tag: Field = { key: tagged.tag, optional: false, type: [{ kind: "literal", text }] };
    const variant = objectType([tag, ...fields], key, run, base);
    variant.role = nameAfter(text);
    return variant;
  });
  return { kind: "variants", tag: tagged.tag, variants };
}

function inferObject(summary: Summary, key: string, run: Building): Member {
  const seen = summary.fields ?? new Map<string, Summary>();
  if (seen.size === 0 || areIds([...seen.keys()])) {
    const entry = [...seen.values()].reduce<Summary | undefined>(combine, undefined);
    return { kind: "record", value: inferUnion(entry, singular(key), run) };
  }
  const tagged = run.variants && findTag(summary);
  if (tagged) return inferVariants(tagged, key, run);
  const fields: Field[] = [];
  for (const [name, field] of seen) {
    const optional = field.count < summary.objects.length || mayBeUnset(field, run);
    fields.push({ key: name, optional, type: inferUnion(field, name, run) });
  }
  return objectType(fields, key, run);
}

/** The kinds to write for a place. A container that its kind's type or schema would refuse is any object. */
function kindsOf({ kinds, lookalikes, foreigners }: Summary, run: Building): Kind[] {
  const vague = [...(lookalikes ?? []), ...((run.validates && foreigners) || [])];
  const written = new Set([...kinds].map((kind) => (vague.includes(kind) ? "built-in object" : kind)));
  return ORDER.filter((kind) => written.has(kind));
}

function inferUnion(summary: Summary | undefined, key: string, run: Building): Type {
  if (!summary) return [];
  const kinds = kindsOf(summary, run);
  // A null says that there is no value yet, and nothing of its type.
  if (run.validates && kinds.every((kind) => kind === "null" || kind === "undefined")) return [];
  const inner = (part: Summary | undefined): Type => inferUnion(part, singular(key), run);
  const union: Type = [];
  for (const kind of kinds) {
    if (kind === "object") union.push(inferObject(summary, key, run));
    else if (kind === "array") union.push({ kind, value: inner(summary.elements) });
    else if (kind === "Set") union.push({ kind, value: inner(summary.members) });
    else if (kind === "Map") union.push({ kind, key: inner(summary.mapKeys), value: inner(summary.mapValues) });
    else if (kind !== "number" && kind !== "Date") union.push({ kind });
    else union.push({ kind, mayBeNonFinite: run.validates && summary.hasNonFinite === true });
  }
  return union;
}

/** Infers the model from a summary of the samples, which is of no use afterwards. No object type has a name yet. */
export function buildModel(summary: Summary | undefined, purpose: Purpose): Model {
  const run: Building = { ...purpose, objects: new Map() };
  const root = inferUnion(summary, "", run);
  return { name: purpose.name, root, objects: [...run.objects.values()] };
}
