import { attempt, belongs, type Case, type Family, noNarrower, noWider, type Setting } from "./case.js";
import { compiles, observed, refused } from "./compile.js";
import { makeKeys } from "./make-keys.js";
import { type Key, lookUp, meetsBuiltIn, typesAlong } from "./model.js";
import { printValue } from "./print.js";
import { fitsText, misspell, type Spelling, spell } from "./spell.js";
import { isLeaf, isTop, leaf, membersOf, type Type, UNKNOWN, union } from "./type.js";

/** A function that reads: its call around the path, and what the design says that it makes of `get`'s answer. */
interface Reader {
  around: [before: string, after: string];
  run(setting: Setting, path: Spelling["path"]): unknown;
  type(found: Type): Type;
  outcome(found: [unknown] | []): ReturnType<typeof attempt>;
}

/** `type` without `undefined`. Names are kept where they can be, since a class has no other spelling. */
export function defined(type: Type): Type {
  if (type.kind === "named" && type.target.kind === "union") return defined(type.target);
  return type.kind === "union" ? union(...type.members.map(defined)) : isLeaf(type, "undefined") ? union() : type;
}

const get: Reader = {
  around: ["get(data,", ")"],
  run: ({ library, data }, path) => library.get?.(data, path),
  type: (found) => found,
  outcome: ([value]) => ({ value }),
};

const others: Reader[] = [
  {
    around: ["get(data,", ", some<bigint>())"],
    run: ({ library, data }, path) => library.get?.(data, path, 5n),
    type: (found) => {
      const mayLack = membersOf(found).some((member) => isLeaf(member, "undefined"));
      return mayLack ? union(defined(found), leaf("bigint")) : found;
    },
    outcome: ([value = 5n]) => ({ value }),
  },
  {
    around: ["getOrThrow(data,", ")"],
    run: ({ library, data }, path) => library.getOrThrow?.(data, path),
    type: defined,
    outcome: ([value]) => (value === undefined ? { error: "missing" } : { value }),
  },
  {
    ...get,
    around: ["first([data].map(getter(", ")))"],
    run: ({ library, data }, path) => library.getter?.(path)(data),
  },
  {
    around: ["has(data,", ")"],
    run: ({ library, data }, path) => library.has?.(data, path),
    type: () => leaf("boolean"),
    outcome: (found) => ({ value: found.length > 0 }),
  },
];

/** The type that the design gives a path, or undefined when it must not compile. */
function resultOf(type: Type, keys: Key[]): Type | undefined {
  const result = typesAlong(type, keys)[keys.length];
  return result && membersOf(result).some(isTop) ? UNKNOWN : result;
}

function read(setting: Setting): Case {
  const { random, type, data, name } = setting;
  const reader = random.chance(65) ? get : random.pick(others);
  const [before, after] = reader.around;
  const keys = makeKeys(random, type, data);

  if (random.chance(7) && keys.every((key) => fitsText(key) && !key.variable)) {
    const { source, path } = misspell(random, keys);
    const { error } = attempt(() => reader.run(setting, path));
    const claims = observed(error === "syntax", "a malformed path runs", source);
    return {
      label: "malformed path",
      claims: [...claims, refused(before, source, after, "a malformed path compiles")],
    };
  }

  let { source, path } = spell(random, keys);
  let model = resultOf(type, keys);
  let exact = !meetsBuiltIn(type, keys);
  let label = `${typeof path === "string" ? "text" : "array"} path${keys.some((key) => key.variable) ? " with a variable" : ""}`;
  if (random.chance(2)) {
    [label, model] = ["path of unknown keys", UNKNOWN];
    source = `some<${typeof path === "string" ? "string" : "PropertyKey[]"}>()`;
  } else if (random.chance(6) && keys.every((key) => !key.variable)) {
    // A pattern would swallow a literal that it matches, so neither path has a variable.
    const otherKeys = makeKeys(random, type, data).map(({ value }) => ({ value }));
    const other = resultOf(type, otherKeys);
    [label, model] = ["union of paths", model && other && union(model, other)];
    source = `some<${source} | ${spell(random, otherKeys).source}>()`.replace(/(?<=\[|, )tag(?=,|\])/g, "typeof tag");
    exact &&= !meetsBuiltIn(type, otherKeys);
  }

  const expected = reader.outcome(lookUp(data, keys));
  const actual = attempt(() => reader.run(setting, path));
  const agrees = Object.is(actual.value, expected.value) && actual.error === expected.error;
  const claims = observed(
    agrees,
    "a read finds something else",
    `${before} ${printValue(path)} in ${printValue(data)}`,
  );
  if (!model) {
    if (exact) claims.push(refused(before, source, after, "a wrong path compiles"));
    return { label: "wrong path", claims };
  }
  const call = `const ${name} = ${before} ${source}${after};`;
  if (!exact) return { label: "path through a built-in", claims };
  claims.push(
    compiles(call, "a right path is refused"),
    noWider(name, reader.type(model)),
    noNarrower(name, reader.type(model)),
  );
  return { label, claims: actual.error ? claims : [...claims, ...belongs(name, actual.value)] };
}

/** `get`, `getOrThrow`, `getter` and `has`, on paths that are right, wrong and malformed. */
export const reads: Family = { entry: "index", count: 7, make: read };
