import type { Case, Family, Setting } from "./case.js";
import { compiles } from "./compile.js";
import { keysOf, makeKeys } from "./make-keys.js";
import { indexOf, type Key, placesIn, stepType, typesAlong } from "./model.js";
import { printType } from "./print.js";
import { isBuiltIn, isLeaf, type Member, membersOf, type Type, union } from "./type.js";

const DEPTH = 3;

/** How `Paths` spells a key of this member; undefined when it lists none. */
function segment(holder: Member, { value }: Key): string | undefined {
  if (typeof value === "symbol" || placesIn(holder, { value }).length === 0) return undefined;
  if (holder.kind === "array" || holder.kind === "tuple") return (indexOf(value) ?? -1) < 0 ? undefined : `[${value}]`;
  if (holder.kind !== "object" && Number.isInteger(value)) return `[${value}]`;
  if (/^[^.[\]\\]+$/.test(String(value))) return `.${value}`;
  // An odd key is listed only where the type names it.
  const named = holder.kind === "object" && holder.fields.some((field) => String(field.key) === String(value));
  return named ? `['${String(value).replace(/['\\]/g, "\\$&")}']` : undefined;
}

/** Whether a listed path may read a built-in's member too, as `size` does in `Set<number> | { size: number }`. */
function mixesBuiltIn(type: Type, depth: number): boolean {
  const keys = depth > 0 ? [...new Set(membersOf(type).flatMap(keysOf))] : [];
  if (keys.length > 0 && membersOf(type).some(isBuiltIn)) return true;
  return keys.some((value) => mixesBuiltIn(stepType(type, { value }) ?? union(), depth - 1));
}

/** The listed spelling of `keys` and the type declared there; undefined when `Paths` lists no such path. */
function find(parent: Type, [key, ...rest]: Key[]): { path: string; declared: Type } | undefined {
  if (!key) return { path: "", declared: parent };
  const members = membersOf(parent);
  const text = members.map((member) => segment(member, key)).find(Boolean);
  if (!text) return undefined;
  // The spelling decides whether the key is a number, which matters to another member that is an array or a Map.
  const value = /^\[-?\d/.test(text) ? Number(key.value) : String(key.value);
  const findBelow = (holders: Member[]) =>
    find(union(...holders.flatMap((member) => placesIn(member, { value })).map((place) => place.type)), rest);
  const below = findBelow(members);
  // A Map's hole admits `[-1]`, but does not lead on into the last element of a tuple beside it.
  const isListed = below && findBelow(members.filter((member) => segment(member, key) === text))?.path === below.path;
  return isListed ? { path: text + below.path, declared: below.declared } : undefined;
}

/** Whether only named keys stand on the way. A hole's type is that of every place that it may name. */
function isNamed(type: Type, keys: Key[]): boolean {
  const parents = typesAlong(type, keys).slice(0, keys.length).flatMap(membersOf);
  return parents.every((member) =>
    member.kind === "object" ? !member.signature : isLeaf(member, "null", "undefined"),
  );
}

function listed({ random, type, data }: Setting): Case {
  const paths = `Paths<Data, ${DEPTH}>`;
  const claims = [compiles(`get(data, some<${paths}>());`, "get refuses a listed path")];
  claims.push(compiles(`{ const path: ${paths} = some<Leaves<Data, ${DEPTH}>>(); }`, "a leaf's path is not listed"));
  if (!mixesBuiltIn(type, DEPTH)) {
    const numbers = `{ const found: number | undefined = get(data, some<PathsTo<Data, number, ${DEPTH}>>()); }`;
    claims.push(compiles(numbers, "PathsTo lists another type"));
  }

  // Two keys are within the limit on recursion too.
  const keys = makeKeys(random, type, data)
    .slice(0, 2)
    .map(({ value }) => ({ value }));
  const found = find(type, keys);
  if (!found?.path) return { label: "listed paths", claims };

  const path = JSON.stringify(found.path.replace(/^\./, ""));
  claims.push(compiles(`{ const path: ${paths} = ${path}; }`, "a path is not listed"));
  if (isNamed(type, keys)) {
    const fitting = `PathsTo<Data, ${printType(found.declared)} | undefined, ${DEPTH}>`;
    claims.push(compiles(`{ const path: ${fitting} = ${path}; }`, "a path is not listed for its type"));
    if (membersOf(found.declared).some((member) => isLeaf(member, "string", "number", "boolean"))) {
      claims.push(compiles(`{ const path: Leaves<Data, ${DEPTH}> = ${path}; }`, "a leaf is not listed"));
    }
  }
  return { label: "listed paths, with one looked up", claims };
}

/** `Paths`, `PathsTo`, `Leaves`: they hold the paths that the model finds, and `get` takes all that they hold. */
export const listing: Family = { entry: "index", types: ["Leaves", "Paths", "PathsTo"], count: 1, make: listed };
