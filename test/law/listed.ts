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
  if (holder.kind === "map" && Number.isInteger(value)) return `[${value}]`;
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

function listed({ random, type, data }: Setting): Case {
  const paths = `Paths<Data, ${DEPTH}>`;
  const claims = [compiles(`get(data, some<${paths}>());`, "get refuses a listed path")];
  if (!mixesBuiltIn(type, DEPTH)) {
    const numbers = `{ const found: number | undefined = get(data, some<PathsTo<Data, number, ${DEPTH}>>()); }`;
    claims.push(compiles(numbers, "PathsTo lists another type"));
  }

  // Two keys are within the limit on recursion too. No index from the end is listed, so -1 stands for its name.
  const keys = makeKeys(random, type, data)
    .slice(0, 2)
    .map(({ value }) => ({ value: value === -1 ? "-1" : value }));
  const parents = typesAlong(type, keys).slice(0, keys.length).map(membersOf);
  const segments = keys.map((key, depth) => parents[depth]?.map((member) => segment(member, key)).find(Boolean));
  if (keys.length === 0 || segments.includes(undefined)) return { label: "listed paths", claims };

  const path = segments.join("").replace(/^\./, "");
  claims.push(compiles(`{ const path: ${paths} = ${JSON.stringify(path)}; }`, "a path is not listed"));
  const holders = parents.flat();
  // A hole takes any key, so then the list speaks of more places than this one.
  if (
    holders.every((member) =>
      member.kind === "object" ? !member.signature : member.kind === "literal" || isLeaf(member, "null", "undefined"),
    )
  ) {
    const places = (parents.at(-1) as Member[]).flatMap((member) => placesIn(member, keys.at(-1) as Key));
    const declared = printType(union(...places.map((place) => place.type)));
    const fitting = `PathsTo<Data, ${declared} | undefined, ${DEPTH}>`;
    claims.push(compiles(`{ const path: ${fitting} = ${JSON.stringify(path)}; }`, "a path is not listed for its type"));
  }
  return { label: "listed paths, with one looked up", claims };
}

/** `Paths` and `PathsTo`: they hold the paths that the model finds, and `get` takes all that they hold. */
export const listing: Family = { entry: "index", types: ["Paths", "PathsTo"], count: 1, make: listed };
