import { builtIn, propertyName, quote } from "./identifier.js";
import { isInheritedMethod, type Member, type Model, type ObjectType, type Type } from "./model.js";

function printBody({ fields }: ObjectType, indent: string, root: string): string {
  let body = "{\n";
  for (const { key, optional, type } of fields) {
    // An object without its own `valueOf` still has the inherited one, and the compiler knows it.
    const inherited = optional && isInheritedMethod(key) ? ` | ${builtIn("Object", root)}["${key}"]` : "";
    body += `${indent}  ${propertyName(key)}${optional ? "?" : ""}: ${printType(type, `${indent}  `, root)}${inherited};\n`;
  }
  return `${body}${indent}}`;
}

function printMember(member: Member, indent: string, root: string): string {
  switch (member.kind) {
    case "object":
      return member.name ?? printBody(member, indent, root);
    case "variants":
      return printType(member.variants, indent, root);
    case "array": {
      const element = printType(member.value, indent, root);
      const isUnion = member.value.length > 1 || member.value[0]?.kind === "variants";
      return isUnion ? `(${element})[]` : `${element}[]`;
    }
    case "record":
      return `${builtIn("Record", root)}<string, ${printType(member.value, indent, root)}>`;
    case "Map":
      return `${builtIn("Map", root)}<${printType(member.key, indent, root)}, ${printType(member.value, indent, root)}>`;
    case "Set":
      return `${builtIn("Set", root)}<${printType(member.value, indent, root)}>`;
    case "Date":
      return builtIn("Date", root);
    case "literal":
      return quote(member.text);
    case "function":
      return "((...args: never[]) => unknown)";
    case "built-in object":
      return "object";
    default:
      return member.kind;
  }
}

function printType(type: Type, indent: string, root: string): string {
  let union = "";
  for (const member of type) union += (union && " | ") + printMember(member, indent, root);
  return union || "unknown";
}

function printInterface(object: ObjectType, name: string, root: string): string {
  const heritage = object.base ? ` extends ${object.base.name}` : "";
  return `export interface ${name}${heritage} ${printBody(object, "", root)}\n`;
}

function printRoot({ name, root }: Model): string {
  const only = root.length === 1 ? root[0] : undefined;
  if (only?.kind === "object") return printInterface(only, name, name);
  if (only?.kind !== "variants") return `export type ${name} = ${printType(root, "", name)};\n`;
  return `export type ${name} =${only.variants.map((variant) => `\n  | ${variant.name}`).join("")};\n`;
}

/** The model as TypeScript declarations: the root, the variants in their order, and then each type before its parts. */
export function printTypeScript(model: Model): string {
  const variants = model.objects.filter(({ role }) => role);
  const others = model.objects.filter(({ role }) => !role).reverse();
  const declarations = [printRoot(model)];
  for (const object of [...variants, ...others]) {
    if (object.name) declarations.push(printInterface(object, object.name, model.name));
  }
  return declarations.join("\n");
}
