import { type Kind, kindOf } from "../value/kind.js";
import { descend } from "./descend.js";

/** What all the values seen in one place have in common. The elements of arrays count as one place. */
export interface Summary {
  kinds: Set<Kind>;
  /** How many values were seen, and how many of them were objects. */
  count: number;
  objects: number;
  /** A field is in every object when its `count` is this summary's `objects`. */
  fields?: Map<string, Summary>;
  elements?: Summary;
  members?: Summary;
  mapKeys?: Summary;
  mapValues?: Summary;
}

function absorb(into: Summary | undefined, value: unknown, keys: (string | number)[], parents: unknown[]): Summary {
  const summary = into ?? { kinds: new Set<Kind>(), count: 0, objects: 0 };
  const kind = kindOf(value);
  summary.kinds.add(kind);
  summary.count++;
  if (kind !== "object" && kind !== "array" && kind !== "Map" && kind !== "Set") return summary;
  descend(parents, value, keys);
  if (kind === "object") {
    summary.objects++;
    summary.fields ??= new Map();
  }
  const depth = keys.length;
  for (const [key, child] of kind === "object" ? Object.entries(value as object) : (value as unknown[]).entries()) {
    keys[depth] = typeof key === "string" || typeof key === "number" ? key : "?";
    if (kind === "object")
      summary.fields?.set(key as string, absorb(summary.fields.get(key as string), child, keys, parents));
    else if (kind === "array") summary.elements = absorb(summary.elements, child, keys, parents);
    else if (kind === "Set") summary.members = absorb(summary.members, child, keys, parents);
    else {
      summary.mapKeys = absorb(summary.mapKeys, key, keys, parents);
      summary.mapValues = absorb(summary.mapValues, child, keys, parents);
    }
    keys.pop();
  }
  return summary;
}

/** Sums up the structure of one or more samples. `inferType` prints the result, and `check` holds data against it. */
export function summaryOf(samples: readonly unknown[]): Summary | undefined {
  let summary: Summary | undefined;
  for (const sample of samples) summary = absorb(summary, sample, [], []);
  return summary;
}

/** Adds what `other` has seen to `into`, as if both had been one place. Neither is of use afterwards. */
export function combine(into: Summary | undefined, other: Summary): Summary {
  if (!into) return other;
  for (const kind of other.kinds) into.kinds.add(kind);
  into.count += other.count;
  into.objects += other.objects;
  for (const [key, field] of other.fields ?? []) {
    into.fields ??= new Map();
    into.fields.set(key, combine(into.fields.get(key), field));
  }
  for (const part of ["elements", "members", "mapKeys", "mapValues"] as const) {
    if (other[part]) into[part] = combine(into[part], other[part]);
  }
  return into;
}
