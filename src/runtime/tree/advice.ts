import { spell } from "../path/format.js";
import { nearest } from "../path/nearest.js";
import { follow } from "../path/step.js";
import type { Summary } from "./summary.js";

type Keys = (string | number)[];

/** What is probably wrong with a key that the reference does not have at its place. */
export type Adviser = (
  keys: Keys,
  known: ReadonlyMap<string, unknown>,
  absent: string[],
) => [kind: "unknown" | "misplaced", message: string];

// Both bounds keep the time linear when data and reference have thousands of keys and none in common.
const MOST_HOMES = 20;
const MOST_COMPARISONS = 200_000;

/** Notes for each key of the reference the objects that have it. An array's element is at index 0. */
function findHomes(summary: Summary, keys: Keys, homes: Map<string, Keys[]>): Map<string, Keys[]> {
  for (const [key, field] of summary.fields ?? []) {
    const found = homes.get(key) ?? [];
    if (found.length < MOST_HOMES) homes.set(key, [...found, keys]);
    if (field.fields || field.elements) findHomes(field, [...keys, key], homes);
  }
  return summary.elements ? findHomes(summary.elements, [...keys, 0], homes) : homes;
}

/** A place where the reference has a key, and how many keys it has in common with the place where the data has it. */
interface Home {
  keys: Keys;
  shared: number;
}

/** `home` with the indexes of `keys` as far as the two run together. */
function align(home: Keys, keys: Keys): Home {
  const parted = home.findIndex((key, depth) => (key === 0 ? typeof keys[depth] !== "number" : key !== keys[depth]));
  const shared = parted < 0 ? home.length : parted;
  return { keys: [...keys.slice(0, shared), ...home.slice(shared)], shared };
}

function misplaced({ keys }: Home): ReturnType<Adviser> {
  return ["misplaced", `misplaced key, belongs ${keys.length > 0 ? `under ${spell(keys)}` : "at the top level"}`];
}

/** Makes the adviser for one check. It prefers the advice that would also supply a missing key. */
export function adviser(data: unknown, reference: Summary): Adviser {
  let homesByKey: Map<string, Keys[]> | undefined;
  let comparisons = 0;
  return (keys, known, absent) => {
    const key = keys.at(-1) as string;
    homesByKey ??= findHomes(reference, [], new Map());
    const homes = (homesByKey.get(key) ?? []).map((home) => align(home, keys));
    homes.sort((one, other) => other.shared - one.shared);
    const vacant = homes.find((home) => follow(data, [...home.keys, key]) === undefined);
    if (vacant) return misplaced(vacant);
    const [closest] = homes;
    comparisons += known.size;
    if (comparisons < MOST_COMPARISONS) {
      const guess = nearest(key, absent) ?? (closest ? undefined : nearest(key, known.keys()));
      if (guess !== undefined) return ["unknown", `unknown key, did you mean ${spell([guess])}?`];
    }
    return closest ? misplaced(closest) : ["unknown", "unknown key"];
  };
}
