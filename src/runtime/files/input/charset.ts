import { PathError } from "../../path/error.js";
import { subject } from "../error.js";
import { fromIso885916, fromWindows1252 } from "./code-pages.js";
import { type Chunks, checkChunk } from "./stream.js";

/** Decodes the next bytes of a body, or with none its end. It gives undefined for bytes that the charset lacks. */
type Decode = (bytes?: Uint8Array) => Uint8Array | string | undefined;

/** Labels that say nothing about a byte past ASCII. */
const NO_CHARSET = /^(binary|(us-)?ascii)$/;

const ISO_8859_16 = /^(iso[-_]?8859-?16(:2001)?|latin-?10|l10)$/;

/** The names that Windows and Python use, and those that `TextDecoder` knows for them. */
const ALIASES: [label: RegExp, known: string][] = [
  [/^(cp|ms)(874|949)$/, "windows-$2"],
  [/^cp932$/, "shift_jis"],
  [/^(cp|ms)936$/, "gbk"],
  [/^(cp|ms)950$/, "big5"],
  [/^latin-?(\d)$/, "l$1"],
];

/** What Node makes of the characters that CP949 and HKSCS add to a charset, instead of an error. */
const MISREAD: Record<string, RegExp> = { "euc-kr": /[\x80-\x9f]/, big5: /[\ue000-\uf8ff]/ };

/** A byte-order mark overrules the header, as in a browser. So does gzip's mark, for which there is a better error. */
const OVERRULING = /^(efbbbf|feff|fffe|1f8b)/;
const LONGEST_MARK = 3;

/** The encoding that a label stands for, if the runtime has it. */
function encodingOf(label: string): string | undefined {
  try {
    return new TextDecoder(ALIASES.reduce((name, [alias, known]) => name.replace(alias, known), label)).encoding;
  } catch {
    return undefined;
  }
}

function byTable(fromLatin1: (latin1: string) => string): Decode {
  return (bytes) => (bytes ? fromLatin1(Buffer.from(bytes).toString("latin1")) : "");
}

function strict(encoding: string): Decode {
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (bytes) => {
    try {
      const text = decoder.decode(bytes, { stream: bytes !== undefined });
      // UTF-8 is only checked here: `Decoder` has more to say about it, and counts its size in bytes.
      if (encoding === "utf-8") return bytes ?? new Uint8Array();
      return MISREAD[encoding]?.test(text) ? undefined : text;
    } catch {
      return undefined;
    }
  };
}

/** How to read a body that starts with `head`, and what to say if that fails. */
function decoderFor(label: string, head: Buffer): [decode: Decode, failure: string] {
  if (OVERRULING.test(head.toString("hex", 0, LONGEST_MARK))) return [(bytes) => bytes ?? new Uint8Array(), ""];
  if (ISO_8859_16.test(label)) return [byTable(fromIso885916), ""];
  const encoding = label === "utf-16" && head[0] === 0 ? "utf-16be" : encodingOf(label);
  if (encoding === "windows-1252") return [byTable(fromWindows1252), ""];
  // Most charsets agree on ASCII, and valid UTF-8 is no accident.
  if (!encoding) return [strict("utf-8"), `is in the charset "${label}", which cannot be read: send it as UTF-8`];
  const orRare = encoding in MISREAD ? ", or has a rare character that Node cannot decode" : "";
  return [strict(encoding), `is not in ${encoding}, as its content type says${orRare}`];
}

/** The same chunks, with the first bytes joined until they could hold a mark. */
async function* withHead(chunks: Chunks, name: string | undefined): AsyncGenerator<Uint8Array | string> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const given of chunks) {
    const chunk = checkChunk(given, name);
    if (!head || typeof chunk === "string") yield chunk;
    else head = Buffer.concat([head, chunk]);
    // A line may be all that comes for a while.
    if (head && (head.length >= LONGEST_MARK || head.includes("\n".charCodeAt(0)))) {
      yield head;
      head = undefined;
    }
  }
  if (head?.length) yield head;
}

async function* decoded(chunks: Chunks, label: string, name: string | undefined): AsyncGenerator<Uint8Array | string> {
  let decoder: ReturnType<typeof decoderFor> | undefined;
  const next = ([decode, failure]: NonNullable<typeof decoder>, bytes?: Uint8Array): Uint8Array | string => {
    const result = decode(bytes);
    if (result === undefined) throw new PathError("syntax", `${subject(name)} ${failure}`);
    return result;
  };
  for await (const chunk of withHead(chunks, name)) {
    if (typeof chunk === "string") yield chunk;
    else {
      decoder ??= decoderFor(label, Buffer.from(chunk));
      yield next(decoder, chunk);
    }
  }
  if (decoder) yield next(decoder);
}

/** The charset that a content type declares. */
export function charsetOf(contentType: string | undefined): string | undefined {
  const label = /;\s*charset\s*=\s*["']?([^\s"',;]+)/i.exec(contentType ?? "")?.[1]?.toLowerCase();
  return label === undefined || NO_CHARSET.test(label) ? undefined : label;
}

/** A message's body, read in its declared charset. Without one it stays as it is. */
export function inCharset(chunks: Chunks, label: string | undefined, name: string | undefined): Chunks {
  return label === undefined ? chunks : decoded(chunks, label, name);
}
