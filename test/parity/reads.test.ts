// The jobs of the Go libraries that turn dynamic data into typed values.
import { has, set } from "typath";
import { type CustomFormat, load, loadAll, parse, stringify } from "typath/files";
import { query, queryFirst } from "typath/query";
import { collect, type Reader, read } from "typath/read";
import { merge, omit, pick, walk } from "typath/tree";
import { expect, expectTypeOf, test } from "vitest";
import { z } from "zod";
import { all, folderWith } from "../files/support.js";
import { STATION, station, thrown } from "./support.js";

const UUID = "3f2b8c1e-9d4a-4e7b-8a55-0c6d1f2e3a4b";

test("gofasion: chains, mixed arrays, keys, defaults, sized integers, structs, bytes, a response, a parser", async () => {
  const r = read(parse(new TextEncoder().encode(STATION), "json"));
  expect(r.at("sensors").at([0]).at("id").string()).toBe("t1");

  const mixed = read(parse('[7, "seven", { "n": 7 }]', "json"));
  expect(mixed.list((item) => item.try.int() ?? item.try.string() ?? item.int("n"))).toEqual([7, "seven", 7]);

  expect(r.keys("hosts")).toEqual(["api.example.org"]);
  expect([r.string("owner", "nobody"), r.int("closed", 0), r.boolean("open", false)]).toEqual(["nobody", 0, true]);

  expect(r.as("height", z.uint32())).toBe(307);
  expect(thrown(() => r.as("height", z.int().min(-128).max(127))).path).toBe("height");
  expect(read(parse("18446744073709551615", "json")).as(z.uint64())).toBe(2n ** 64n - 1n);

  const sensor = r.as("sensors[1]", z.object({ id: z.string(), readings: z.array(z.number()) }));
  expectTypeOf(sensor).toEqualTypeOf<{ id: string; readings: number[] }>();
  expect(sensor).toEqual({ id: "w1", readings: [11] });

  expect(await load(new Response(STATION, { headers: { "content-type": "application/json" } }))).toEqual(station());

  const reviving: CustomFormat = {
    parse: (text) => JSON.parse(text, (key, value) => (key === "port" ? Number(value) : value)),
    stringify: JSON.stringify,
  };
  expect(read(parse(STATION, reviving)).int(["hosts", "api.example.org", "port"])).toBe(8443);
  expect(parse(STATION, JSON)).toEqual(station());
});

test("go-picker: every failing path at once, typed arrays, dates, big numbers, required fields, a request", async () => {
  const posted = (body: string) => load(new Request("https://example.org/orders", { method: "POST", body }));
  const toOrder = (r: Reader) => ({
    id: r.bigint("id"),
    placed: r.date("placed"),
    sizes: r.list("sizes", (size) => size.int()),
    city: r.string("address.city"),
  });

  const good = await posted(
    '{ "id": 9007199254740993, "placed": "2026-03-04T10:15:00+01:00", "sizes": [38, 40], "address": { "city": "Oslo" } }',
  );
  const order = collect(good, toOrder);
  if (order.ok) expectTypeOf(order.value).toEqualTypeOf<{ id: bigint; placed: Date; sizes: number[]; city: string }>();
  expect(order).toEqual({
    ok: true,
    value: { id: 9007199254740993n, placed: new Date("2026-03-04T09:15:00Z"), sizes: [38, 40], city: "Oslo" },
  });

  const bad = await posted('{ "placed": "2026-02-30", "sizes": [38, "M", 1.5], "address": {} }');
  const failing = <Value>(reads: (r: Reader) => Value) => {
    const result = collect(bad, reads);
    return result.ok ? [] : result.issues.map(({ path }) => path);
  };
  expect(failing(toOrder)).toEqual(["id", "placed", "sizes[1]", "sizes[2]", "address.city"]);

  const address = z.object({ city: z.string(), zip: z.string() });
  expect(failing((r) => r.as("address", address))).toEqual(["address.city", "address.zip"]);
});

