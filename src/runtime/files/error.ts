import { PathError } from "../path/error.js";
import { spell } from "../path/format.js";

/** How far after a fault its likely cause is looked for. */
const HINT_REACH = 200;

/**
 * A place in a text. Both count from 1; the column counts UTF-16 code units, as editors do.
 *
 * @example
 * ```ts
 * import { locate, type Position } from "typath/files";
 *
 * const where: Position = locate("a = 1\nb = 2", "toml", "b"); // => { line: 2, column: 1 }
 * ```
 */
export interface Position {
  line: number;
  column: number;
}

/** The position of `offset` in a text that itself starts at `base`. */
export function positionAt(text: string, offset: number, base: Position = { line: 1, column: 1 }): Position {
  let { line } = base;
  let lineStart = 1 - base.column;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", at + 1)) {
    line++;
    lineStart = at + 1;
  }
  return { line, column: offset - lineStart + 1 };
}

/** Where a text comes from: its file, and its position in that file when it is a piece of a stream. */
export interface Origin {
  name?: string | undefined;
  base?: Position | undefined;
}

/** `app.yaml:7:3`, or `line 7, column 3` for a text without a name. */
export function cite({ line, column }: Position, name: string | undefined): string {
  return name === undefined ? `line ${line}, column ${column}` : `${name}:${line}:${column}`;
}

/** Names a source at the start of a message. */
export function subject(name: string | undefined): string {
  return name ?? "The input";
}

/** Throws for what is wrong at an offset of a text. */
export type Fail = (offset: number, reason: string, code?: PathError["code"], keys?: readonly PropertyKey[]) => never;

/** The `Fail` for one text in one format. A reason never quotes the text: configs hold secrets. */
export function failIn(text: string, label: string, origin: Origin, verb = "read"): Fail {
  return (offset, reason, code = "syntax", keys = []) => {
    const where = cite(positionAt(text, offset, origin.base), origin.name);
    const syntax = code === "syntax";
    const message = `${syntax ? "Invalid" : `Cannot ${verb}`} ${label} at ${where}: ${reason}`;
    const position = syntax && !origin.base ? offset : undefined;
    throw new PathError(code, message + (syntax ? hint(text, offset) : ""), spell(keys), [...keys], position);
  };
}

/** Names what word processors, web pages and chats slip into a file, and what looks right on screen. */
function hint(text: string, offset: number): string {
  const [rest = ""] = text.slice(offset, offset + HINT_REACH).split("\n", 1);
  if (/^[‘’“”„]/.test(rest)) return " (a typographic quote stands there; use a straight one)";
  if (/^`{3}/.test(rest)) return " (a Markdown code fence stands there; remove it)";
  if (/^-?(NaN|Infinity)\b/.test(rest)) return " (JSON has no NaN or Infinity)";
  if (/(^|:)[\u00a0\u2000-\u200d\u202f\u2060\u3000\ufeff]/.test(rest)) {
    return " (a no-break or invisible space stands there; use a plain one)";
  }
  return "";
}
