import { attempt, type Case, type Family, type Setting } from "./case.js";
import { type Claim, compiles, observed, refused } from "./compile.js";
import { makeKeys } from "./make-keys.js";
import { makeValue } from "./make-value.js";
import { meetsBuiltIn } from "./model.js";
import { printValue } from "./print.js";
import { Random } from "./random.js";
import { spell } from "./spell.js";
import type { Type } from "./type.js";
import { ruleOn } from "./write-model.js";

/** One key of the object, with the design's ruling on it. */
interface Entry {
  path: string;
  verdict: "right" | "wrong" | "open";
  /** Each call makes an equal value. */
  value(): unknown;
}

function repeatable(random: Random, type: Type, room?: number): () => unknown {
  const seed = 1 + random.below(1_000_000);
  return () => makeValue(new Random(seed), type, room);
}

function makeEntry({ random, type }: Setting, data: unknown, copies: boolean): Entry[] {
  const keys = makeKeys(random, type, data).map(({ value }) => ({ value }));
  const { path } = spell(random, keys);
  // In source text, the key `__proto__` would set the prototype.
  if (typeof path !== "string" || path === "__proto__" || meetsBuiltIn(type, keys)) return [];
  const ruling = ruleOn(type, { keys, removes: false, copies }, true);
  if ("refusal" in ruling) return [{ path, verdict: "wrong", value: () => 1 }];
  const valueType = ruling.places.length > 0 ? random.pick(ruling.places).type : type;
  return [{ path, verdict: ruling.required ? "right" : "open", value: repeatable(random, valueType, 2) }];
}

/** The call compiles just when each `set` would, and one wrong key is one error on that key. */
function typeClaims(name: string, entries: Entry[]): Claim[] {
  const print = (some: Entry[]) => some.map(({ path, value }) => `${JSON.stringify(path)}: ${printValue(value())},`);
  const right = print(entries.filter(({ verdict }) => verdict === "right")).join(" ");
  const wrong = print(entries.filter(({ verdict }) => verdict === "wrong"));
  return [
    compiles(`${name}(data, { ${right} });`, "right values are refused"),
    ...wrong.map((entry) => refused(`${name}(data, { ${right}`, entry, "});", "a wrong key compiles among values")),
  ];
}

function setMany(setting: Setting): Case {
  const { random, type, library } = setting;
  const copies = random.chance(40);
  const [name, single] = copies ? ["setManyIn", "setIn"] : ["setMany", "set"];
  const makeData = repeatable(random, type);
  const data = makeData();
  const made = random.list(2, 5, () => makeEntry(setting, data, copies)).flat();
  const entries = [...new Map(made.map((entry) => [entry.path, entry])).values()];
  const makeValues = () => Object.fromEntries(entries.map(({ path, value }) => [path, value()]));

  const before = printValue(data);
  const oneByOne = attempt(() =>
    Object.entries(makeValues()).reduce((last, [path, value]) => library[single]?.(last, path, value), makeData()),
  );
  const atOnce = attempt(() => library[name]?.(data, makeValues()));
  const agrees = atOnce.error === oneByOne.error && printValue(atOnce.value) === printValue(oneByOne.value);
  const mayChange = !copies && !atOnce.error;
  const evidence = `${name}(${before}, ${printValue(makeValues())})`;
  return {
    label: atOnce.error ? `${name}, refused` : name,
    claims: [
      ...observed(agrees, "many writes differ from the same writes one by one", evidence),
      ...observed(mayChange || printValue(data) === before, "data changed that had to stay", evidence),
      ...typeClaims(name, entries),
    ],
  };
}

/** `setMany` and `setManyIn`: each key by the rules of `set`, in order, all or nothing. */
export const manyWrites: Family = { entry: "index", count: 1, make: setMany };
