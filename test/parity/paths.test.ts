// The jobs of the Go libraries that reach one place in dynamic data.
import { Readable } from "node:stream";
import { fromPointer, get, getOrThrow, has, set, splitPath } from "typath";
import { load, parse, stringify } from "typath/files";
import { queryFirst } from "typath/query";
import { collect, read } from "typath/read";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { folderWith } from "../files/support.js";
import { STATION, station, thrown } from "./support.js";

test("Go's proposal to index any: no casts, keys as a list, a found flag, a failing form", () => {
  const data = station();
  const id = get(data, "sensors[1].id");
  expectTypeOf(id).toBeUnknown();
  expect(id).toBe("w1");

  const keys: (string | number)[] = ["sensors", 0, "readings", 2];
  expect(get(data, keys)).toBe(4);

  expect([has(data, "closed"), has(data, "closed.since"), has(data, "sensors[2]")]).toEqual([true, false, false]);

  expect(getOrThrow(data, "height")).toBe(307);
  const error = thrown(() => getOrThrow(data, "sensors[0].reading[0]"));
  expect(error.code).toBe("missing");
  expect(error.message).toContain('did you mean "readings"');
});

test("ask: paths, dotted names, going on from a result, typed defaults, ranges", () => {
  const data = station();
  expect(get(data, "sensors[0].readings[0]")).toBe(-2.5);
  expect(get(data, ["hosts", "api.example.org", "port"])).toBe("8443");

  const r = read(data);
  expect(r.at("sensors[1]").at("readings").int("[0]")).toBe(11);

  const values = [r.try.int("height", 0), r.try.int("depth", 5), r.try.int("name", 6)];
  expectTypeOf(values).toEqualTypeOf<number[]>();
  expect(values).toEqual([307, 5, 6]);

  const uint8 = z.int().min(0).max(255);
  expect(r.as("sensors[1].readings[0]", uint8)).toBe(11);
  expect(thrown(() => r.as("height", uint8))).toMatchObject({ code: "type", path: "height" });
  expect(r.try.as("height", uint8, 255)).toBe(255);
  expect(thrown(() => r.int("sensors[0].readings[0]")).code).toBe("type");
  expect(thrown(() => read({ big: 2 ** 53 }).int("big")).code).toBe("type");
});

test("mappath: slash paths, typed lists, text to number, children, two kinds of error, a file", async () => {
  const r = read(await load(folderWith({ "station.json": STATION })("station.json")));
  expect(r.string(splitPath("sensors/0/id", "/"))).toBe("t1");

  const readings = r.list(splitPath("sensors/0/readings", "/"), (each) => each.number());
  expectTypeOf(readings).toEqualTypeOf<number[]>();
  expect(readings).toEqual([-2.5, 0, 4]);

  expect(r.coerce.int(splitPath("hosts/api.example.org/port", "/"))).toBe(8443);

  expect(r.at("sensors[1]").string("id")).toBe("w1");
  const children = r.list("sensors", (child) => child);
  expect(children.map((child) => `${child.path} ${child.string("id")}`)).toEqual(["sensors[0] t1", "sensors[1] w1"]);

  expect(thrown(() => r.string("owner")).code).toBe("missing");
  expect(thrown(() => r.string("height")).code).toBe("type");
});

test("simplejson, Java style: a double colon, and a chain whose first error survives", () => {
  const data = { routes: [{ path: "/status" }] };
  const path = get(data, splitPath("routes::0::path", "::"));
  expectTypeOf(path).toEqualTypeOf<string | undefined>();
  expect(path).toBe("/status");

  const result = collect(station(), (r) => r.at("owner").at("address").at("lines[0]").string());
  expect(result).toEqual({ ok: false, issues: [{ path: "owner", code: "missing", message: '"owner" is missing' }] });
});

test("simplejson, Python style: text or a stream, a chain that cannot crash, keys with spaces", async () => {
  const data = parse(STATION, "json");
  expect(data).toEqual(station());
  expect(await load(Readable.from([STATION.slice(0, 20), STATION.slice(20)]))).toEqual(station());

  const nowhere = read(data).at("closed").at("by").at("[3]").at("name");
  expect([nowhere.kind(), nowhere.try.string(), nowhere.string("", "nobody")]).toEqual([
    "missing",
    undefined,
    "nobody",
  ]);

  expect(read(data).int("Built In")).toBe(1959);
});

test("unstructured: pointers, kinds, keys, writes, finding an element, JSON and YAML, assertions", async () => {
  const at = folderWith({ "s.json": STATION, "s.yaml": stringify(station(), "yaml") });
  const data = await load(at("s.yaml"));
  expect(data).toEqual(await load(at("s.json")));

  expect(get(data, fromPointer("/sensors/1/readings/0"))).toBe(11);
  expect(get({ "a/b": { "~": 1 } }, fromPointer("/a~1b/~0"))).toBe(1);
  expect([has(data, fromPointer("/closed")), has(data, fromPointer("/sensors/2"))]).toEqual([true, false]);

  const r = read(data);
  const kinds = ["/name", "/height", "/open", "/closed", "/sensors", "/hosts"].map((p) => r.kind(fromPointer(p)));
  expect(kinds).toEqual(["string", "number", "boolean", "null", "array", "object"]);
  expect(r.keys(fromPointer("/sensors/0"))).toEqual(["id", "readings"]);

  set(data, fromPointer("/sensors/1/unit"), "m/s");
  set(data, fromPointer("/sensors/1/readings/0"), 12);
  expect(queryFirst(data, "sensors[?@.id == 'w1']")).toEqual({ id: "w1", unit: "m/s", readings: [12] });
  expect(queryFirst(data, "sensors[?@.id == 'x9']")).toBeUndefined();

  // In an assertion, the failing form says where the path stopped.
  expect(() => expect(getOrThrow(data, fromPointer("/sensors/0/unit"))).toBe("°C")).toThrow("unit");
});
