import type { Kind } from "../../value/kind.js";

/** What may stand in one place, as a union. Without members it is `unknown`. */
export type Type = Member[];

/** A kind of value that holds no others. */
export type LeafKind = Exclude<Kind, "object" | "array" | "Map" | "Set">;

/** One member of a union. A `"record"` has entries under any key, and `"variants"` are told apart by the key `tag`. */
export type Member =
  | { kind: LeafKind; mayBeNonFinite?: boolean }
  | { kind: "literal"; text: string }
  | { kind: "array" | "Set" | "record"; value: Type }
  | { kind: "Map"; key: Type; value: Type }
  | { kind: "variants"; tag: string; variants: ObjectType[] }
  | ObjectType;

export interface Field {
  key: string;
  optional: boolean;
  type: Type;
}

/** An object type. Equal ones are one object, wherever they were found. */
export interface ObjectType {
  kind: "object";
  /** Its position in the model's `objects`. */
  index: number;
  fields: Field[];
  /** The fields that it shares with all the other variants of its union. */
  base: ObjectType | undefined;
  /** The keys it was found under, once for each place. */
  keys: string[];
  /** What a variant or a base adds to its name. These two always get one. */
  role?: string;
  /** Set where it is declared on its own, and not written in place. */
  name?: string;
}

/** What was inferred from the samples. Each target has a printer for it. */
export interface Model {
  name: string;
  root: Type;
  /** Every object type, each after those that it holds. */
  objects: ObjectType[];
}

/** Whether every object seems to have `key`, since it inherits a method of that name. */
export function isInheritedMethod(key: string): boolean {
  return key in {} && !key.startsWith("__");
}
