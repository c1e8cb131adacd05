import { PathError } from "../../path/error.js";
import { subject } from "../error.js";
import { type Chunks, checkChunk } from "./stream.js";

/** The code page that a content type declares, if it is one that the bytes cannot tell. */
function codePage(contentType: string | undefined): string | undefined {
  const label = /;\s*charset="?([^\s";]+)/i.exec(contentType ?? "")?.[1];
  try {
    const { encoding } = new TextDecoder(label);
    return /^(utf-|windows-1252)/.test(encoding) ? undefined : encoding;
  } catch {
    // As in a browser, a label that nobody knows counts as none.
    return undefined;
  }
}

async function* decoded(
  chunks: Chunks,
  encoding: string,
  name: string | undefined,
): AsyncGenerator<Uint8Array | string> {
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (bytes?: Uint8Array): string => {
    try {
      return decoder.decode(bytes, { stream: bytes !== undefined });
    } catch {
      throw new PathError("syntax", `${subject(name)} is not in ${encoding}, as its content type says`);
    }
  };
  let marked: boolean | undefined;
  for await (const given of chunks) {
    const chunk = checkChunk(given, name);
    // A byte-order mark overrules the header.
    marked ??= /^(239,187|254,255|255,254)$/.test(`${chunk[0]},${chunk[1]}`);
    yield marked || typeof chunk === "string" ? chunk : decode(chunk);
  }
  if (!marked) yield decode();
}

/** A message's body: as text where its content type declares a code page, else as it is. */
export function inCharset(chunks: Chunks, contentType: string | undefined, name: string | undefined): Chunks {
  const encoding = codePage(contentType);
  return encoding ? decoded(chunks, encoding, name) : chunks;
}
