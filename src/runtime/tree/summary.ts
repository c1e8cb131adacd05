import { tagOf } from "../value/built-in.js";
import type { Keyed } from "../value/keyed.js";
import { type Kind, kindOf } from "../value/kind.js";
import { fieldsOf } from "../value/model.js";
import type { Container } from "../value/shape.js";
import { descend, labelOf } from "./descend.js";

/** What all the values seen in one place have in common. The elements of arrays count as one place. */
export interface Summary {
  kinds: Set<Kind>;
  /** How many values were seen, and those of them that are objects. */
  count: number;
  objects: Container[];
  /** Whether `NaN`, an infinity or an invalid `Date` was seen: a validator refuses those unless it is told. */
  hasNonFinite?: boolean;
  /** The kinds with a value that the type of that name does not take, as `Map` does not take `Headers`. */
  lookalikes?: Set<Kind>;
  /** The kinds with a value of another realm or library, such as a MobX map. zod goes by the class, and refuses it. */
  foreigners?: Set<Kind>;
  /** A field is in every object when its `count` is the number of this summary's `objects`. */
  fields?: Map<string, Summary>;
  elements?: Summary;
  members?: Summary;
  mapKeys?: Summary;
  mapValues?: Summary;
}

const CLASSES: Partial<Record<Kind, new () => object>> = { Date, Map, Set };

/** Notes what the kind of `value` does not say about it. */
function noteOddities(summary: Summary, value: unknown, kind: Kind): void {
  if ((kind === "number" || kind === "Date") && !Number.isFinite(Number(value))) summary.hasNonFinite = true;
  const builtIn = CLASSES[kind];
  if (!builtIn || value instanceof builtIn) return;
  const part = tagOf(value) === kind ? "foreigners" : "lookalikes";
  summary[part] = (summary[part] ?? new Set<Kind>()).add(kind);
}

function absorb(into: Summary | undefined, value: unknown, keys: (string | number)[], parents: unknown[]): Summary {
  const summary = into ?? { kinds: new Set<Kind>(), count: 0, objects: [] };
  const kind = kindOf(value);
  summary.kinds.add(kind);
  summary.count++;
  noteOddities(summary, value, kind);
  if (kind !== "object" && kind !== "array" && kind !== "Map" && kind !== "Set") return summary;
  descend(parents, value, keys);
  if (kind === "object") {
    summary.objects.push(value as Container);
    summary.fields ??= new Map();
    for (const key of fieldsOf(value as Container)) {
      keys.push(key);
      summary.fields.set(key, absorb(summary.fields.get(key), (value as Container)[key], keys, parents));
      keys.pop();
    }
    return summary;
  }
  for (const [key, child] of (value as unknown[] | Keyed | Set<unknown>).entries()) {
    keys.push(labelOf(key));
    if (kind === "array") summary.elements = absorb(summary.elements, child, keys, parents);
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

/** Adds what `other` has seen to `into`, as if both had been one place. `other` is of no use afterwards. */
export function combine(into: Summary | undefined, other: Summary): Summary {
  if (!into) return other;
  for (const kind of other.kinds) into.kinds.add(kind);
  into.count += other.count;
  for (const object of other.objects) into.objects.push(object);
  if (other.hasNonFinite) into.hasNonFinite = true;
  for (const part of ["lookalikes", "foreigners"] as const) {
    if (other[part]) into[part] = new Set([...(into[part] ?? []), ...other[part]]);
  }
  if (other.fields) {
    into.fields ??= new Map();
    for (const [key, field] of other.fields) into.fields.set(key, combine(into.fields.get(key), field));
  }
  for (const part of ["elements", "members", "mapKeys", "mapValues"] as const) {
    if (other[part]) into[part] = combine(into[part], other[part]);
  }
  return into;
}
