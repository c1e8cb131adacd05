import { PathError } from "../../path/error.js";
import { subject } from "../error.js";
import type { FormatName } from "./format.js";
import { skipBlanks, valueEnd } from "./json/scan.js";

const SAFE_LINE_LENGTH = 1000;

const EXTENSIONS = new Map<string, FormatName>([
  ["json", "json"],
  ["jsonc", "json"],
  ["jsonl", "jsonl"],
  ["ndjson", "jsonl"],
  ["yaml", "yaml"],
  ["yml", "yaml"],
  ["toml", "toml"],
]);

/** The format that a file name's extension stands for, in any letter case. */
export function formatOfName(name: string | undefined): FormatName | undefined {
  return EXTENSIONS.get(/\.(\w+)$/.exec(name ?? "")?.[1]?.toLowerCase() ?? "");
}

/** The format of a media type such as `application/problem+json; charset=utf-8`. */
export function formatOfContentType(contentType: string | undefined): FormatName | undefined {
  const type = /[/+](?:x-)?([\w-]+)\s*(?:;|$)/.exec(contentType ?? "")?.[1]?.toLowerCase() ?? "";
  return /^json-?(lines|seq)$/.test(type) ? "jsonl" : EXTENSIONS.get(type);
}

const KEY = String.raw`(?:[\w-]+|"[^"]*"|'[^']*')`;
const KEYS = String.raw`\s*${KEY}(?:\s*\.\s*${KEY})*\s*`;
const TOML_PAIR = new RegExp(`^${KEYS}=`);
const TOML_HEADER = new RegExp(String.raw`^\[\[?${KEYS}\]\]?\s*(#.*)?$`);
const JSON_SCALAR = /^(?:(?:"(?:[^"\\]|\\.)*"|-?\d+(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null)(?:\s+|$))+$/;
const JSON_ARRAY = /^\[+\s*(?:"[^"]*"|[-\d.]+|true|false|null)\s*\]+$/;
const YAML_START = /^(?:%YAML|%TAG|---|[-?](?:\s|$)|[&!]|\{\s*[\w-]+:\s)/;

/** The first two lines that hold data, trimmed and cut to a length that is safe to match; and whether comments led. */
function firstLines(text: string): { lines: string[]; commented: boolean } {
  const lines: string[] = [];
  let commented = false;
  for (const [line] of text.matchAll(/\S[^\r\n]*/g)) {
    if (line.startsWith("#")) commented ||= lines.length === 0;
    else if (lines.push(line.slice(0, SAFE_LINE_LENGTH).trim()) === 2) break;
  }
  return { lines, commented };
}

/**
 * The format that a text's start shows. With `complete` false, undefined asks for more text. What starts like JSON is
 * JSON even when it is broken, since YAML would take nearly anything without a word.
 */
export function formatOfContent(text: string, complete: boolean, name?: string): FormatName | undefined {
  const { lines, commented } = firstLines(complete ? text : text.slice(0, text.lastIndexOf("\n") + 1));
  const [first, second] = lines;
  if (first === undefined) return complete ? (commented ? "yaml" : "json") : undefined;
  if (TOML_PAIR.test(first)) return "toml";
  if (TOML_HEADER.test(first)) {
    // `["a"]` and `[1]` are both a TOML header and a JSON array: the next line decides.
    if (!JSON_ARRAY.test(first) || TOML_PAIR.test(second ?? "")) return "toml";
    if (second === undefined && !complete) return undefined;
  }
  if (YAML_START.test(first)) return "yaml";
  // biome-ignore lint/suspicious/noControlCharactersInRegex: the record separator of a JSON text sequence
  if (/^(?:[[{\x1e]|\/[/*]|"(?:[^"\\]|\\.)*$)/.test(first) || JSON_SCALAR.test(first)) {
    if (commented) return "yaml";
    const start = skipBlanks(text, 0, true);
    const lineEnd = text.indexOf("\n", start);
    const isRecord = lineEnd > 0 && valueEnd(text.slice(start, lineEnd + 1), 0) > 0;
    return isRecord && skipBlanks(text, lineEnd, true) < text.length ? "jsonl" : "json";
  }
  if (!first.startsWith("<") && /:(?:\s|$)/.test(first)) return "yaml";
  const kind = first.startsWith("<") ? "looks like XML or HTML" : "does not start like JSON, YAML or TOML";
  throw new PathError("syntax", `${subject(name)} ${kind}: name its format`);
}

/** The format of a whole text: by its name's extension, else by its content. */
export function detectFormat(text: string, name?: string): FormatName {
  return formatOfName(name) ?? (formatOfContent(text, true, name) as FormatName);
}
