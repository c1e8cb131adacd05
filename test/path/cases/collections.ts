import { a, reads, typo } from "./table.js";

const index: number = 1;

// Arrays
const shop = { rows: [{ id: 1 }, { id: 2 }], grid: a<readonly (readonly string[])[]>([["a", "b"]]) };
reads(shop, "rows[0].id", 1).toEqualTypeOf<number | undefined>();
reads(shop, "rows.0.id", 1).toEqualTypeOf<number | undefined>();
reads(shop, "rows.[1].id", 2).toEqualTypeOf<number | undefined>();
reads(shop, 'rows["1"].id', 2).toEqualTypeOf<number | undefined>();
reads(shop, "rows[-1].id", 2).toEqualTypeOf<number | undefined>();
reads(shop, "rows[-3]", undefined).toEqualTypeOf<{ id: number } | undefined>();
reads(shop, "rows[2]", undefined).toEqualTypeOf<{ id: number } | undefined>();
reads(shop, `rows[${index}].id`, 2).toEqualTypeOf<number | undefined>();
reads(shop, `rows.${index}.id`, 2).toEqualTypeOf<number | undefined>();
reads(shop, ["rows", index, "id"], 2).toEqualTypeOf<number | undefined>();
reads(shop, "rows.length", 2).toEqualTypeOf<number>();
reads(shop, "grid[0][-1]", "b").toEqualTypeOf<string | undefined>();
reads(shop.rows, "[0].id", 1).toEqualTypeOf<number | undefined>();
reads([Math.abs], "[-1]", Math.abs).toEqualTypeOf<((x: number) => number) | undefined>();
reads(a<any[]>([1]), "[0]", 1).toEqualTypeOf<unknown>();
typo(shop, "rows.id");
typo(shop, "rows.00");
typo(shop, "rows[01]");
typo(shop, "rows.-1");
typo(shop, "rows.map");
typo(shop, "rows.constructor");
typo(shop, ["rows", 0.5]);
typo(shop, `rows[${index}].di`);

// Tuples
const pair = a<readonly [string, { n: number }]>(["a", { n: 1 }]);
reads(pair, "[0]", "a").toEqualTypeOf<string>();
reads(pair, "1.n", 1).toEqualTypeOf<number>();
reads(pair, "[-1].n", 1).toEqualTypeOf<number>();
reads(pair, "[-2]", "a").toEqualTypeOf<string>();
reads(pair, "length", 2).toEqualTypeOf<2>();
reads(pair, `[${index}]`, { n: 1 }).toEqualTypeOf<string | { n: number } | undefined>();
typo(pair, "[2]");
typo(pair, "[-3]");
typo(a<[]>([]), "[0]");

const optional = a<[string, number?]>(["a"]);
reads(optional, "[1]", undefined).toEqualTypeOf<number | undefined>();
reads(optional, "length", 1).toEqualTypeOf<1 | 2>();
reads(optional, "[-2]", undefined).toEqualTypeOf<string | undefined>();
typo(optional, "[2]");

const trailing = a<[string, ...number[]]>(["a", 1]);
reads(trailing, "[0]", "a").toEqualTypeOf<string>();
reads(trailing, "[5]", undefined).toEqualTypeOf<number | undefined>();
reads(trailing, "[-1]", 1).toEqualTypeOf<string | number>();

const leading = a<[...number[], string]>([1, "z"]);
reads(leading, "[-1]", "z").toEqualTypeOf<string>();
reads(leading, "[-2]", 1).toEqualTypeOf<number | undefined>();
reads(leading, "[0]", 1).toEqualTypeOf<number | string>();
reads(leading, "[1]", "z").toEqualTypeOf<number | string | undefined>();

// Maps
const maps = {
  byName: new Map([["a.b", { n: 1 }]]),
  byId: a<ReadonlyMap<number, string>>(new Map([[-1, "minus"]])),
  both: new Map<1 | "1", string>([
    [1, "number"],
    ["1", "text"],
  ]),
};
reads(maps, 'byName["a.b"].n', 1).toEqualTypeOf<number | undefined>();
reads(maps, "byName.size", undefined).toEqualTypeOf<{ n: number } | undefined>();
reads(maps, "byId[-1]", "minus").toEqualTypeOf<string | undefined>();
reads(maps, "both[1]", "number").toEqualTypeOf<string | undefined>();
reads(maps, "both.1", "text").toEqualTypeOf<string | undefined>();
typo(maps, "byId.1");
typo(maps, "byId.size");
typo(maps, "byName[1]");
typo(maps, "both[2]");
