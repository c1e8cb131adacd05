import type { Kind } from "../../value/kind.js";
import type { Summary } from "../summary.js";

/** In how many keys, at any depth, two summaries agree, and in how many they contradict each other. */
interface Tally {
  agreed: number;
  opposed: number;
}

// One thing in two states lacks a key here and there, where two things have little in common.
const LEAST_AGREEMENT = 0.8;

/** The kinds that were seen in a place, but for those that stand for no value. */
export function valueKinds({ kinds }: Summary): Kind[] {
  return [...kinds].filter((kind) => kind !== "null" && kind !== "undefined");
}

/** How many keys all objects of `one` have, and none of `other`. */
function countExclusive(one: Summary, other: Summary): number {
  let exclusive = 0;
  for (const [key, { count }] of one.fields ?? []) {
    if (count === one.objects.length && !other.fields?.has(key)) exclusive++;
  }
  return exclusive;
}

function compare(left: Summary, right: Summary, tally: Tally): void {
  const kinds = valueKinds(left);
  if (kinds.length > 0 && valueKinds(right).length > 0 && !kinds.some((kind) => right.kinds.has(kind))) tally.opposed++;
  if (left.elements && right.elements) compare(left.elements, right.elements, tally);
  if (!left.fields || !right.fields) return;
  tally.opposed += countExclusive(left, right) + countExclusive(right, left);
  for (const [key, field] of left.fields) {
    const other = right.fields.get(key);
    if (!other) continue;
    tally.agreed++;
    compare(field, other, tally);
  }
}

/** Whether two places hold the same kind of thing, as far as the samples show. `null` and `[]` are like anything. */
export function areAlike(left: Summary, right: Summary): boolean {
  const tally: Tally = { agreed: 0, opposed: 0 };
  compare(left, right, tally);
  return tally.agreed >= (tally.agreed + tally.opposed) * LEAST_AGREEMENT;
}
