// The law's cases for pick, omit and merge: what a call returns must belong to the type that the compiler gives it.
import { attempt, belongs, type Case, type Family, type Setting } from "../law/case.js";
import { type Claim, compiles, refused } from "../law/compile.js";
import { makeKeys } from "../law/make-keys.js";
import { makeValue, origins } from "../law/make-value.js";
import { type Key, lookUp, meetsBuiltIn, typesAlong } from "../law/model.js";
import { printType } from "../law/print.js";
import type { Random } from "../law/random.js";
import { spell } from "../law/spell.js";
import { type Field, leaf, leaves, type Shape, type Type, union } from "../law/type.js";

const ANY: Type = { kind: "open", name: "any" };
const leafValues = new Set<unknown>(Object.values(leaves).flat());

/** Whether `value` is an object that `printValue` has no name for. */
function isNew(value: unknown): value is object {
  return typeof value === "object" && value !== null && !origins.has(value) && !leafValues.has(value);
}

/** `value` as `printValue` can write it: a copied instance shows its getters, and a new Map has some type. */
function printable(value: unknown, passed: unknown[]): unknown {
  // An instance that a path went through has lost its class in the type, even when there was nothing to take from it.
  if (!isNew(value) && !(passed.includes(value) && origins.has(value as object))) return value;
  if (Array.isArray(value)) return Array.from(value, (element) => printable(element, passed));
  if (value instanceof Map) {
    const map = new Map();
    origins.set(map, { kind: "map", key: ANY, value: union(), readonly: false });
    return map;
  }
  const object = value as object;
  const prototype = Object.getPrototypeOf(object);
  const getters = prototype && prototype !== Object.prototype ? Reflect.ownKeys(prototype) : [];
  return Object.fromEntries(
    [...Reflect.ownKeys(object), ...getters].map((key) => [key, printable(Reflect.get(object, key), passed)]),
  );
}

// Every object seems to have `toString`, so the compiler takes no value that leaves out an optional one.
const OPTIONAL_BUILT_IN = /\b(toString|constructor|valueOf)\?/;

/** `belongs`, without the errors that say nothing of the law. */
function fits(name: string, value: unknown, passed: unknown[] = []): Claim[] {
  return belongs(name, printable(value, passed)).map(({ code, judge }) => ({
    code,
    judge: (errors) => judge(errors.filter(({ message }) => !OPTIONAL_BUILT_IN.test(message))),
  }));
}

// A copy keeps its prototype, and so a getter that its type no longer names.
function endsAtGetter(data: unknown, keys: Key[]): boolean {
  const [parent] = lookUp(data, keys.slice(0, -1));
  return origins.get(parent as object)?.kind === "named" && !Object.hasOwn(parent as object, keys.at(-1)?.value ?? "");
}

function select({ random, type, data, library, name }: Setting): Case {
  const verb = random.pick(["pick", "omit"]);
  const lists = random.list(1, 3, () => makeKeys(random, type, data));
  if (lists.some((keys) => meetsBuiltIn(type, keys))) return { label: "path through a built-in", claims: [] };
  const paths = lists.map((keys) => spell(random, keys));
  const sources = paths.map(({ source }) => source);
  const wrong = lists.findIndex((keys) => !typesAlong(type, keys)[keys.length]);
  if (wrong >= 0) {
    const claim = refused(`${verb}(data, [`, sources[wrong] as string, "])", "a wrong path compiles");
    return { label: "wrong path", claims: [claim] };
  }
  const call = compiles(`const ${name} = ${verb}(data, [${sources.join(", ")}]);`, "a right path is refused");
  const { value, error } = attempt(() =>
    library[verb]?.(
      data,
      paths.map(({ path }) => path),
    ),
  );
  if (error === "refused") return { label: "refused at run time", claims: [call] };
  if (error) throw new Error(error);
  if (verb === "omit" && lists.some((keys) => endsAtGetter(data, keys))) return { label: "getter", claims: [call] };
  const passed = lists.flatMap((keys) => keys.map((_, depth) => lookUp(data, keys.slice(0, depth))[0]));
  return { label: verb, claims: [call, ...fits(name, value, verb === "omit" ? passed : [])] };
}

const isClass = (type: Type): type is Shape => type.kind === "object" && type.form === "class";

/** A type that overrides some of `type`: keys go, come, turn optional and change their type. */
function vary(random: Random, type: Type, depth: number): Type {
  if (random.chance(8)) return leaf(random.pick(["string", "null", "undefined"] as const));
  if (depth === 0 || random.chance(10)) return type;
  if (type.kind === "named")
    return vary(random, isClass(type.target) ? { ...type.target, form: "literal" } : type.target, depth - 1);
  if (type.kind === "union") return union(...type.members.map((member) => vary(random, member, depth)));
  if (type.kind !== "object") return type;
  const fields = type.fields
    .filter(() => random.chance(75))
    .map((field): Field => {
      const optional = random.chance(35) && !(field.key in {});
      return { ...field, optional, type: vary(random, field.type, depth - 1) };
    });
  fields.push({ key: "added", type: leaf("number"), optional: random.chance(50), readonly: false });
  return { kind: "object", form: "literal", fields };
}

function holdsCopiedInstance(value: unknown): boolean {
  if (!isNew(value) || Array.isArray(value)) return false;
  const isPlain = [null, Object.prototype].includes(Object.getPrototypeOf(value));
  return !isPlain || Reflect.ownKeys(value).some((key) => holdsCopiedInstance(Reflect.get(value, key)));
}

function merge({ random, type, data, library, name }: Setting): Case {
  const sources = [{ type, value: data }];
  for (const other of random.list(1, 2, () => vary(random, type, 3))) {
    sources.splice(random.below(sources.length + 1), 0, { type: other, value: makeValue(random, other) });
  }
  const arrays = random.pick(["replace", "concat"]);
  const list = sources.map((source) => `some<${printType(source.type)}>()`).join(", ");
  const call = compiles(`const ${name} = mergeWith({ arrays: "${arrays}" }, ${list});`, "a merge does not compile");
  const value = library.mergeWith?.({ arrays }, ...sources.map((source) => source.value));
  // No source spells a copy of an instance, which has a private member.
  if (holdsCopiedInstance(value)) return { label: "merge into an instance", claims: [call] };
  return { label: `merge, ${arrays}`, claims: [call, ...fits(name, value)] };
}

export const selections: Family = { entry: "tree", count: 6, make: select };
export const merges: Family = { entry: "tree", count: 3, make: merge };
