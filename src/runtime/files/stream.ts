import { PathError } from "../path/error.js";
import { formatOfContent } from "./detect.js";
import { cleanText, Decoder } from "./encoding.js";
import { failIn, type Position, positionAt, subject } from "./error.js";
import { type FormatName, LABELS } from "./format.js";
import { splitRecords } from "./json/records.js";
import { checkLength } from "./limits.js";
import { admit, parseDocuments, sizeLimit } from "./parse.js";
import { parseYaml } from "./yaml/read.js";

/** Bytes or text as they arrive. */
export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** The documents that one stretch of a stream completed. */
export interface Batch {
  values: unknown[];
  /** As given, or as detected. */
  format: FormatName;
  /** The stretch's text and its position in the stream: `values[n]` is document `n` of it, for `locator`. */
  text: string;
  base: Position;
}

/** A chunk, checked: a stream in object mode yields anything. */
export function checkChunk(chunk: unknown, name: string | undefined): Uint8Array | string {
  if (typeof chunk === "string" || chunk instanceof Uint8Array) return chunk;
  throw new PathError("type", `${subject(name)} is a stream of something other than text or bytes`);
}

async function* texts(chunks: Chunks, name: string | undefined): AsyncGenerator<[text: string, last: boolean]> {
  const decoder = new Decoder(name);
  for await (const given of chunks) {
    const chunk = checkChunk(given, name);
    yield [typeof chunk === "string" ? chunk : decoder.push(chunk, false), false];
  }
  yield [decoder.push(new Uint8Array(), true), true];
}

/**
 * The documents of a stream, in batches, so that a record costs no promise. JSON Lines and concatenated JSON are parsed
 * as they arrive, in flat memory; YAML and TOML at the end. The documents before a syntax error are yielded before it
 * is thrown. Without `format`, the content decides; `name` is for messages only.
 */
export async function* readBatches(
  chunks: Chunks,
  format: FormatName | undefined,
  name?: string,
): AsyncGenerator<Batch> {
  let pending = "";
  let base: Position = { line: 1, column: 1 };
  // A large value is scanned again only once it has doubled, which keeps the work linear.
  let retryAt = 0;
  for await (const [more, last] of texts(chunks, name)) {
    pending += more;
    checkLength(pending.length, sizeLimit(format), name);
    if (!last && (pending.length < retryAt || format === "yaml" || format === "toml")) continue;
    if (base.line === 1 && base.column === 1) pending = last ? cleanText(pending) : pending.replace(/^\ufeff+/, "");
    format ??= formatOfContent(pending, last || (pending.length > 2 ** 16 && /^\s*[[{]/.test(pending)), name);
    const values: unknown[] = [];
    let used = 0;
    let failure: { error: unknown } | undefined;
    try {
      if (format === "json" || format === "jsonl") {
        const fail = failIn(pending, LABELS[format], { name, base });
        const take = (value: unknown, _start: number, end: number): void => {
          values.push(value);
          used = end;
        };
        used = splitRecords(pending, last, fail, take);
      } else if (last && format) {
        used = pending.length;
        if (format === "toml") values.push(...parseDocuments(pending, format, name));
        else for (const { value } of parseYaml(pending, admit(pending, format, name))) values.push(value);
      }
    } catch (error) {
      failure = { error };
    }
    if (format && values.length > 0) yield { values, format, text: pending.slice(0, used), base };
    if (failure) throw failure.error;
    if (!last) base = positionAt(pending, used, base);
    pending = pending.slice(used);
    retryAt = pending.length > 2 ** 18 ? 2 * pending.length : 0;
  }
}
