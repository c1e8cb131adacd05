// What is usually behind a YAML error, where the parser's own message would mislead.
import type { Scalar, YAMLError } from "yaml";

export const ODD_SPACE = "only a plain space may follow a key's colon";

const ODD = String.raw`[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff]`;
const KEY_AND_COLON = new RegExp(String.raw`^[ -]*(?:"[^"]*"|'[^']*'|[^\s:#"'-][^:#]*):(?=${ODD})`);
const WORD_AND_COLON = /^[\w.-]+:\u00a0/;

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Whether text without quotes starts its line like a key, but for the space: pasted entries, read as one string. */
export function losesColon(text: string, { source, range: [start] }: Scalar.Parsed): boolean {
  return WORD_AND_COLON.test(source) && text.slice(lineStart(text, start), start).trim() === "";
}

/** The package's message without the source text that some of them quote. */
function reason({ code, message }: YAMLError, line: string): string {
  if (code === "BAD_DQ_ESCAPE") return "unknown escape in double quotes; a backslash is written \\\\";
  if (code === "TAB_AS_INDENT" || /^ *\t/.test(line)) return "a tab is used for indentation; YAML allows only spaces";
  if (code === "TAG_RESOLVE_FAILED") return "the tag cannot be resolved";
  const bare = message.charAt(0).toLowerCase() + message.slice(1).replace(/(?<=\w): .*/s, "");
  return /(^|[\s[,])\{[{%]/.test(line) ? `${bare}; if this is a template, render it first` : bare;
}

/** Where to show an error of the parser, and what to say. */
export function explain(error: YAMLError, text: string): [offset: number, reason: string] {
  const [offset] = error.pos;
  const lineAt = (start: number): string => text.slice(start).split("\n", 1)[0] as string;
  const own = lineStart(text, offset);
  // A key that is not one spoils its own line, or the next that holds something.
  const above = lineStart(text, text.slice(0, own).trimEnd().length);
  for (const start of [above, own]) {
    const key = KEY_AND_COLON.exec(lineAt(start));
    if (key) return [start + key[0].length, ODD_SPACE];
  }
  return [offset, reason(error, lineAt(own))];
}
