import { PathError } from "../../path/error.js";
import { failIn, type Position, positionAt, subject } from "../error.js";
import { formatOfContent } from "../formats/detect.js";
import { type FormatName, LABELS } from "../formats/format.js";
import { isMarkdown, type Surround, splitFrontMatter } from "../formats/front-matter.js";
import { splitRecords } from "../formats/json/records.js";
import { parseDocuments, sizeLimit } from "../formats/parse.js";
import { checkLength } from "../limits.js";
import { checkMemory } from "../memory.js";
import { cleanText, Decoder, type Encoding } from "./encoding.js";

/** After so many characters, what starts with a bracket is taken for JSON without waiting for the line to end. */
const LONG_FIRST_LINE = 2 ** 16;
/** An unfinished value of more characters is scanned again only once it has doubled, which keeps the work linear. */
const LARGE_VALUE = 2 ** 18;

/** Bytes or text as they arrive. */
export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** The documents that one stretch of a stream completed. */
export interface Batch {
  values: unknown[];
  /** As given, or as detected. */
  format: FormatName;
  /** The stretch's text and its position. The texts of all batches add up to the stream's. */
  text: string;
  base: Position;
  /** Undefined for a stream of text. */
  encoding: Encoding | undefined;
  /** The rest of a Markdown file, whose front matter is the text. */
  surround?: Surround | undefined;
}

/** A chunk, checked: a stream in object mode yields anything. */
export function checkChunk(chunk: unknown, name: string | undefined): Uint8Array | string {
  if (typeof chunk === "string") return chunk;
  // Under a test runner, bytes are of another realm, and no `instanceof Uint8Array`.
  if (Object.prototype.toString.call(chunk) === "[object Uint8Array]") return chunk as Uint8Array;
  throw new PathError("type", `${subject(name)} is a stream of something other than text or bytes`);
}

async function* texts(chunks: Chunks, decoder: Decoder, name?: string): AsyncGenerator<[text: string, last: boolean]> {
  for await (const given of chunks) {
    const chunk = checkChunk(given, name);
    yield [typeof chunk === "string" ? chunk : decoder.push(chunk, false), false];
  }
  yield [decoder.push(new Uint8Array(), true), true];
}

/**
 * The documents of a stream, in batches, so that a record costs no promise. JSON Lines and concatenated JSON are parsed
 * as they arrive, in flat memory; YAML and TOML at the end. The records before a syntax error are yielded before it
 * is thrown. Without `format`, the content decides; `name` is for messages, and tells Markdown.
 */
export async function* readBatches(
  chunks: Chunks,
  format: FormatName | undefined,
  name?: string,
): AsyncGenerator<Batch> {
  const decoder = new Decoder(name);
  const onlyFrontMatter = isMarkdown(name, format);
  let pending = "";
  let base: Position = { line: 1, column: 1 };
  let retryAt = 0;
  for await (const [more, last] of texts(chunks, decoder, name)) {
    pending += more;
    checkLength(pending.length, sizeLimit(format), name);
    if (!last && (pending.length < retryAt || format === "yaml" || format === "toml")) continue;
    if (onlyFrontMatter) {
      if (!last) continue;
      const { padded, ...frontMatter } = splitFrontMatter(pending.replace(/^\ufeff+/, ""), name);
      yield { ...frontMatter, values: parseDocuments(padded, frontMatter.format, name), encoding: decoder.encoding };
      return;
    }
    const text = last ? cleanText(pending) : pending;
    format ??= formatOfContent(text, last || (text.length > LONG_FIRST_LINE && /^\s*[[{]/.test(text)), name);
    let values: unknown[] = [];
    let used = 0;
    let failure: { error: unknown } | undefined;
    try {
      if (format === "json" || format === "jsonl") {
        const fail = failIn(text, LABELS[format], { name, base });
        checkMemory(text, format, "data", fail);
        used = splitRecords(text, last, fail, (value, _start, end) => {
          values.push(value);
          used = end;
        });
      } else if (last && format) values = parseDocuments(text, format, name);
    } catch (error) {
      failure = { error };
    }
    const done = last && !failure;
    if (format && (used > 0 || done)) {
      yield { values, format, text: done ? pending : text.slice(0, used), base, encoding: decoder.encoding };
    }
    if (failure) throw failure.error;
    if (!last) base = positionAt(pending, used, base);
    pending = pending.slice(used);
    retryAt = pending.length > LARGE_VALUE ? 2 * pending.length : 0;
  }
}
