import type { Entry } from "../formats/outline.js";
import type { Draft } from "./draft.js";

// A comment and an anchor's name may hold a `!` too.
const BEFORE_VALUE = /#.*|&\S+|!\S*/g;

/** Gives a tagged value another tag, or none. */
export function changeTag(draft: Draft, { start, names, lead, value }: Entry, tag: string | undefined): void {
  const from = names[0]?.end ?? start;
  const marks = draft.text.slice(from, lead ?? value.start).matchAll(BEFORE_VALUE);
  const old = [...marks].find(([mark]) => mark.startsWith("!"));
  if (!old) return;
  const [at, end] = [from + old.index, from + old.index + old[0].length];
  if (tag) draft.replace(at, end, tag);
  // The space before a tag that starts its line is indentation.
  else if (draft.indentOf(at) === undefined && draft.text[at - 1] === " ") draft.cut(at - 1, end);
  else draft.cut(at, Math.min(draft.skip(/ */y, end), value.start));
}

/** Gives a container without a tag one. */
export function addTag(draft: Draft, { lead, value: { start, layout } }: Entry, tag: string): void {
  if (layout !== "block") draft.insert(start, `${tag} `);
  else if (lead !== undefined && draft.indentOf(start) !== undefined) draft.insert(lead, ` ${tag}`);
  // On the line of the first key, the tag would be that key's.
  else draft.insert(start, `${tag}\n${" ".repeat(start - draft.lineStart(start))}`);
}
