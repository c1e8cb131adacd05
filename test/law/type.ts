// The model of a TypeScript type. Nothing in this folder imports src/types: the model is a second opinion.

export type Type = Leaf | Literal | Open | Shape | List | Tuple | MapType | Union | Named;

/** One member of a union, with names looked up. */
export type Member = Exclude<Type, Union | Named>;

/** The types that a path does not enter, each with the values that stand for it. All cases share them, so they are frozen. */
export const leaves = {
  string: ["text", ""],
  number: [7, 0],
  boolean: [true, false],
  bigint: [9n],
  null: [null],
  undefined: [undefined],
  Id: ["id-1"],
  "(() => void)": [() => {}],
  Date: [Object.freeze(new Date(0))],
  RegExp: [Object.freeze(/x/)],
  "Set<number>": [Object.freeze(new Set([1]))],
  "Promise<number>": [Object.freeze(Promise.resolve(1))],
} as const;

export interface Leaf {
  kind: "leaf";
  name: keyof typeof leaves;
}

export interface Literal {
  kind: "literal";
  value: string | number | boolean;
}

/** A type that says nothing of its keys. */
export interface Open {
  kind: "open";
  name: "unknown" | "any" | "object" | "{}";
}

export interface Field {
  key: PropertyKey;
  type: Type;
  optional: boolean;
  readonly: boolean;
}

export interface Signature {
  key: "string" | "number" | "`data-${string}`";
  type: Type;
  readonly: boolean;
}

/** An object type. An interface or a class is always the target of a `Named`; a class's readonly fields are getters. */
export interface Shape {
  kind: "object";
  form: "literal" | "intersection" | "interface" | "class";
  fields: Field[];
  signature?: Signature;
}

export interface List {
  kind: "array";
  element: Type;
  readonly: boolean;
}

/** `[...head, ...optional?, ...rest[], ...tail]` */
export interface Tuple {
  kind: "tuple";
  head: Type[];
  optional: Type[];
  rest?: Type;
  tail: Type[];
  readonly: boolean;
}

export interface MapType {
  kind: "map";
  key: Type;
  value: Type;
  readonly: boolean;
}

/** Its first member never leads back to an enclosing type, so a value can always end. */
export interface Union {
  kind: "union";
  members: Type[];
}

/** A declared type. Its target may hold it again. */
export interface Named {
  kind: "named";
  name: string;
  target: Type;
}

/** The one symbol that serves as a key; generated code knows it as `tag`. */
export const tag: unique symbol = Symbol("tag");

export const leaf = (name: Leaf["name"]): Leaf => ({ kind: "leaf", name });
export const literal = (value: Literal["value"]): Literal => ({ kind: "literal", value });
export const union = (...members: Type[]): Union => ({ kind: "union", members });
export const UNDEFINED: Leaf = leaf("undefined");
export const UNKNOWN: Open = { kind: "open", name: "unknown" };

/** The members of a type. As in TypeScript, `unknown` and `any` swallow the others. */
export function membersOf(type: Type): Member[] {
  if (type.kind === "named") return membersOf(type.target);
  if (type.kind !== "union") return [type];
  const members = [...new Set(type.members.flatMap(membersOf))];
  return members.some(isTop) ? [UNKNOWN] : members;
}

export function isTop(member: Member): boolean {
  return member.kind === "open" && (member.name === "unknown" || member.name === "any");
}

export function isLeaf(member: Type, ...names: Leaf["name"][]): boolean {
  return member.kind === "leaf" && names.includes(member.name);
}

export function isBuiltIn(member: Member): boolean {
  return isLeaf(member, "Date", "RegExp", "Set<number>", "Promise<number>");
}

/** A property's name: on an object, `0` and `"0"` are one key. */
export function nameOf(key: PropertyKey): string | symbol {
  return typeof key === "number" ? String(key) : key;
}

export function covers(signature: Signature["key"], key: PropertyKey): boolean {
  const name = nameOf(key);
  if (typeof name === "symbol") return false;
  if (signature === "number") return String(Number(name)) === name;
  return signature === "string" || name.startsWith("data-");
}

/** The element types of a tuple's value with `length` elements, or undefined if it cannot have that many. */
export function layoutOf({ head, optional, rest, tail }: Tuple, length: number): Type[] | undefined {
  const spare = length - head.length - tail.length;
  if (spare < 0 || (!rest && spare > optional.length)) return undefined;
  return [...head, ...Array.from({ length: spare }, (_, at) => optional[at] ?? (rest as Type)), ...tail];
}
