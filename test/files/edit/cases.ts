import { expect, test } from "vitest";
import { editText, type FormatName, type PatchOperation } from "../../../src/files.js";
import { failure } from "../../support/failure.js";

type Patch = PatchOperation | PatchOperation[];

export const add = (path: string, value: unknown): PatchOperation => ({ op: "add", path, value });
export const replace = (path: string, value: unknown): PatchOperation => ({ op: "replace", path, value });
export const remove = (path: string): PatchOperation => ({ op: "remove", path });
export const move = (from: string, path: string): PatchOperation => ({ op: "move", from, path });
export const copy = (from: string, path: string): PatchOperation => ({ op: "copy", from, path });

/** Tests that each edit gives exactly this text, also with CRLF and with a byte-order mark. */
export function edits(format: FormatName, cases: [text: string, patch: Patch, result: string][]): void {
  test.each(cases)("%j with %o", (text, patch, result) => {
    expect(editText(text, format, [patch].flat())).toBe(result);
    if (!text.includes("\n")) return;
    const onWindows = (lines: string): string => `\ufeff${lines.replaceAll("\n", "\r\n")}`;
    expect(editText(onWindows(text), format, [patch].flat())).toBe(onWindows(result));
  });
}

/** Tests that each edit is refused with a message that has this part. */
export function refusals(format: FormatName, cases: [text: string, patch: Patch, part: string][]): void {
  test.each(cases)("%j refuses %j", (text, patch, part) => {
    expect(failure(() => editText(text, format, [patch].flat())).message).toContain(part);
  });
}
