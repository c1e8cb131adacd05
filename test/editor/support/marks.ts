// A case is source text with marks on one key: ⟦where it is declared⟧, ‹where code uses it› and «where a path does».
// A mark such as «old→new» says what a rename writes there, if that is more than the new name. ‸ is the cursor.
import type { Place, Point } from "./client.js";
import type { Files } from "./workspace.js";

export interface Marked {
  files: Files;
  declarations: Place[];
  uses: Place[];
  paths: Place[];
  cursors: Point[];
  /** The files with marks, after a rename. */
  renamed(name: string): Files;
}

const MARK = /([⟦‹«])(.*?)(?:→(.*?))?[⟧›»]|‸/gs;
const KINDS = { "⟦": "declarations", "‹": "uses", "«": "paths" } as const;
const bare = (text: string): string => text.replace(MARK, "$2");
const mapFiles = (files: [string, string][], change: (text: string) => string): Files =>
  Object.fromEntries(files.map(([file, text]) => [file, change(text)]));

export function readMarks(sources: Files): Marked {
  const entries = Object.entries(sources);
  const marked: Marked = {
    files: mapFiles(entries, bare),
    declarations: [],
    uses: [],
    paths: [],
    cursors: [],
    renamed: (name) =>
      mapFiles(
        entries.filter(([, text]) => /[⟦‹«]/.test(text)),
        (text) => text.replace(MARK, (_, kind, _old, written) => written ?? (kind ? name : "")),
      ),
  };
  for (const [file, text] of entries) {
    for (const { 1: kind, 2: old = "", index } of text.matchAll(MARK)) {
      const start = bare(text.slice(0, index)).length;
      if (kind) marked[KINDS[kind as keyof typeof KINDS]].push({ file, start, end: start + old.length });
      else marked.cursors.push({ file, start });
    }
  }
  return marked;
}

/** The lines of some places, each with its place in brackets, so that a failure can be read. */
export function show(files: { of(file: string): string }, places: Place[]): string[] {
  return places
    .map(({ file, start, end }) => {
      const text = files.of(file);
      const [before, after] = [text.slice(0, start).split("\n"), text.slice(end).split("\n")];
      return `${file}:${before.length} ${before.at(-1)?.trimStart()}«${text.slice(start, end)}»${after[0]}`;
    })
    .sort();
}
