import { type PathList, pick } from "../../src/tree.js";
import { type Account, a, type Row, type Shape, type Tree, typeOf } from "./support.js";

type Lid = { w: 1; h: 2 };
declare const index: number;
declare const key: string;
declare const tag: unique symbol;

// Objects
const box = a<{ id: 1; lid: Lid; "x.y": Lid; 7: Lid; [tag]: 3 }>();
typeOf(pick(box, ["id", "lid.w"])).is<{ id: 1; lid: { w: 1 } }>();
typeOf(pick(box, ["lid.w", ["lid", "h"]])).is<{ lid: Lid }>();
typeOf(pick(box, ["lid.w", "lid"])).is<{ lid: Lid }>();
typeOf(pick(box, ['["x.y"].w', "x\\.y.h"])).is<{ "x.y": Lid }>();
typeOf(pick(box, ["7.w", "[7].h"])).is<{ 7: Lid }>();
typeOf(pick(box, [[tag]])).is<{ [tag]: 3 }>();
typeOf(pick(box, [])).is<{}>();
typeOf(pick(box, [""])).is<typeof box>();
typeOf(pick(a<Account>(), ["limits.day"])).is<{ limits: { day: number } }>();
typeOf(pick(a<Tree>(), ["left.left.label"])).is<{ left?: { left?: { label: string } } }>();
typeOf(pick(a<{ readonly a: { readonly b?: 1; c: 2 } }>(), ["a.b"])).is<{ readonly a: { readonly b?: 1 } }>();

// Parents that may be missing, and unions
typeOf(pick(a<{ lid: Lid | null }>(), ["lid.w"])).is<{ lid: { w: 1 } | null }>();
typeOf(pick(a<{ lid?: Lid }>(), ["lid.w"])).is<{ lid?: { w: 1 } }>();
typeOf(pick(a<{ lid: Lid | undefined }>(), ["lid.w"])).is<{ lid: { w: 1 } | undefined }>();
typeOf(pick(a<{ lid: Lid | string }>(), ["lid.w"])).is<{ lid?: { w: 1 } }>();
typeOf(pick(a<Lid | null>(), ["w"])).is<{ w: 1 } | null>();
typeOf(pick(a<Lid | string>(), ["w"])).is<{ w: 1 } | undefined>();
typeOf(pick(a<Shape>(), ["kind", "r"])).is<{ kind: "circle"; r: number } | { kind: "square" }>();

// Arrays and tuples
const table = a<{ rows: Row[]; pair: [Lid, Row]; fixed: readonly Row[] }>();
typeOf(pick(table, ["rows[0].id", "rows.0.name"])).is<{ rows: { id: number; name: string }[] }>();
typeOf(pick(table, ["rows[0].id", "rows[1].name"])).is<{ rows: ({ id: number } | { name: string })[] }>();
typeOf(pick(table, ["rows[1].id"])).is<{ rows: ({ id: number } | undefined)[] }>();
typeOf(pick(table, ["rows[-1]"])).is<{ rows: (Row | undefined)[] }>();
typeOf(pick(table, [`rows[${index}].id`])).is<{ rows: ({ id: number } | undefined)[] }>();
typeOf(pick(table, ["rows.length"])).is<{ rows: undefined[] }>();
typeOf(pick(table, ["fixed[0].id"])).is<{ fixed: readonly { id: number }[] }>();
typeOf(pick(table, ["pair[0].w"])).is<{ pair: [{ w: 1 }] }>();
typeOf(pick(a<[1, 2, 3]>(), ["[-2]"])).is<[undefined, 2, undefined]>();
typeOf(pick(a<[1, 2, 3]>(), ["[1]"])).is<[undefined, 2]>();
typeOf(pick(table, ["pair[-1].id"])).is<{ pair: [undefined, { id: number }] }>();
typeOf(pick(table, ["pair[0]", "pair[1].id", "pair[-1].name"])).is<{ pair: [Lid, { id: number; name: string }] }>();
typeOf(pick(a<[1] | { "-1": 2 }>(), ["-1"])).is<[] | { "-1": 2 }>();
typeOf(pick(a<[1, 2]>(), [`[${index}]`])).is<(1 | 2 | undefined)[]>();
typeOf(pick(a<[1, ...2[]]>(), ["[0]"])).is<1[]>();

