import type { Container } from "../../value/shape.js";
import { type Summary, summaryOf } from "../summary.js";
import { areAlike } from "./likeness.js";
import { isTagName, isTagText } from "./tag-text.js";

/** The objects of one place, split by their values for the key `tag`. */
export interface Tagged {
  tag: string;
  groups: Map<string, Summary>;
}

interface Candidate {
  tag: string;
  groups: Map<string, Container[]>;
}

const MOST_VALUES = 64;

// Each candidate costs a pass over the objects, and a table of words may have thousands.
const MOST_CANDIDATES = 16;

// A tag explains a key if, of ten wrong guesses whether that key is there, it saves nine.
const TOLERATED_MISSES = 0.1;

/** The objects by their value for `key`, if all have one that could be a tag's, and those values are few. */
function groupBy(objects: Container[], key: string): Map<string, Container[]> | undefined {
  const groups = new Map<string, Container[]>();
  for (const object of objects) {
    const value = object[key] as string;
    const group = groups.get(value);
    if (group) group.push(object);
    else if (groups.size < MOST_VALUES && isTagText(key, value)) groups.set(value, [object]);
    else return undefined;
  }
  return groups.size > 1 ? groups : undefined;
}

/** Whether a value is seen twice on average. Objects with one `id` are one thing seen again, and count once. */
function valuesRepeat(groups: Map<string, Container[]>): boolean {
  let things = 0;
  for (const group of groups.values()) things += new Set(group.map((object, index) => object.id ?? index)).size;
  return things >= 2 * groups.size;
}

/** Whether other keys take the same values, as settings do: `{ issues: "read", pages: "write" }`. */
function isSetting({ tag, groups }: Candidate, objects: Container[]): boolean {
  const echoed = new Set<string>();
  for (const object of objects) {
    for (const [key, value] of Object.entries(object) as [string, string][]) {
      if (key !== tag && groups.has(value)) echoed.add(value);
    }
  }
  return echoed.size === groups.size;
}

function candidatesOf({ fields = new Map(), objects }: Summary): Candidate[] {
  const named: Candidate[] = [];
  const others: Candidate[] = [];
  for (const [tag, { count, kinds }] of fields) {
    if (count < objects.length || kinds.size > 1 || !kinds.has("string")) continue;
    const groups = groupBy(objects, tag);
    if (!groups) continue;
    // Values that are each seen once would explain anything, so only a key's name can speak for them, and not for prose.
    const isProse = [...groups.keys()].some((value) => value.includes(" "));
    if ((!isTagName(tag) || isProse) && !valuesRepeat(groups)) continue;
    (isTagName(tag) ? named : others).push({ tag, groups });
  }
  const likeliest = [...named, ...others].slice(0, MOST_CANDIDATES);
  return likeliest.filter((candidate) => isTagName(candidate.tag) || !isSetting(candidate, objects));
}

/** Whether the groups tell if an object has `key`, or what kind of thing it holds there. */
function explains(groups: Summary[], key: string, total: number): boolean {
  const fields: Summary[] = [];
  let present = 0;
  let misses = 0;
  for (const group of groups) {
    const field = group.fields?.get(key);
    if (!field) continue;
    fields.push(field);
    present += field.count;
    misses += Math.min(field.count, group.objects.length - field.count);
  }
  const blindMisses = Math.min(present, total - present);
  if (blindMisses > 0 && misses <= blindMisses * TOLERATED_MISSES) return true;
  return fields.some((field, index) => fields.slice(0, index).some((earlier) => !areAlike(earlier, field)));
}

/** Finds the key that tells the objects of a place apart: the one that explains most of their other keys. */
export function findTag(summary: Summary): Tagged | undefined {
  const keys = [...(summary.fields?.keys() ?? [])];
  let best: Tagged | undefined;
  let mostExplained = 0;
  for (const { tag, groups } of candidatesOf(summary)) {
    if (best && isTagName(best.tag) && !isTagName(tag)) break;
    const summaries = new Map([...groups].map(([value, objects]) => [value, summaryOf(objects) as Summary]));
    const all = [...summaries.values()];
    const explained = keys.filter((key) => explains(all, key, summary.objects.length)).length;
    if (explained <= mostExplained) continue;
    best = { tag, groups: summaries };
    mostExplained = explained;
  }
  return best;
}
