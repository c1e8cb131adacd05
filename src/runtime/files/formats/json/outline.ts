import type { Fail } from "../../error.js";
import { parser } from "../../modules.js";
import { type Entry, emptyOutline, itemOf, type Outline, type Range, type TextOutline } from "../outline.js";
import { splitRecords } from "./records.js";

/** The outline of valid JSON, JSON Lines or concatenated JSON. */
export function outlineJson(text: string, fail: Fail): TextOutline {
  const outline = emptyOutline(text);
  splitRecords(text, true, fail, (value, start, end) => {
    outline.values.push(value);
    outlineRecord(text.slice(start, end), start, outline);
  });
  return outline;
}

function outlineRecord(record: string, base: number, { documents, comments }: TextOutline): void {
  const open: Entry[] = [];
  let key: (Range & { text: string }) | undefined;
  const range = (offset: number, length: number): Range => ({ start: base + offset, end: base + offset + length });
  const add = (kind: Outline["kind"], { start, end }: Range): Entry => {
    const value: Outline = { kind, layout: "flow", start, end, entries: [] };
    const entry = key ? { start: key.start, end, key: key.text, names: [key], value } : itemOf(value);
    (open.at(-1)?.value ?? documents).entries.push(entry);
    key = undefined;
    return entry;
  };
  const close = (offset: number): void => {
    const entry = open.pop() as Entry;
    entry.end = entry.value.end = base + offset + 1;
  };
  parser("jsonc-parser").visit(record, {
    onObjectBegin: (offset) => void open.push(add("table", range(offset, 1))),
    onArrayBegin: (offset) => void open.push(add("list", range(offset, 1))),
    onObjectEnd: close,
    onArrayEnd: close,
    onObjectProperty: (text, offset, length) => {
      key = { text, ...range(offset, length) };
    },
    onLiteralValue: (_value, offset, length) => add("leaf", range(offset, length)),
    onComment: (offset, length) => comments.push(range(offset, length)),
  });
}