test("jogson: nullable reads, typed maps and lists, times, UUIDs, kinds, building and printing", () => {
  const built: Record<string, unknown> = {};
  set(built, "id", UUID);
  set(built, "left", null);
  set(built, "scores.math", 9);
  set(built, "visits[0]", "Wed, 04 Mar 2026 10:15:00 GMT");
  const text = stringify(built, "json", { indent: 4 });
  expect(text).toContain('\n    "scores": {\n        "math": 9\n    },\n');

  const r = read(parse(text, "json"));
  const left = r.optional.date("left");
  expectTypeOf(left).toEqualTypeOf<Date | undefined>();
  expect(left).toBeUndefined();
  expect(thrown(() => r.optional.string("scores")).code).toBe("type");

  const scores = r.record("scores", (score) => score.int());
  expectTypeOf(scores).toEqualTypeOf<Record<string, number>>();
  expect(scores).toEqual({ math: 9 });
  expect(r.list("visits", (visit) => visit.date())).toEqual([new Date("2026-03-04T10:15:00Z")]);

  expect(r.as("id", z.uuid())).toBe(UUID);
  expect(thrown(() => r.as("visits[0]", z.uuid())).path).toBe("visits[0]");
  expect(r.keys().map((key) => r.kind([key]))).toEqual(["string", "null", "object", "array"]);
});

test("fxjson: defaults, many paths, format tests, filters, walk, merge, pick, omit, inner JSON, logs", async () => {
  const account = {
    user: { id: UUID, mail: "ann@example.org", site: "https://example.org/ann", ip: "192.0.2.7", pin: "0000" },
    posts: [
      { title: "Tides", likes: 3 },
      { title: "Fog", likes: 12 },
      { title: "Ice", likes: 40 },
    ],
    prefs: '{"theme":{"dark":true}}',
  };
  const data = parse(stringify(account, "json"), "json");
  const r = read(data);
  expect([r.try.string("user.nick", "anon"), r.try.int("user.mail", -1)]).toEqual(["anon", -1]);

  const wanted = ["user.mail", "posts[1].likes", "user.nick"];
  expect(wanted.map((path) => r.value(path))).toEqual(["ann@example.org", 12, undefined]);
  expect([wanted.every((path) => has(data, path)), wanted.some((path) => has(data, path))]).toEqual([false, true]);

  const formats = [z.uuid(), z.email(), z.url(), z.ipv4()];
  const passing = formats.map((format) => r.keys("user").filter((key) => r.try.as(["user", key], format)));
  expect(passing).toEqual([["id"], ["mail"], ["site"], ["ip"]]);

  expect(queryFirst(account, "posts[?@.likes > 10].title")).toBe("Fog");
  expect(query(account, "posts[?@.likes > 10].title")).toEqual(["Fog", "Ice"]);
  expect(query(account, "posts[?@.likes > 10]")).toHaveLength(2);

  const numbers: string[] = [];
  walk(data, {
    enter({ path, value }) {
      if (typeof value === "number") numbers.push(path);
    },
  });
  expect(numbers).toEqual(["posts[0].likes", "posts[1].likes", "posts[2].likes"]);

  const card = merge(pick(account, ["user.mail", "user.pin"]), { user: { admin: false } });
  const shown = omit(card, ["user.pin"]);
  expectTypeOf(shown).toEqualTypeOf<{ user: { mail: string; admin: boolean } }>();
  expect(stringify(shown, "json", { sortKeys: true, indent: 0 })).toBe(
    '{"user":{"admin":false,"mail":"ann@example.org"}}\n',
  );

  expect(r.json("prefs").boolean("theme.dark")).toBe(true);

  const at = folderWith({ "app.log": '{"level":"info","ms":4}\n{"level":"error","ms":950}\n' });
  expect(query(await all(loadAll(at("app.log"))), "[?@.level == 'error'].ms")).toEqual([950]);
});
