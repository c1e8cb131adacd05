import { PathError } from "../../path/error.js";
import { type Fail, failIn, subject } from "../error.js";
import { cleanText, decode } from "../input/encoding.js";
import { checkLength, MAX_SIZE, MAX_TREE_SIZE } from "../limits.js";
import { checkMemory } from "../memory.js";
import { formatOfContent } from "./detect.js";
import {
  type CustomFormat,
  type EitherFormat,
  type Format,
  type FormatName,
  isBinary,
  isCustom,
  LABELS,
} from "./format.js";
import { parseJson } from "./json/read.js";
import { splitRecords } from "./json/records.js";
import { parseToml } from "./toml/read.js";
import { parseYaml } from "./yaml/read.js";

/** The size limit of a whole text, in mebibytes. */
export function sizeLimit(format: unknown): number {
  return format === "yaml" || format === "toml" ? MAX_TREE_SIZE : MAX_SIZE;
}

/** Checks a text's size, and returns the `Fail` for it. */
function admit(text: string, format: FormatName, name: string | undefined): Fail {
  checkLength(text.length, sizeLimit(format), name);
  const fail = failIn(text, LABELS[format], { name });
  if (format !== "yaml") checkMemory(text, format, "data", fail);
  return fail;
}

/** The clean text of text or bytes. */
export function toText(content: string | Uint8Array, name?: string): string {
  if (typeof content !== "string" && !ArrayBuffer.isView(content)) {
    throw new PathError("type", `${subject(name)} is no string or Uint8Array`);
  }
  checkLength(content.length, MAX_SIZE, name);
  return cleanText(typeof content === "string" ? content : decode(content, name).text);
}

/**
 * Every document of a text: YAML documents, JSON Lines or concatenated JSON values, or TOML's one table. The other
 * functions that take a document's number count in this list. `name` is the file's, for messages.
 */
export function parseDocuments(source: string, format: FormatName, name?: string): unknown[] {
  const text = cleanText(source);
  const fail = admit(text, format, name);
  if (format === "toml") return [parseToml(text, fail)];
  if (format === "yaml") return Array.from(parseYaml(text, fail), ({ value }) => value);
  const values: unknown[] = [];
  splitRecords(text, true, fail, (value) => values.push(value));
  return values;
}

/** The one value of a clean text, and the number of the document that holds it. JSON Lines is one array. */
export function parseOne(text: string, format: FormatName, name?: string): { value: unknown; document: number } {
  if (format === "jsonl") return { value: parseDocuments(text, format, name), document: 0 };
  const fail = admit(text, format, name);
  if (format === "json") return { value: parseJson(text, fail), document: 0 };
  if (format === "toml") return { value: parseToml(text, fail), document: 0 };
  let found: { value: unknown; document: number } | undefined;
  let document = 0;
  for (const { value, start, blank } of parseYaml(text, fail)) {
    if (found && !blank) fail(start, "a second document starts here; read them all with loadAll", "refused");
    if (!blank) found = { value, document };
    document++;
  }
  return found ?? { value: null, document: 0 };
}

/** Runs a format of the caller's. Its error gets the file's name, and stays reachable as the cause. */
export function parseCustom(
  content: string | Uint8Array,
  format: CustomFormat<string | Uint8Array>,
  name?: string,
): unknown {
  checkLength(content.length, MAX_SIZE, name);
  const input =
    typeof content !== "string" && isBinary(format)
      ? Buffer.from(content.buffer, content.byteOffset, content.length)
      : toText(content, name);
  try {
    return format.parse(input);
  } catch (cause) {
    if (name === undefined) throw cause;
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw Object.assign(new PathError("syntax", `Cannot parse ${name}: ${reason}`), { cause });
  }
}

/**
 * Reads text or bytes. Without a format, the content decides. An integer past 2^53 becomes a `bigint`.
 *
 * @example
 * ```ts
 * import { parse } from "typath/files";
 *
 * const config = parse("port = 8080 # the default", "toml"); // type: unknown => { port: 8080 }
 * const id = parse("[12345678901234567890]", "json"); // => [12345678901234567890n]
 * parse("a: 1\na: 2", "yaml"); // throws: line 2, column 1: duplicate key
 * ```
 */
export function parse<Content extends string | Uint8Array = string>(
  content: string | Uint8Array,
  format?: Format<Content> | EitherFormat,
): unknown {
  if (format !== undefined && isCustom(format)) return parseCustom(content, format);
  const text = toText(content);
  return parseOne(text, (format as FormatName | undefined) ?? (formatOfContent(text, true) as FormatName)).value;
}
