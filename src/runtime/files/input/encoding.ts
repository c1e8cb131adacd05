import { PathError } from "../../path/error.js";
import { cite, type Position, positionAt, subject } from "../error.js";
import { fromWindows1252, WINDOWS_1252 } from "./code-pages.js";
import { WesternCheck } from "./western.js";

/** How a text was stored, so that it can be stored the same way again. */
export interface Encoding {
  name: "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";
  /** Whether it starts with a byte-order mark. */
  bom: boolean;
}

// Characters whose UTF-8 bytes do not come about by accident in Windows-1252, as those of `ß“` do.
const SURELY_UTF_8 = /[\u0080-\u017f\u0370-\u045f\u0800-\ufffc]/;
// Nor does a letter before two closing marks tell: the end of `« été »` is the UTF-8 of a Chinese character.
const BEFORE_PUNCTUATION = /[\xe0-\xef](?=[\x85\x92\x94\xa0\xbb]{2})/g;

/** The most bytes past ASCII that wait for the end of their word: half of a word tells less of its code page. */
const LONGEST_WORD = 64;

/** The encoding that the first bytes show. Without a mark, UTF-16 shows by the zero half of an ASCII character. */
function sniff([a, b, c, d]: Uint8Array, name: string | undefined): Encoding {
  const refuse = (what: string): never => {
    throw new PathError("syntax", `${subject(name)} is ${what}`);
  };
  if (a === 0x1f && b === 0x8b) refuse("compressed with gzip: unpack it first");
  if ((a === 0 && b === 0) || (c === 0 && d === 0)) refuse("UTF-32 or binary data: save it as UTF-8");
  if (a === 0xff && b === 0xfe) return { name: "utf-16le", bom: true };
  if (a === 0xfe && b === 0xff) return { name: "utf-16be", bom: true };
  if (a === 0 || b === 0) return { name: a === 0 ? "utf-16be" : "utf-16le", bom: false };
  return { name: "utf-8", bom: a === 0xef && b === 0xbb && c === 0xbf };
}

/** How many bytes at the end may be part of a character or word that the next chunk completes. */
function unfinished(bytes: Buffer, encoding: Encoding["name"]): number {
  const { length } = bytes;
  if (encoding.startsWith("utf-16")) {
    const high = bytes[length - (length % 2) - (encoding === "utf-16le" ? 1 : 2)] ?? 0;
    return (length % 2) + (high >= 0xd8 && high <= 0xdb ? 2 : 0);
  }
  const tail = bytes.subarray(-LONGEST_WORD);
  const lastAscii = tail.findLastIndex((byte) => byte < 0x80);
  if (lastAscii >= 0 || length < LONGEST_WORD) return tail.length - 1 - lastAscii;
  for (let back = 1; back <= 3 && (bytes[length - back] ?? 0) >= 0x80; back++) {
    if ((bytes[length - back] as number) >= 0xc0) return back;
  }
  return 0;
}

/** Turns bytes into text, chunk by chunk. What is not valid UTF-8 or UTF-16 is Windows-1252, or an error. */
export class Decoder {
  encoding: Encoding | undefined;
  private held: Buffer = Buffer.alloc(0);
  private sawUtf8 = false;
  private readonly western = new WesternCheck();
  private lastCharacter = "";
  private position: Position = { line: 1, column: 1 };

  constructor(private readonly name: string | undefined) {}

