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

/** `home` with the indexes of `keys` as far as the two run together, and how far that is. */
function align(home: Keys, keys: Keys): { home: Keys; shared: number } {
  const parted = home.findIndex((key, depth) => (key === 0 ? typeof keys[depth] !== "number" : key !== keys[depth]));
  const shared = parted < 0 ? home.length : parted;
  return { home: [...keys.slice(0, shared), ...home.slice(shared)], shared };
}

/** Makes the adviser for one check. It prefers the advice that would also supply a missing key. */
export function adviser(data: unknown, reference: Summary): Adviser {
  let homes: Map<string, Keys[]> | undefined;
  let comparisons = 0;
  return (keys, known, absent) => {
    const key = keys.at(-1) as string;
    homes ??= findHomes(reference, [], new Map());
    const places = (homes.get(key) ?? []).map((home) => align(home, keys)).sort((a, b) => b.shared - a.shared);
    const vacant = places.find(({ home }) => follow(data, [...home, key]) === undefined);
    comparisons += vacant ? 0 : known.size;
    const guesses = !vacant && comparisons < MOST_COMPARISONS;
    const guess = guesses ? (nearest(key, absent) ?? (places[0] ? undefined : nearest(key, known.keys()))) : undefined;
    if (guess !== undefined) return ["unknown", `unknown key, did you mean ${spell([guess])}?`];
    const home = (vacant ?? places[0])?.home;
    if (!home) return ["unknown", "unknown key"];
    return ["misplaced", `misplaced key, belongs ${home.length > 0 ? `under ${spell(home)}` : "at the top level"}`];
  };
}
