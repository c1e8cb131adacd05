import { combine, type Summary } from "../summary.js";
import { areAlike, valueKinds } from "./likeness.js";
import type { Tagged } from "./tag.js";

/** How one variant has a key. Where it had `onlyNull`, it borrows the type from the others. */
interface Use {
  variant: string;
  optional: boolean;
  onlyNull: boolean;
}

/** The values that some variants have under `key`, taken together since they are the same kind of thing. */
export interface Pool {
  key: string;
  summary: Summary;
  uses: Use[];
}

/** What one variant's samples have under a key. */
interface Sighting {
  variant: string;
  field: Summary;
  optional: boolean;
}

// With this many samples, it is no accident that all of them have a key, or that none has.
const ENOUGH_SAMPLES = 10;

function fits({ summary }: Pool, field: Summary): boolean {
  const kinds = valueKinds(field);
  const hasSameKinds = kinds.length === valueKinds(summary).length && kinds.every((kind) => summary.kinds.has(kind));
  return hasSameKinds && areAlike(summary, field);
}

function poolsOf(key: string, sightings: Sighting[]): Pool[] {
  const pools: Pool[] = [];
  for (const { variant, field, optional } of sightings) {
    const use: Use = { variant, optional, onlyNull: false };
    const pool = pools.find((each) => fits(each, field));
    if (pool) {
      combine(pool.summary, field);
      pool.uses.push(use);
    } else pools.push({ key, summary: field, uses: [use] });
  }
  const nulls = pools.find(({ summary }) => summary.kinds.size === 1 && summary.kinds.has("null"));
  const [lender, ...rivals] = pools.filter((pool) => pool !== nulls);
  if (!nulls || !lender || rivals.length > 0 || valueKinds(lender.summary).length === 0) return pools;
  for (const use of nulls.uses) lender.uses.push({ ...use, onlyNull: true });
  return [lender];
}

/** Whether a key is there or not whatever the tag. One that is optional in a variant may still belong to a second. */
function comesAndGoes(sightings: Sighting[]): boolean {
  const optionals = sightings.filter(({ optional }) => optional).length;
  return optionals > 1 || (optionals === 1 && sightings.length > 2);
}

/** Makes a key that comes and goes optional in each variant whose samples are too few to deny it. */
function spreadOptional(pool: Pool, groups: Tagged["groups"]): void {
  for (const [variant, { objects }] of groups) {
    if (objects.length >= ENOUGH_SAMPLES) continue;
    const use = pool.uses.find((each) => each.variant === variant);
    if (use) use.optional = true;
    else pool.uses.push({ variant, optional: true, onlyNull: false });
  }
}

/**
 * Sorts the fields of all variants, but for the tag, into pools. A variant's own samples are often few, so what it
 * shares with others is inferred from all of theirs, and gets one type.
 */
export function poolFields({ tag, groups }: Tagged): Pool[] {
  const byKey = new Map<string, Sighting[]>();
  for (const [variant, { fields = new Map(), objects }] of groups) {
    for (const [key, field] of fields) {
      if (key === tag) continue;
      const sightings = byKey.get(key) ?? [];
      sightings.push({ variant, field, optional: field.count < objects.length });
      byKey.set(key, sightings);
    }
  }
  return [...byKey].flatMap(([key, sightings]) => {
    const pools = poolsOf(key, sightings);
    if (comesAndGoes(sightings) && pools.length === 1) spreadOptional(pools[0] as Pool, groups);
    return pools;
  });
}