  /** The text that `chunk` completes, without a byte-order mark. */
  push(chunk: Uint8Array, last: boolean): string {
    let bytes = Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length) as Buffer;
    if (this.held.length > 0) bytes = Buffer.concat([this.held, bytes]);
    // Two bytes tell the encoding, unless they may begin a longer mark.
    if (!this.encoding && (last || bytes.length >= ((bytes[0] ?? 0) > 0x7f ? 4 : 2))) {
      this.encoding = sniff(bytes, this.name);
      if (this.encoding.bom) bytes = bytes.subarray(this.encoding.name === "utf-8" ? 3 : 2);
    }
    const end = last ? bytes.length : this.encoding ? bytes.length - unfinished(bytes, this.encoding.name) : 0;
    // A copy: a stream may reuse its buffer.
    this.held = Buffer.from(bytes.subarray(end));
    const text = this.encoding ? this.decode(bytes.subarray(0, end), this.encoding) : "";
    if (text.includes("\0")) this.fail(text, text.indexOf("\0"), "a zero byte; binary data needs a format of its own");
    if (!last) this.position = positionAt(text, text.length, this.position);
    this.lastCharacter = text.at(-1) ?? this.lastCharacter;
    return text;
  }

  private decode(bytes: Buffer, encoding: Encoding): string {
    if (encoding.name.startsWith("utf-16")) {
      const even = bytes.subarray(0, bytes.length & ~1);
      const text = (encoding.name === "utf-16be" ? Buffer.from(even).swap16() : even).toString("utf16le");
      if (even.length < bytes.length) this.fail(text, text.length, "half a UTF-16 character; the file is cut off");
      const lone = text.search(/\p{Surrogate}/u);
      return lone < 0 ? text : this.fail(text, lone, "half a UTF-16 character");
    }
    const utf8 = bytes.toString("utf8");
    const valid = !utf8.includes("\ufffd") || Buffer.from(utf8).equals(bytes);
    if (valid && encoding.name === "utf-8") {
      this.sawUtf8 ||= utf8.length !== bytes.length;
      return utf8;
    }
    const latin1 = bytes.toString("latin1");
    const telling = Buffer.from(latin1.replace(BEFORE_PUNCTUATION, "?"), "latin1").toString("utf8");
    if (encoding.bom || this.sawUtf8 || SURELY_UTF_8.test(telling)) {
      const offset = utf8.search(encoding.name === "utf-8" ? /\ufffd/ : SURELY_UTF_8);
      this.fail(utf8, offset, "UTF-8 is mixed with another encoding; save the file as UTF-8");
    }
    encoding.name = "windows-1252";
    const foreign = this.western.search(latin1, this.lastCharacter);
    if (foreign >= 0)
      this.fail(latin1, foreign, "the encoding is neither Unicode nor Windows-1252; save the file as UTF-8");
    return fromWindows1252(latin1);
  }

  private fail(text: string, offset: number, reason: string): never {
    const where = cite(positionAt(text, offset, this.position), this.name);
    throw new PathError("syntax", `Invalid text at ${where}: ${reason}`);
  }
}

/** The text of a whole file, without its byte-order mark, and the encoding to hand to `encode`. */
export function decode(bytes: Uint8Array, name?: string): { text: string; encoding: Encoding } {
  const decoder = new Decoder(name);
  const text = decoder.push(bytes, true);
  return { text, encoding: decoder.encoding as Encoding };
}

/** The inverse of `decode`. It refuses a character that Windows-1252 cannot hold. */
export function encode(text: string, encoding: Encoding, name?: string): Uint8Array {
  const marked = encoding.bom ? `\ufeff${text}` : text;
  if (encoding.name === "utf-8") return Buffer.from(marked);
  if (encoding.name === "utf-16le") return Buffer.from(marked, "utf16le");
  if (encoding.name === "utf-16be") return Buffer.from(marked, "utf16le").swap16();
  const narrow = text.replace(/[\x80-\x9f\u0100-\uffff]/g, (character, offset: number) => {
    const index = WINDOWS_1252.indexOf(character);
    if (index >= 0) return String.fromCharCode(0x80 + index);
    const where = cite(positionAt(text, offset), name);
    throw new PathError("refused", `Windows-1252 cannot hold the character at ${where}: save the file as UTF-8 first`);
  });
  return Buffer.from(narrow, "latin1");
}

/** A text as the parsers take it: no byte-order mark, and `\n` for the lone `\r` of classic Mac OS. */
export function cleanText(text: string): string {
  const bare = text.replace(/^\ufeff+/, "");
  return bare.includes("\n") ? bare : bare.replaceAll("\r", "\n");
}
