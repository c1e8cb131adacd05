import { bracketed } from "../formats/brackets.js";
import { jsonStyle } from "../formats/json/write.js";
import { plain, serves } from "./compare.js";
import type { Trace } from "./trace.js";

/** For each item of a list that replaces another, the index of the old item whose place, and comments, it takes. */
export function align(old: unknown[], next: unknown[]): Trace[] {
  if (old.length === next.length) return next.map((_, from) => ({ from }));
  const shared = Math.min(old.length, next.length);
  let [start, end] = [0, 0];
  while (start < shared && serves(old[start], next[start])) start++;
  while (start + end < shared && serves(old.at(-1 - end), next.at(-1 - end))) end++;
  const style = jsonStyle("");
  const texts = (list: unknown[]): string[] =>
    list.slice(0, list.length - end).map((item) => bracketed(plain(item), style));
  const [before, after] = [texts(old), texts(next)];
  const [wasThere, stays] = [new Set(before), new Set(after)];
  let from = 0;
  const traces = after.map((text): Trace => {
    // An item that was there passes over those that went, and a new one takes the place of none that stays.
    while (wasThere.has(text) && from < before.length && !stays.has(before[from] as string)) from++;
    const isNew = from === before.length || (!wasThere.has(text) && stays.has(before[from] as string));
    return isNew ? {} : { from: from++ };
  });
  return [...traces, ...Array.from({ length: end }, (_, index) => ({ from: before.length + index }))];
}
