import { Readable } from "node:stream";
import { runInNewContext } from "node:vm";
import { gzipSync } from "node:zlib";
import * as msgpack from "@msgpack/msgpack";
import { describe, expect, test } from "vitest";
import { load, loadAll, parse } from "../../src/files.js";
import { all } from "./support.js";

const latin1 = (text: string): Buffer => Buffer.from(text, "latin1");
const byteByByte = (bytes: Uint8Array): Readable => Readable.from(Array.from(bytes, (byte) => Buffer.of(byte)));

/** A body as a `Response`, and as a message of `node:http` that comes a byte at a time. */
function messages(bytes: Uint8Array, charset: string): (Response | Readable)[] {
  const headers = { "content-type": `text/yaml; charset=${charset}` };
  return [new Response(Uint8Array.from(bytes), { headers }), Object.assign(byteByByte(bytes), { headers })];
}

describe("a declared charset", () => {
  test.each([
    ["iso-8859-1", latin1("ÀÉÎÕ"), "ÀÉÎÕ"],
    ["ISO-8859-1", latin1("Ã©"), "Ã©"],
    ["latin-1", latin1("Çà"), "Çà"],
    ["windows-1252", latin1("\x80\x93ÀÉÎÕ\x94"), "€“ÀÉÎÕ”"],
    ["iso-8859-16", latin1("\xaatiin\xfe\xe3 \xa4 \xff"), "Știință € ÿ"],
    ["latin9", latin1("\xa4"), "€"],
    ["cp949", latin1("\xc7\xd1"), "한"],
    ["cp932", latin1("\x82\xa0"), "あ"],
    ["utf-16le", Buffer.from("한글", "utf16le"), "한글"],
    ["utf-16be", Buffer.from("한글", "utf16le").swap16(), "한글"],
    ["utf-16", Buffer.from("a한", "utf16le").swap16(), "a한"],
    ["utf-8", Buffer.from("é😀"), "é😀"],
    ["iso-8859-1", Buffer.from("\ufeffé"), "é"],
    ["us-ascii", Buffer.from("é"), "é"],
    ["ibm437", latin1("plain"), "plain"],
  ])("%s is followed", async (charset, bytes, text) => {
    for (const message of messages(bytes, charset)) expect(await load(message)).toBe(text);
    for (const message of messages(bytes, charset)) expect(await all(loadAll(message))).toEqual([text]);
  });

  test.each([
    ["utf-8", latin1("café"), "is not in utf-8, as its content type says"],
    ["utf-8", gzipSync("a"), "compressed with gzip"],
    ["ibm437", latin1("caf\x82"), 'the charset "ibm437", which cannot be read'],
  ])("%s is not guessed over", async (charset, bytes, part) => {
    for (const message of messages(bytes, charset)) await expect(load(message)).rejects.toThrow(part);
  });

  test("a syllable that only CP949 has is read or refused, by the runtime, but not garbled", async () => {
    const [response] = messages(latin1("\x8c\x63"), "euc-kr");
    expect(await load(response as Response).catch(({ message }) => message)).toMatch(/^똠$|Node cannot decode$/);
  });

  test.each(["utf-8", "iso-8859-1"])("%s does not apply to a binary format", async (charset) => {
    const format = { parse: msgpack.decode, stringify: msgpack.encode };
    for (const message of messages(msgpack.encode({ a: 200 }), charset)) {
      expect(await load(message, { format })).toEqual({ a: 200 });
    }
  });
});

describe("without a declared charset", () => {
  test.each([
    ["euc-kr", "한", "\xc7\xd1"],
    ["euc-kr", "김", "\xb1\xe8"],
    ["euc-kr", "사과", "\xbb\xe7\xb0\xfa"],
    ["euc-kr", "내 집", "\xb3\xbb \xc1\xfd"],
    ["euc-kr", "3개", "3\xb0\xb3"],
    ["euc-kr", "A형", "A\xc7\xfc"],
    ["gbk", "中", "\xd6\xd0"],
    ["euc-jp", "あ", "\xa4\xa2"],
  ])("short text in %s, such as %s, is refused", async (encoding, text, bytes) => {
    expect(new TextDecoder(encoding).decode(latin1(bytes))).toBe(text);
    const file = latin1(`name: ${bytes}`);
    expect(() => parse(file, "yaml")).toThrow(/line 1, column [78]: the encoding is neither Unicode nor Windows-1252/);
    await expect(all(loadAll(byteByByte(file)))).rejects.toThrow("neither Unicode nor Windows-1252");
  });

  test.each(["AÇÃO", "MAÇÃ", "PÄÄ", "Ääni", "¿Él?", "SOFÁ®", "W/(m²·K)", "þú", "öö", "là et Çà", "20 °C", "»»"])(
    "%s is Windows-1252",
    async (text) => {
      expect(parse(latin1(`a: ${text}`), "yaml")).toEqual({ a: text });
      expect(await all(loadAll(byteByByte(latin1(`a: ${text}`))))).toEqual([{ a: text }]);
    },
  );
});

test("a stream may hold bytes of another realm", async () => {
  expect(await load(Readable.from([runInNewContext("Uint8Array.of(0x31)")]), { format: "json" })).toBe(1);
});
