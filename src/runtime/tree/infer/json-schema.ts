import { escapeCodePoint } from "./identifier.js";
import type { Field, Member, Model, ObjectType, Type } from "./model.js";

type Schema = Record<string, unknown>;

const DIALECT = "https://json-schema.org/draft/2020-12/schema";

const JSON_KINDS = new Set<Member["kind"]>([
  "string",
  "number",
  "boolean",
  "null",
  "literal",
  "array",
  "object",
  "record",
  "variants",
]);

// JSON leaves out a key with such a value.
const DROPPED_KINDS = new Set<Member["kind"]>(["undefined", "function", "symbol"]);

function isJson(member: Member): boolean {
  return JSON_KINDS.has(member.kind) && !("mayBeNonFinite" in member && member.mayBeNonFinite);
}

/**
 * Whether ajv would go wrong on this field in `properties`: it takes an inherited `constructor` for the object's own,
 * skips `__proto__`, and throws on half a surrogate pair. It gets all of them right as patterns.
 */
function needsPattern({ key, optional }: Field): boolean {
  return key === "__proto__" || (optional && key in {}) || /\p{Surrogate}/u.test(key);
}

function objectSchema({ fields, base }: ObjectType): Schema {
  const properties: Schema = {};
  const patternProperties: Schema = {};
  const required: string[] = [];
  for (const field of fields) {
    const { key, optional, type } = field;
    const schema = typeSchema(type.filter(({ kind }) => kind !== "undefined"));
    if (needsPattern(field)) patternProperties[`^${key.replace(/\W/gu, escapeCodePoint)}$`] = schema;
    else properties[key] = schema;
    if (!optional && !type.some(({ kind }) => DROPPED_KINDS.has(kind))) required.push(key);
  }
  const parts = Object.entries({ properties, patternProperties, required });
  return {
    type: "object",
    ...(base && { allOf: [memberSchema(base)] }),
    ...Object.fromEntries(parts.filter(([, part]) => Object.keys(part).length > 0)),
  };
}

function memberSchema(member: Member): Schema {
  switch (member.kind) {
    case "object":
      return member.name ? { $ref: `#/$defs/${encodeURIComponent(member.name)}` } : objectSchema(member);
    case "variants":
      return { oneOf: member.variants.map(memberSchema) };
    case "array":
      return { type: "array", ...(member.value.length > 0 && { items: typeSchema(member.value) }) };
    case "record":
      return { type: "object", ...(member.value.length > 0 && { additionalProperties: typeSchema(member.value) }) };
    case "literal":
      return { const: member.text };
    default:
      return { type: member.kind };
  }
}

function typeSchema(type: Type): Schema {
  // A Date is one thing in memory and another in a file. JSON Schema has a word for neither, so it takes any value.
  if (type.length === 0 || !type.every(isJson)) return {};
  const schemas = type.map(memberSchema);
  const [first, second] = schemas as [Schema, Schema?];
  if (!second) return first;
  // By default, ajv warns of any other list of types.
  return first.type && second.type === "null" ? { ...first, type: [first.type, "null"] } : { anyOf: schemas };
}

/** JSON escapes a character by its UTF-16 code units. */
function escapeCodeUnits(char: string): string {
  return char.replace(/./gs, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The model as a JSON Schema of draft 2020-12. */
export function printJsonSchema({ name, root, objects }: Model): string {
  const named = objects.filter((object) => object.name);
  const $defs = Object.fromEntries(named.map((object) => [object.name, objectSchema(object)]));
  const schema = { $schema: DIALECT, title: name, ...typeSchema(root), ...(named.length > 0 && { $defs }) };
  // Keys may hold what is invisible. The only bare line breaks are those of the layout.
  return `${JSON.stringify(schema, undefined, 2).replace(/(?!\n)[\p{C}\p{Zl}\p{Zp}]/gu, escapeCodeUnits)}\n`;
}
