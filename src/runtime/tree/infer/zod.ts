import { builtIn, propertyName, quote } from "./identifier.js";
import type { Field, Member, Model, ObjectType, Type } from "./model.js";

interface Scope {
  /** The name under which zod is imported. */
  z: string;
  root: string;
}

const MOST_ON_A_LINE = 3;

function printField({ key, optional, type }: Field, indent: string, scope: Scope): string {
  const schema = printType(type, indent, scope);
  // Unless it is computed, this key sets a literal's prototype. zod leaves it out of every result.
  if (key === "__proto__") return `["__proto__"]: ${schema}.optional()`;
  if (!optional) return `${propertyName(key)}: ${schema}`;
  if (!(key in {})) return `${propertyName(key)}: ${schema}.optional()`;
  // Where an object lacks its own `constructor`, zod finds the inherited one.
  const dropInherited = '(value) => (typeof value === "function" ? undefined : value)';
  return `${key}: ${scope.z}.preprocess(${dropInherited}, ${schema}.optional()).optional()`;
}

// A loose object would keep the keys that the samples lack, but its type takes any key, and so any typo.
function printObject({ fields, base }: ObjectType, indent: string, scope: Scope): string {
  let source = base ? `${base.name}.extend({\n` : `${scope.z}.object({\n`;
  for (const field of fields) source += `${indent}  ${printField(field, `${indent}  `, scope)},\n`;
  return `${source}${indent}})`;
}

function printMember(member: Member, indent: string, scope: Scope): string {
  const { z } = scope;
  const custom = (type: string, test: string): string => `${z}.custom<${type}>((value) => ${test})`;
  switch (member.kind) {
    case "object":
      return member.name ?? printObject(member, indent, scope);
    case "variants": {
      const names = member.variants.map(({ name }) => name);
      const lines = `\n${names.map((name) => `${indent}  ${name},\n`).join("")}${indent}`;
      return `${z}.discriminatedUnion(${quote(member.tag)}, [${names.length > MOST_ON_A_LINE ? lines : names.join(", ")}])`;
    }
    case "array":
      return `${z}.array(${printType(member.value, indent, scope)})`;
    case "record":
      // Unlike a record, a loose object takes an instance of a class too.
      if (member.value.length === 0) return `${z}.looseObject({})`;
      return `${z}.record(${z}.string(), ${printType(member.value, indent, scope)})`;
    case "Map":
      return `${z}.map(${printType(member.key, indent, scope)}, ${printType(member.value, indent, scope)})`;
    case "Set":
      return `${z}.set(${printType(member.value, indent, scope)})`;
    case "literal":
      return `${z}.literal(${quote(member.text)})`;
    case "number":
      return member.mayBeNonFinite ? custom("number", 'typeof value === "number"') : `${z}.number()`;
    case "Date":
      return member.mayBeNonFinite ? `${z}.instanceof(${builtIn("Date", scope.root)})` : `${z}.date()`;
    case "function":
      return custom("(...args: never[]) => unknown", 'typeof value === "function"');
    case "built-in object":
      return custom("object", 'typeof value === "object" && value !== null');
    default:
      return `${z}.${member.kind}()`;
  }
}

// An object schema takes a Map or a URL too, and would give an empty object for it, so it is tried last.
function isObjectSchema({ kind }: Member): boolean {
  return kind === "object" || kind === "record" || kind === "variants";
}

function printType(type: Type, indent: string, scope: Scope): string {
  const values = type.filter(({ kind }) => kind !== "null");
  const schemas: string[] = [];
  for (const member of [...values.filter((each) => !isObjectSchema(each)), ...values.filter(isObjectSchema)]) {
    schemas.push(printMember(member, indent, scope));
  }
  const schema = schemas.length > 1 ? `${scope.z}.union([${schemas.join(", ")}])` : schemas[0];
  if (schema === undefined) return `${scope.z}.unknown()`;
  return values.length < type.length ? `${schema}.nullable()` : schema;
}

/** The model as a module for zod 4, which exports the schema and its type under one name. */
export function printZod({ name, root, objects }: Model): string {
  const scope: Scope = { z: name === "z" ? "zod" : "z", root: name };
  const statements = [`import { ${name === "z" ? "z as zod" : "z"} } from "zod";\n`];
  for (const object of objects) {
    if (object.name) statements.push(`const ${object.name} = ${printObject(object, "", scope)};\n`);
  }
  statements.push(
    `export const ${name} = ${printType(root, "", scope)};\n`,
    `export type ${name} = ${scope.z}.infer<typeof ${name}>;\n`,
  );
  return statements.join("\n");
}
