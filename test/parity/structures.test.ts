// The jobs of the Go libraries that work on whole structures.
import * as msgpack from "@msgpack/msgpack";
import * as cbor from "cbor-x";
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { get, set } from "typath";
import { type CustomFormat, load, locate, parse, save, stringify } from "typath/files";
import { read } from "typath/read";
import { diff, equals, inferType, merge, pick, walk } from "typath/tree";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { folderWith } from "../files/support.js";
import { station } from "./support.js";

test("gostree: a leading dot, a visitor with begin and end, comparing by path, JSON and YAML", async () => {
  const at = folderWith({
    "a.json": '{ "a": { "b": [1, 2, { "c": "x" }] }, "port": 80, "old": true }',
    "b.yaml": 'a:\n  b: [1, 2, { c: z }]\nport: "80"\nnew: true\n',
  });
  const [left, right] = [await load(at("a.json")), await load(at("b.yaml"))];
  expect([get(left, ".a.b[2].c"), get(right, ".a.b[2].c")]).toEqual(["x", "z"]);

  const events: string[] = [];
  walk(get(left, ".a"), { enter: ({ path }) => events.push(`<${path}`), leave: ({ path }) => events.push(`${path}>`) });
  expect(events.join(" ")).toBe("< <b <b[0] b[0]> <b[1] b[1]> <b[2] <b[2].c b[2].c> b[2]> b> >");

  expect(Object.fromEntries(diff(left, right).map(({ path, kind }) => [path, kind]))).toEqual({
    "a.b[2].c": "changed",
    port: "retyped",
    old: "removed",
    new: "added",
  });
});

test("structil: a type for unknown JSON or YAML, fields by name, many nested fields at once", () => {
  const samples = [parse('{ "id": 1, "tags": ["a"] }', "json"), parse("id: 2\ntags: []\nnote: hi\n", "yaml")];
  expect(inferType(samples, { name: "Row" })).toBe(
    "export interface Row {\n  id: number;\n  tags: string[];\n  note?: string;\n}\n",
  );

  class Harbour {
    name = "Bergen";
    office = { city: "Bergen", phone: "55", chief: { name: "Ada", age: 41 } };
  }
  expect(Object.keys(new Harbour()).map((field) => typeof get(new Harbour(), [field]))).toEqual(["string", "object"]);

  const some = pick(new Harbour(), ["name", "office.chief.age"]);
  expectTypeOf(some).toEqualTypeOf<{ name: string; office: { chief: { age: number } } }>();
  expect(some).toEqual({ name: "Bergen", office: { chief: { age: 41 } } });
  const paths: string[] = ["name", "sensors[0].id"];
  expect(pick(station(), paths)).toEqual({ name: "Nordkap", sensors: [{ id: "t1" }] });
});

test("go-ard: five formats, any keys, exact integers, positions, structs, copy, merge, compare, convert", async () => {
  const data = { pier: { name: "North", berths: [4, 7] } };
  const at = folderWith();
  const xml: CustomFormat = {
    parse: (text) => new XMLParser().parse(text),
    stringify: (value) => new XMLBuilder().build(value),
  };
  const asCbor = { parse: cbor.decode, stringify: cbor.encode };
  const asMsgpack = { parse: msgpack.decode, stringify: msgpack.encode };
  await save(at("pier.json"), data);
  await save(at("pier.yaml"), await load(at("pier.json")));
  await save(at("pier.xml"), await load(at("pier.yaml")), { format: xml });
  await save(at("pier.cbor"), await load(at("pier.xml"), { format: xml }), { format: asCbor });
  await save(at("pier.msgpack"), await load(at("pier.cbor"), { format: asCbor }), { format: asMsgpack });
  expect(await load(at("pier.msgpack"), { format: asMsgpack })).toEqual(data);

  const byNumber = new Map([[404, { text: "gone" }]]);
  expect(get({ byNumber }, "byNumber[404].text")).toBe("gone");
  expect(get(parse(stringify(byNumber, asCbor), asCbor), "[404].text")).toBe("gone");
  expect(get(parse("404: { text: gone }", "yaml"), "[404].text")).toBe("gone");

  const exact = parse("id: 12345678901234567891\n", "yaml");
  expect(read(exact).bigint("id")).toBe(12345678901234567891n);
  expect(stringify(exact, "json", { indent: 0 })).toBe('{"id":12345678901234567891}\n');

  expect(locate("pier:\n  berths:\n    - 4\n    - 7\n", "yaml", "pier.berths[1]")).toEqual({ line: 4, column: 7 });

  const pier = read(await load(at("pier.yaml"))).as("pier", z.object({ name: z.string() }));
  expectTypeOf(pier).toEqualTypeOf<{ name: string }>();
  expect(pier).toEqual({ name: "North" });

  const copy = structuredClone(data);
  expect(equals(copy, data)).toBe(true);
  set(copy, "pier.berths[0]", 5);
  expect(equals(copy, data)).toBe(false);
  expect(merge(data, { pier: { lit: true } })).toEqual({ pier: { name: "North", berths: [4, 7], lit: true } });

  const loose = read({ n: "4", s: 4, b: "yes", big: 4n }).coerce;
  expect([loose.int("n"), loose.string("s"), loose.boolean("b"), loose.number("big")]).toEqual([4, "4", true, 4]);

  expect(set(parse("{}", "json"), "a.b[0].c", 1)).toEqual({ a: { b: [{ c: 1 }] } });
});
