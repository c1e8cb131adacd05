import { PathError } from "../../path/error.js";
import { formatOfContentType, formatOfName } from "../formats/detect.js";
import type { FormatName } from "../formats/format.js";
import { checkLength } from "../limits.js";
import { fs } from "../modules.js";
import { charsetOf, inCharset } from "./charset.js";
import { type Chunks, checkChunk } from "./stream.js";

/** The bytes of one read. */
const CHUNK_SIZE = 2 ** 16;

// These types are structural, so that the declarations need neither Node's types nor the DOM's.

/**
 * A file's name, or its `file:` URL.
 *
 * @example
 * ```ts
 * import { pathToFileURL } from "node:url";
 * import { type FileSource, save } from "typath/files";
 *
 * const file: FileSource = pathToFileURL("app.json");
 * await save(file, { port: 80 });
 * ```
 */
export type FileSource = string | { readonly href: string; readonly protocol: string };

/** A web `ReadableStream`. */
export interface WebStream {
  getReader(): { read(): Promise<{ done: boolean; value?: unknown }>; cancel(): Promise<void>; releaseLock(): void };
}

/** A `Request` or a `Response`. */
export interface HttpMessage {
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly body: WebStream | AsyncIterable<Uint8Array | string> | null;
}

/**
 * What `load` reads: a file, a Node or web stream, a `Request` or a `Response`.
 *
 * @example
 * ```ts
 * import { load, type Source } from "typath/files";
 *
 * const source: Source = new Blob(["port = 80"]).stream();
 * const config = await load(source); // => { port: 80 }
 * ```
 */
export type Source = FileSource | AsyncIterable<Uint8Array | string> | WebStream | HttpMessage;

/** A source's name for messages, the format that its extension or content type gives, and its content. */
export interface Opened {
  name: string | undefined;
  format: FormatName | undefined;
  chunks(limit?: number): Chunks;
}

/** The path of a file source. Any other URL is refused: the library opens no connection. */
export function filePath(file: FileSource): string {
  const text: unknown = typeof file === "string" ? file : file?.href;
  if (typeof text !== "string") throw new PathError("type", "Expected a file name or a file URL");
  if (/^file:\//i.test(text)) return process.getBuiltinModule("node:url").fileURLToPath(text);
  if (typeof file === "string" && !/^https?:\/\//i.test(text)) return text;
  throw new PathError("refused", "typath opens no network connection: pass `await fetch(url)` to load instead");
}

/** Refuses a folder, for which the system's error names no file, and a file past `limit` before it is read. */
export function checkFile(path: string, stats: { size: number; isDirectory(): boolean }, limit: number): void {
  if (stats.isDirectory()) throw new PathError("refused", `${path} is a folder, not a file`);
  checkLength(stats.size, limit, path);
}

/** A whole file, refused past `limit` mebibytes. A pipe or a device does not tell its size, so it is counted. */
export function readBytesSync(path: string, limit: number): Uint8Array {
  const { openSync, fstatSync, readSync, closeSync } = fs();
  const descriptor = openSync(path, "r");
  try {
    const stats = fstatSync(descriptor);
    checkFile(path, stats, limit);
    const parts: Uint8Array[] = [];
    for (let total = 0; ; ) {
      const buffer = Buffer.allocUnsafe(Math.max(stats.size - total, CHUNK_SIZE));
      const count = readSync(descriptor, buffer);
      if (count === 0) return parts.length === 1 ? (parts[0] as Uint8Array) : Buffer.concat(parts);
      total += count;
      checkLength(total, limit, path);
      parts.push(stats.isFile() ? buffer.subarray(0, count) : Buffer.from(buffer.subarray(0, count)));
    }
  } finally {
    closeSync(descriptor);
  }
}

async function* fileChunks(path: string, limit = Number.POSITIVE_INFINITY): AsyncGenerator<Uint8Array> {
  const handle = await fs().promises.open(path, "r");
  try {
    checkFile(path, await handle.stat(), limit);
    for (;;) {
      const { buffer, bytesRead } = await handle.read(Buffer.allocUnsafe(CHUNK_SIZE), 0, CHUNK_SIZE, null);
      if (bytesRead === 0) return;
      yield buffer.subarray(0, bytesRead);
    }
  } finally {
    await handle.close();
  }
}

async function* webChunks(stream: WebStream): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value as Uint8Array;
  } finally {
    // Not awaited: one branch of a cloned body is cancelled only once the other is. A failure was already thrown.
    reader.cancel().catch(() => {});
    reader.releaseLock();
  }
}

function streamChunks(stream: object): Chunks {
  return "getReader" in stream ? webChunks(stream as WebStream) : (stream as Chunks);
}

/** Works out what a source is. Nothing is read until `chunks` is iterated. Binary data has no charset to follow. */
export function openSource(source: Source, binary = false): Opened {
  if (typeof source !== "object" || source === null || "href" in source) {
    const path = filePath(source);
    return { name: path, format: formatOfName(path), chunks: (limit) => fileChunks(path, limit) };
  }
  const charsetFrom = (type: string | undefined): string | undefined => (binary ? undefined : charsetOf(type));
  if ("getReader" in source || Symbol.asyncIterator in source) {
    // Node's file streams know their path, and its HTTP messages their headers.
    const { path, headers } = source as { path?: unknown; headers?: Record<string, string | undefined> };
    const name = typeof path === "string" && !headers ? path : undefined;
    const type = headers?.["content-type"];
    const format = formatOfName(name) ?? formatOfContentType(type);
    return { name, format, chunks: () => inCharset(streamChunks(source), charsetFrom(type), name) };
  }
  if (typeof source.headers?.get !== "function") {
    const advice = ArrayBuffer.isView(source) ? "; for bytes, use parse" : "then" in source ? "; await it first" : "";
    throw new PathError("type", `Expected a file name, a file URL, a stream, a Request or a Response${advice}`);
  }
  // A URL's credentials and query often hold secrets.
  const name = source.url.replace(/[?#].*/s, "").replace(/\/\/[^/]*@/, "//") || undefined;
  if ("bodyUsed" in source && source.bodyUsed) throw new PathError("refused", "The body has already been read");
  const type = source.headers.get("content-type") ?? undefined;
  const format = formatOfName(name?.replace(/^\w+:\/\/[^/]*/, "")) ?? formatOfContentType(type);
  return {
    name,
    format,
    chunks: () => (source.body ? inCharset(streamChunks(source.body), charsetFrom(type), name) : []),
  };
}

/** All of a source, refused as soon as it passes `limit` mebibytes. */
export async function readContent({ name, chunks }: Opened, limit: number): Promise<Uint8Array | string> {
  const parts: (Uint8Array | string)[] = [];
  let total = 0;
  for await (const given of chunks(limit)) {
    const chunk = checkChunk(given, name);
    total += chunk.length;
    checkLength(total, limit, name);
    // A copy: a stream may reuse its buffer.
    parts.push(typeof chunk === "string" ? chunk : Buffer.from(chunk));
  }
  if (parts.length > 0 && parts.every((part) => typeof part === "string")) return parts.join("");
  return Buffer.concat(parts.map((part) => (typeof part === "string" ? Buffer.from(part) : part)));
}
