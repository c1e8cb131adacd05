// What the design promises of a read, stated a second time: once for types and once for values.
import type { Member, Shape, Tuple, Type } from "./type.js";
import {
  covers,
  isBuiltIn,
  isLeaf,
  layoutOf,
  leaf,
  literal,
  membersOf,
  nameOf,
  UNDEFINED,
  UNKNOWN,
  union,
} from "./type.js";

/** A key of a path. Of a variable the compiler knows only the type; a numeral is a number variable after a dot. */
export interface Key {
  value: PropertyKey;
  variable?: "string" | "number" | "numeral";
}

/** A place that a key may name in one member of a union. */
export interface Place {
  holder: Member;
  type: Type;
  /** Whether every value of the holder has something there. */
  certain: boolean;
  readonly: boolean;
  role: "field" | "entry" | "position" | "length";
}

/** The index that a key names in an array. Only a number counts from the end. */
export function indexOf(key: PropertyKey): number | undefined {
  if (typeof key === "number") return Number.isSafeInteger(key) ? key : undefined;
  return typeof key === "string" && /^(0|[1-9]\d*)$/.test(key) ? indexOf(Number(key)) : undefined;
}

/** The places that `key` may name in `holder`; none when it lacks the key. */
export function placesIn(holder: Member, key: Key): Place[] {
  const readonly = "readonly" in holder && holder.readonly;
  const entry = (type: Type): Place => ({ holder, type, certain: false, readonly, role: "entry" });
  switch (holder.kind) {
    case "open":
      return [entry(UNKNOWN)];
    case "object":
      return inObject(holder, key);
    case "map":
      return membersOf(holder.key).some((held) => fitsMap(held, key)) ? [entry(holder.value)] : [];
    case "array":
    case "tuple": {
      const type = holder.kind === "tuple" && !holder.rest ? union(...lengthsOf(holder).map(literal)) : leaf("number");
      const length: Place[] = mayName(key, "length") ? [{ ...entry(type), certain: true, role: "length" }] : [];
      if (!key.variable && indexOf(key.value) === undefined) return length;
      return [...length, ...(holder.kind === "array" ? [entry(holder.element)] : inTuple(holder, key))];
    }
    default:
      return [];
  }
}

function mayName({ value, variable }: Key, name: PropertyKey): boolean {
  if (!variable) return nameOf(value) === nameOf(name);
  // A numeral's type is `${number}`, which holds "007" too.
  if (variable === "numeral") return typeof name !== "symbol" && name !== "" && Number.isFinite(Number(name));
  return covers(variable, name);
}

function inObject(holder: Shape, key: Key): Place[] {
  const places = holder.fields
    .filter((field) => mayName(key, field.key))
    .map(({ type, optional, readonly }): Place => ({ holder, type, certain: !optional, readonly, role: "field" }));
  const { signature } = holder;
  if (!signature) return places;
  const signed = key.variable
    ? key.variable === "string" || covers(signature.key, 0)
    : places.length === 0 && covers(signature.key, key.value);
  const { type, readonly } = signature;
  return signed ? [...places, { holder, type, certain: false, readonly, role: "entry" }] : places;
}

// A Map takes the key as it is: `m.1` is not `m[1]`.
function fitsMap(held: Member, key: Key): boolean {
  if (held.kind !== "literal") return isLeaf(held, typeof key.value as "string" | "number");
  return typeof held.value === typeof key.value && mayName(key, held.value as string | number);
}

/** The lengths that a tuple can have; with a rest element, enough of them to reach every case. */
function lengthsOf(tuple: Tuple, reach = 0): number[] {
  return Array.from({ length: reach + 10 }, (_, length) => length).filter((length) => layoutOf(tuple, length));
}

/** Tries the index on a value of each length. */
function inTuple(holder: Tuple, key: Key): Place[] {
  const index = Math.min(indexOf(key.value) ?? 0, 20);
  const layouts = lengthsOf(holder, Math.abs(index)).map((length) => layoutOf(holder, length) as Type[]);
  const found = key.variable ? layouts.flat() : layouts.map((layout) => layout.at(index));
  return [...new Set(found)]
    .filter((type) => type !== undefined)
    .map((type) => ({
      holder,
      type,
      certain: !found.includes(undefined) && !holder.optional.includes(type),
      readonly: holder.readonly,
      role: type === holder.rest ? "entry" : "position",
    }));
}

/** The type one key below `parent`; undefined when no member has the key, which is a compile error. */
export function stepType(parent: Type, key: Key): Type | undefined {
  const found = membersOf(parent).map((member) => placesIn(member, key));
  const places = found.flat();
  if (places.length === 0) return undefined;
  const certain = !key.variable && found.every((some) => some.length > 0) && places.every((place) => place.certain);
  return union(...places.map((place) => place.type), ...(certain ? [] : [UNDEFINED]));
}

/** The type of the data, then the type after each key; it ends early at a key that no member has. */
export function typesAlong(data: Type, keys: readonly Key[]): Type[] {
  const [key, ...rest] = keys;
  const next = key && stepType(data, key);
  return next ? [data, ...typesAlong(next, rest)] : [data];
}

/**
 * Whether the path may meet a member of a built-in, as `size` does in `Set<number> | { size: string }`. The model
 * does not know those members, so there it has no say.
 */
export function meetsBuiltIn(data: Type, keys: readonly Key[]): boolean {
  return typesAlong(data, keys).some((parent, depth) => {
    const key = keys[depth];
    const builtIn = membersOf(parent).some(isBuiltIn);
    return key && builtIn && ["size", "toString", "valueOf", "getTime"].some((name) => mayName(key, name));
  });
}

/** What stands one key below a value, in a list of one; an empty list when the key is not there. */
export function stepValue(parent: unknown, key: PropertyKey): [unknown] | [] {
  if (typeof parent !== "object" || parent === null) return [];
  if (parent instanceof Map) return parent.has(key) ? [parent.get(key)] : [];
  const name = Array.isArray(parent) && typeof key === "number" && key < 0 ? parent.length + key : key;
  if (Object.hasOwn(parent, name)) return [Reflect.get(parent, name)];
  const prototype = Object.getPrototypeOf(parent);
  const ofClass = prototype && prototype !== Object.prototype && !Array.isArray(parent) && key !== "constructor";
  return ofClass && Object.hasOwn(prototype, name) ? [Reflect.get(parent, name)] : [];
}

export function lookUp(data: unknown, keys: readonly Key[]): [unknown] | [] {
  return keys.reduce<[unknown] | []>(([parent], key) => stepValue(parent, key.value), [data]);
}
