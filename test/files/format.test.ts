import * as msgpack from "@msgpack/msgpack";
import * as cbor from "cbor-x";
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { expect, test } from "vitest";
import { type CustomFormat, load, loadAll, loadSync, parse, save, stringify } from "../../src/files.js";
import { all, folderWith, SAVED_AS } from "./support.js";

const value = { project: { name: "café €", ports: [80, 443] } };
const xml: CustomFormat = {
  parse: (text) => new XMLParser().parse(text),
  stringify: (data) => new XMLBuilder().build(data),
};

test.each<[string, CustomFormat<any>]>([
  ["XML", xml],
  ["CBOR", { parse: cbor.decode, stringify: cbor.encode }],
  ["MessagePack", { parse: msgpack.decode, stringify: msgpack.encode }],
])("%s comes in as the caller's format", async (_name, format) => {
  const file = folderWith()("data.bin");
  await save(file, value, { format });
  expect(await load(file, { format })).toEqual(value);
  expect(loadSync(file, { format })).toEqual(value);
  expect(await all(loadAll(file, { format }))).toEqual([value]);
  expect(parse(stringify(value, format), format)).toEqual(value);
});

test.each(Object.entries(SAVED_AS))("a text format gets the text of a file in %s", (_form, saveAs) => {
  expect(parse(saveAs(stringify(value, xml)), xml)).toEqual(value);
});

test("a format's own error gets the file's name", async () => {
  const file = folderWith({ "a.bin": Buffer.of(0xc1) })("a.bin");
  const loading = load(file, { format: { parse: msgpack.decode, stringify: msgpack.encode } });
  await expect(loading).rejects.toMatchObject({ message: expect.stringContaining(file), cause: expect.any(Error) });
});
