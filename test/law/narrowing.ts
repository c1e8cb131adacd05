import type { Case, Family, Setting } from "./case.js";
import { type Claim, compiles } from "./compile.js";
import { makeKeys } from "./make-keys.js";
import { type Key, lookUp, meetsBuiltIn, typesAlong } from "./model.js";
import { printValue } from "./print.js";
import { spell } from "./spell.js";
import { type Member, membersOf, type Type } from "./type.js";

const isRight = (type: Type, keys: Key[]) => typesAlong(type, keys).length > keys.length && !meetsBuiltIn(type, keys);

/** Whether `data[key][key]…` names the same place as the path. */
function areProperties(type: Type, keys: Key[]): boolean {
  const parents = typesAlong(type, keys).slice(0, keys.length).flatMap(membersOf);
  const isPlain = ({ value, variable }: Key) => !variable && !(typeof value === "number" && value < 0);
  return keys.length > 0 && keys.every(isPlain) && !parents.some((member) => member.kind === "map");
}

/** The compiler indexes no union of an array and a dictionary, and without a guard `has` leaves the last parent so. */
function endsInMixedUnion(type: Type, keys: Key[]): boolean {
  const parents = membersOf(typesAlong(type, keys).at(-2) as Type);
  const isList = ({ kind }: Member) => kind === "array" || kind === "tuple";
  return parents.some(isList) && parents.some((member) => member.kind === "object" && member.signature);
}

/** The law for what `narrowed` holds besides: leaves that some paths find, each of which its type must admit. */
function stillBelongs({ random, type, data }: Setting, keys: Key[], isGuarded: boolean): string[] {
  // A guard turns `unknown` into a leaf, below which a path is a typo.
  const endsPaths = isGuarded && membersOf(typesAlong(type, keys).at(-1) as Type).some(({ kind }) => kind === "open");
  const others = [keys, ...(endsPaths ? [] : random.list(4, 4, () => makeKeys(random, type, data)))];
  return others.flatMap((other) => {
    const [value] = lookUp(data, other);
    if (!isRight(type, other) || Object(value) === value) return [];
    const read = `get(narrowed, ${spell(random, other).source})`;
    return [`const found = ${read}; const value: typeof found = ${printValue(value)};`];
  });
}

function narrow(setting: Setting): Case {
  const { random, type, data, library } = setting;
  const keys = makeKeys(random, type, data);
  if (!isRight(type, keys)) return { label: "has, on a wrong path", claims: [] };
  const { source, path } = spell(random, keys);

  const kind = typeof lookUp(data, keys)[0];
  const isGuarded = ["string", "number", "boolean"].includes(kind) && random.chance(40);
  const call = `has(narrowed, ${source}${isGuarded ? `, some<(value: unknown) => value is ${kind}>()` : ""})`;
  const where = (test: string, code: string, fault: string): Claim =>
    compiles(`(narrowed: Data) => { if (${test}) { ${code} } };`, fault);

  const claims = [
    where(`!${call}`, "const whole: typeof narrowed = data;", "the false branch loses a member"),
    where(call, "const whole: Data = narrowed;", "narrowed data no longer fits its type"),
  ];
  if (!library.has?.(data, path)) return { label: "has, false", claims };

  for (const code of stillBelongs(setting, keys, isGuarded))
    claims.push(where(call, code, "a value is outside the narrowed type"));
  if (areProperties(type, keys) && (isGuarded || !endsInMixedUnion(type, keys))) {
    const access = `narrowed${keys.map(({ value }) => `[${printValue(value)}]`).join("")}`;
    claims.push(where(call, `const leaf: ${isGuarded ? kind : "unknown"} = ${access};`, "has does not narrow"));
  }
  return { label: isGuarded ? "has, with a guard" : "has, true", claims };
}

/** `has` as a type guard: the true branch has the path and admits the data, and the false branch loses nothing. */
export const narrowing: Family = { entry: "index", count: 2, make: narrow };
