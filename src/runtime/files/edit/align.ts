import { bracketed } from "../formats/brackets.js";
import { jsonStyle } from "../formats/json/write.js";
import { plain, serves } from "./compare.js";
import type { Trace } from "./trace.js";

/** How many items two lists share at their ends, leaving out those that they share at their starts. */
function sharedTailLength(old: unknown[], next: unknown[]): number {
  const shortest = Math.min(old.length, next.length);
  let head = 0;
  while (head < shortest && serves(old[head], next[head])) head++;
  let tail = 0;
  while (head + tail < shortest && serves(old.at(-1 - tail), next.at(-1 - tail))) tail++;
  return tail;
}

/** Pairs items by their texts, in order. */
function pair(before: string[], after: string[]): Trace[] {
  const wasThere = new Set(before);
  const stays = new Set(after);
  const traces: Trace[] = [];
  let firstFree = 0;
  for (const text of after) {
    const isKnown = wasThere.has(text);
    // An item that was there passes over those that went, and a new one takes the place of none that stays.
    while (isKnown && firstFree < before.length && !stays.has(before[firstFree] as string)) firstFree++;
    const takesPlace = firstFree < before.length && (isKnown || !stays.has(before[firstFree] as string));
    traces.push(takesPlace ? { from: firstFree } : {});
    if (takesPlace) firstFree++;
  }
  return traces;
}

/** For each item of a list that replaces another, the index of the old item whose place, and comments, it takes. */
export function align(old: unknown[], next: unknown[]): Trace[] {
  if (old.length === next.length) return next.map((_, from) => ({ from }));
  const tailLength = sharedTailLength(old, next);
  const style = jsonStyle("");
  const textsBeforeTail = (list: unknown[]): string[] =>
    list.slice(0, list.length - tailLength).map((item) => bracketed(plain(item), style));
  const tail = Array.from({ length: tailLength }, (_, index) => ({ from: old.length - tailLength + index }));
  return [...pair(textsBeforeTail(old), textsBeforeTail(next)), ...tail];
}
