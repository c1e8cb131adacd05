// The jobs of the Go libraries that find many places.
import { get } from "typath";
import { load, parse, stringify } from "typath/files";
import { compileQuery, groupBy, query, queryEntries, queryFirst, sortBy, summarize } from "typath/query";
import { read } from "typath/read";
import { pick } from "typath/tree";
import { expect, expectTypeOf, test } from "vitest";

test("sqi: class instances, boolean filters, select and then index, compiled queries", () => {
  class Sailor {
    constructor(
      readonly name: string,
      readonly watch: number,
      readonly rank: string,
    ) {}
    get initial() {
      return this.name.charAt(0);
    }
  }
  class Ship {
    crew = [new Sailor("Ada", 1, "mate"), new Sailor("Bo", 2, "cook"), new Sailor("Cy", 2, "mate")];
  }
  const ship = new Ship();
  expect(get(ship, "crew[1].initial")).toBe("B");

  expect(query(ship, "crew[?@.rank != 'mate'].name")).toEqual(["Bo"]);
  expect(query(ship, "crew[?@.watch == 1 || @.rank == 'cook' && @.watch == 2].name")).toEqual(["Ada", "Bo"]);
  expect(query(ship, "crew[?(@.watch == 1 || @.rank == 'cook') && @.watch == 2].initial")).toEqual(["B"]);

  const first = queryFirst(ship, "crew[?@.rank == 'mate']");
  expectTypeOf(first).toEqualTypeOf<Sailor | undefined>();
  expect(first).toBe(ship.crew[0]);
  expect(query(ship, "crew[?@.rank == 'mate']")[1]?.name).toBe("Cy");

  const onWatch = compileQuery("crew[?@.watch == $watch].name");
  expectTypeOf(onWatch(ship, { watch: 1 })).toEqualTypeOf<string[]>();
  expect([onWatch(ship, { watch: 1 }), onWatch(ship, { watch: 2 })]).toEqual([["Ada"], ["Bo", "Cy"]]);
});

test("yaml-hound: a key or a run of keys at any depth, and the keys under it", () => {
  const data = parse(
    `
staging:
  web:
    image: { name: web, tag: "1.1" }
  tag: blue
image: { name: base, tag: "3" }
jobs:
  - image: { tag: "2", digest: abc }
`,
    "yaml",
  );
  // A match that is a child of the root comes before those further down.
  expect(query(data, "..image.tag")).toEqual(["3", "1.1", "2"]);
  expect(queryFirst(data, "..tag")).toBe("blue");
  expect(queryFirst(data, "..image.registry")).toBeUndefined();

  const under = queryEntries(data, "..image").map(({ path, value }) => [path, read(value).keys()]);
  expect(under).toEqual([
    ["image", ["name", "tag"]],
    ["staging.web.image", ["name", "tag"]],
    ["jobs[0].image", ["tag", "digest"]],
  ]);
});

test("gojsonq: select, where, offset and limit, totals, group, sort, another decoder", async () => {
  const shop = {
    items: [
      { id: 1, name: "Rope 10 m", price: 20, maker: { land: "NO" } },
      { id: 2, name: "Anchor", price: 140, maker: { land: "SE" } },
      { id: 3, name: "Rope 30 m", price: 50, maker: { land: "NO" } },
      { id: 4, name: "Oar", price: 50, maker: { land: "FI" } },
    ],
  };
  const ids = (rows: { id: number }[]) => rows.map(({ id }) => id);
  expect(get(shop, "items.[1].price")).toBe(140);

  const selected = query(shop, "items[?@.price > 100]").map((item) => pick(item, ["name", "maker.land"]));
  expectTypeOf(selected).toEqualTypeOf<{ name: string; maker: { land: string } }[]>();
  expect(selected).toEqual([{ name: "Anchor", maker: { land: "SE" } }]);

  expect(query(shop, "items[?@.price == 50 && @.maker.land == 'NO' || @.id == 2].id")).toEqual([2, 3]);
  expect(query(shop, "items[?match(@.name, 'Rope.*')].id")).toEqual([1, 3]);
  expect(query(shop, "items[?@.maker.land in ['SE', 'FI']].id")).toEqual([2, 4]);
  // A filter calls no function of yours: that is a test on the typed matches.
  expect(ids(query(shop, "items[?@.price < 100]").filter(({ id }) => id % 2 === 0))).toEqual([4]);

  expect(query(shop, "items[1:3].id")).toEqual([2, 3]);
  expect(query(shop, "items[?@.price < 100].id").slice(1, 2)).toEqual([3]);

  expect(summarize(shop.items, "price")).toEqual({ count: 4, sum: 260, min: 20, max: 140, mean: 65 });
  expect(summarize(query(shop, "items[2:].price"), "").sum).toBe(100);
  const groups = [...groupBy(shop.items, "maker.land")].map(([land, rows]) => `${land} ${ids(rows)}`);
  expect(groups).toEqual(["NO 1,3", "SE 2", "FI 4"]);
  expect(ids(sortBy(shop.items, { by: "price", order: "desc" }, "name"))).toEqual([2, 4, 3, 1]);

  const format = {
    parse: (text: string) => text.split(";").map((row) => ({ price: Number(row) })),
    stringify: (rows: unknown) => query(rows, "[*].price").join(";"),
  };
  const decoded = await load(new Response("7;3;5"), { format });
  expect(summarize(query(decoded, "[?@.price > 3]"), "price").sum).toBe(12);
  expect(stringify(sortBy(query(decoded, "[*]"), "price"), format)).toBe("3;5;7");
});

test("yamc and gjson: any root, escaped dots, count, key globs, first and all, nested filters, to YAML", () => {
  const people = [
    { name: "Ada", "fav.port": "Bergen", child1: "Eli", child2: "Fay", boats: [{ kind: "yawl" }] },
    { name: "Bo", "fav.port": "Visby", child1: "Gus", boats: [{ kind: "sloop" }, { kind: "yawl" }] },
  ];
  expect(get(people, "0.name")).toBe("Ada");
  expect(get({ people }, "people.1.fav\\.port")).toBe("Visby");
  expect([get(people, "length"), get(people, "1.boats.length")]).toEqual([2, 2]);

  // A query has no key globs, but each entry has its keys.
  const children = queryEntries(people, "[0].*").filter(({ keys }) => /^child.$/.test(String(keys.at(-1))));
  expect(children.map(({ value }) => value)).toEqual(["Eli", "Fay"]);

  expect(queryFirst(people, "[?@.boats[?@.kind == 'yawl']].name")).toBe("Ada");
  expect(query(people, "[?@.boats[?@.kind == 'yawl']].name")).toEqual(["Ada", "Bo"]);
  expect(query(people, "[?@.boats[?@.kind == 'sloop']].name")).toEqual(["Bo"]);

  expect(stringify(parse('[{"a.b": [1, "no"]}]', "json"), "yaml")).toBe('- a.b:\n    - 1\n    - "no"\n');
});