// Signatures and Maps
const byName = a<Record<string, Row>>();
typeOf(pick(byName, ["ada.id"])).is<{ ada?: { id: number } }>();
typeOf(pick(byName, [[key, "id"]])).is<{ [key: string]: { id: number } }>();
typeOf(pick(a<{ size: 1; [key: string]: number }>(), ["size", "other"])).is<{ size: 1; other?: number }>();
typeOf(pick(a<Map<string, Row>>(), ["ada.id"])).is<Map<string, { id: number }>>();
typeOf(pick(a<ReadonlyMap<number, Row>>(), ["[1]"])).is<ReadonlyMap<number, Row>>();

// Paths that may or may not be taken
typeOf(pick(a<Row>(), ["id", a<"name" | "secret">()])).is<{ id: number; name?: string; secret?: string }>();
typeOf(pick(a<Row>(), a<("id" | "name")[]>())).is<{ id?: number; name?: string }>();
typeOf(pick(a<Row>(), ["id", ...a<"name"[]>()])).is<{ id: number; name?: string }>();
typeOf(pick(a<Row>(), a<["id"] | ["name"]>())).is<{ id: number } | { name: string }>();
typeOf(pick(box, [["lid", a<"w" | "h">()]])).is<{ lid: { w?: 1; h?: 2 } }>();

// What the compiler cannot know
typeOf(pick(box, a<string[]>())).is<unknown>();
typeOf(pick(box, ["id", key])).is<unknown>();
typeOf(pick(a<unknown>(), ["a.b"])).is<unknown>();
typeOf(pick(a<any>(), ["a.b"])).is<unknown>();
typeOf(pick(a<{ meta: any; data: unknown }>(), ["meta", "data.a"])).is<{ meta: unknown; data?: unknown }>();
typeOf(pick(a<never>(), [])).is<never>();

export function inGeneric<Data extends { lid: Lid }>(data: Data): 1 {
  return pick(data, ["lid.w"]).lid.w;
}

function fields<const List extends readonly string[]>(paths: PathList<Row, List>) {
  return pick<Row, List>(a<Row>(), paths);
}
typeOf(fields(["id"])).is<{ id: number }>();

// @ts-expect-error: a typo, through a wrapper
fields(["di"]);
// @ts-expect-error: a typo beside a good path
pick(box, ["id", "lid.x"]);
// @ts-expect-error: a typo in an array path
pick(box, [["lid", "x"]]);
// @ts-expect-error: a typo in a list of unknown length
pick(box, a<("id" | "di")[]>());
// @ts-expect-error: past the tuple's end
pick(table, ["pair[2]"]);
// @ts-expect-error: a private field
pick(a<Account>(), ["pin"]);
// @ts-expect-error: malformed, whatever the data
pick(a<unknown>(), ["a..b"]);
// @ts-expect-error: one path is no list
pick(box, "id");

export function orNull<Data extends Lid | null>(data: Data): void {
  // @ts-expect-error: what is picked of null is null
  pick(data, ["w"]) satisfies { w: 1 } | undefined;
  pick(data, ["w"]) satisfies { w: 1 } | null | undefined;
}

// The web's containers keep their class
typeOf(pick(a<URLSearchParams>(), ["page"])).is<URLSearchParams>();
typeOf(pick(a<{ headers: Headers & { extra: 1 } }>(), ["headers.accept"])).is<{ headers: Headers }>();
typeOf(pick(a<FormData>(), ["name"])).is<FormData>();
