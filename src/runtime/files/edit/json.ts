import { bracketed, type Style } from "../formats/brackets.js";
import { skipBlanks } from "../formats/json/scan.js";
import { jsonStyle } from "../formats/json/write.js";
import type { Outline } from "../formats/outline.js";
import type { Draft } from "./draft.js";
import { FlowEditor } from "./flow.js";
import type { Restructuring, Writer } from "./writer.js";

/** The indentation and spacing that a text already has. A record of JSON Lines stays on its line. */
function styleOf(text: string, isLines: boolean): Style {
  const unit = isLines ? "" : (/\n([ \t]+)["[{\w-]/.exec(text)?.[1] ?? "  ");
  const colon = /"( ?: ?)/.exec(text)?.[1] ?? (isLines ? ":" : ": ");
  return { ...jsonStyle(unit), colon, comma: colon.endsWith(" ") ? ", " : "," };
}

function restructureRecords(draft: Draft, style: Style, list: Outline, { removed, added }: Restructuring): void {
  for (const entry of removed) {
    const line = draft.indentOf(entry.start) === undefined ? undefined : draft.restOfLine(entry.end);
    draft.cut(line === undefined ? entry.start : draft.beforeSpaces(entry.start), line ?? entry.end, entry);
  }
  for (const [after, items] of added) {
    const lines = items.map(({ value }) => `${bracketed(value, style)}\n`).join("");
    const line = after ? draft.restOfLine(after.end) : list.start;
    draft.insert(line ?? after?.end ?? 0, line === undefined ? `\n${lines}` : lines);
  }
}

/** Writes changes into JSON, or with `isLines` into JSON Lines. */
export function jsonWriter(draft: Draft, isLines: boolean): Writer {
  // The outline knows only the comments inside a value.
  const style = styleOf(draft.uncommented().slice(skipBlanks(draft.text, 0, true)), isLines);
  const flow = new FlowEditor(draft, style);
  return {
    key: style.key,
    replace({ entry }, value) {
      const indent = draft.indentOf(entry.start);
      const text = bracketed(value, style, indent === undefined ? undefined : `\n${indent}`);
      draft.replace(entry.value.start, entry.value.end, text);
    },
    restructure({ entry }, changes) {
      if (entry.value.layout === "documents") restructureRecords(draft, style, entry.value, changes);
      else flow.restructure(entry.value, changes, !isLines && draft.indentOf(entry.start) !== undefined);
    },
  };
}
