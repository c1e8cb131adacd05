// Types and values as TypeScript source, each on one line.
import { origins } from "./make-value.js";
import { type Field, type Leaf, leaves, type Named, type Shape, type Type, tag } from "./type.js";

/** What printed types and values refer to. */
export const prelude: string[] = [
  "declare const tag: unique symbol;",
  'type Id = string & { readonly brand: "Id" };',
  "declare function some<Leaf>(): Leaf;",
  "declare function first<Item>(list: Item[]): Item;",
  "declare function instance<Class>(fields: NoInfer<{ [Key in keyof Class]: Class[Key] }>): Class;",
];

export function printType(type: Type): string {
  const readonly = "readonly" in type && type.readonly ? "readonly " : "";
  switch (type.kind) {
    case "literal":
      return JSON.stringify(type.value);
    case "union":
      return type.members.length > 0 ? `(${type.members.map(printType).join(" | ")})` : "never";
    case "array":
      return `(${readonly}${printType(type.element)}[])`;
    case "map":
      return `${readonly ? "Readonly" : ""}Map<${printType(type.key)}, ${printType(type.value)}>`;
    case "tuple": {
      const optional = type.optional.map((element) => `${printType(element)}?`);
      const rest = type.rest ? [`...${printType(type.rest)}[]`] : [];
      return `(${readonly}[${[...type.head.map(printType), ...optional, ...rest, ...type.tail.map(printType)].join(", ")}])`;
    }
    case "object": {
      const lines = printMembers(type);
      return type.form === "intersection" ? `(${lines.map((line) => `{ ${line} }`).join(" & ")})` : braces(lines);
    }
    default:
      return type.name;
  }
}

export function printDeclaration({ name, target }: Named): string {
  const form = target.kind === "object" && target.form;
  if (form === "class") return `declare class ${name} ${printType(target)}`;
  return form === "interface" ? `interface ${name} ${printType(target)}` : `type ${name} = ${printType(target)};`;
}

const braces = (lines: string[]) => `{ ${lines.join("; ")} }`;
const printKey = (key: PropertyKey) => (key === tag ? "[tag]" : JSON.stringify(key));

function printMembers({ form, fields, signature }: Shape): string[] {
  const printField = ({ key, type, optional, readonly }: Field) =>
    readonly && form === "class"
      ? `get ${printKey(key)}(): ${printType(type)}`
      : `${readonly ? "readonly " : ""}${printKey(key)}${optional ? "?" : ""}: ${printType(type)}`;
  const lines = fields.map(printField);
  if (form === "class") lines.push("private secret: string");
  if (signature) {
    lines.push(`${signature.readonly ? "readonly " : ""}[key: ${signature.key}]: ${printType(signature.type)}`);
  }
  return lines;
}

/** An expression for a value of `makeValue`, any part of one, or a new array of such parts. */
export function printValue(value: unknown): string {
  if (value === tag) return "tag";
  if (typeof value === "bigint") return `${value}n`;
  const name = (Object.keys(leaves) as Leaf["name"][]).find((name) => leaves[name][0] === value);
  if (name === "Id" || (name && Object(value) === value)) return `some<${name}>()`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value) ?? "undefined";
  if (Array.isArray(value)) return `[${value.map(printValue).join(", ")}]`;

  const origin = origins.get(value);
  if (origin?.kind === "map") {
    return `new Map<${printType(origin.key)}, ${printType(origin.value)}>(${printValue([...(value as Map<unknown, unknown>)])})`;
  }
  const getters = origin ? Reflect.ownKeys(Object.getPrototypeOf(value)) : [];
  // Computed, since a plain `__proto__:` would set the prototype.
  const fields = [...Reflect.ownKeys(value), ...getters].map(
    (key) => `${key === "__proto__" ? '["__proto__"]' : printKey(key)}: ${printValue(Reflect.get(value, key))}`,
  );
  return origin ? `instance<${origin.name}>({ ${fields.join(", ")} })` : `{ ${fields.join(", ")} }`;
}
