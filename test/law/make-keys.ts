import { oddKeys, plainKeys } from "./make-type.js";
import { mapKeys, signedKeys } from "./make-value.js";
import { type Key, stepType, stepValue } from "./model.js";
import type { Random } from "./random.js";
import { type Member, membersOf, type Type, UNKNOWN } from "./type.js";

// Typos, near misses, and what the language gives every object.
const strays = [...plainKeys, ...oddKeys, "hea", "A", "secret", "valueOf", "push", "getTime", "01", 2, 3, -1, -2, -4];

/** The keys that a member names, and some that its signature or elements take. */
export function keysOf(member: Member): readonly PropertyKey[] {
  switch (member.kind) {
    case "object":
      return [
        ...member.fields.map((field) => field.key),
        ...(member.signature ? signedKeys[member.signature.key] : []),
      ];
    case "array":
    case "tuple":
      return [0, 0, 1, 2, 3, -1, -1, -2, -3, "0", "1", "length"];
    case "map":
      return mapKeys(member);
    case "open":
      return [...plainKeys, 0, 1];
    default:
      return [];
  }
}

/** The keys of a path into `data`. Most follow its type, with a liking for what the value holds; some go astray. */
export function makeKeys(random: Random, type: Type, data: unknown): Key[] {
  const keys: Key[] = [];
  let [parent, value] = [type, data];
  for (let left = random.chance(2) ? 0 : 1 + random.below(6); left > 0; left--) {
    const known = membersOf(parent).flatMap(keysOf);
    if (known.length === 0 && keys.length > 0 && random.chance(90)) break;
    const held = known.filter((key) => stepValue(value, key).length > 0);
    const pool = known.length === 0 || random.chance(7) ? strays : held.length > 0 && random.chance(65) ? held : known;
    const key = disguise(random, random.pick(pool));
    keys.push(key);
    // A path goes on after a wrong key, as it does after a typo.
    parent = stepType(parent, key) ?? UNKNOWN;
    [value] = stepValue(value, key.value);
  }
  return keys;
}

/** Now and then swaps `0` and `"0"`, or hides the key in a variable. */
function disguise(random: Random, key: PropertyKey): Key {
  const numeric = typeof key !== "symbol" && String(Number(key)) === String(key);
  const value = numeric && random.chance(15) ? (typeof key === "number" ? String(key) : Number(key)) : key;
  if (typeof value === "symbol" || !random.chance(7)) return { value };
  if (typeof value === "number") return { value, variable: "number" };
  return { value, variable: numeric && random.chance(50) ? "numeral" : "string" };
}
