import { omit } from "../../src/tree.js";
import { type Account, a, type Row, type Shape, type Tree, typeOf } from "./support.js";

type Lid = { w: 1; h: 2 };
type MaybeSecret = { id: number; name: string; secret?: string };
declare const index: number;
declare const key: string;

// Objects
const box = a<{ id: 1; lid: Lid }>();
typeOf(omit(box, ["id", "lid.w"])).is<{ lid: { h: 2 } }>();
typeOf(omit(box, ["lid.w", ["lid", "h"]])).is<{ id: 1; lid: {} }>();
typeOf(omit(box, ["lid.w", "lid"])).is<{ id: 1 }>();
typeOf(omit(box, [])).is<typeof box>();
typeOf(omit(a<{ "x.y": 1; 7: 2; z: 3 }>(), ['["x.y"]', "7"])).is<{ z: 3 }>();
typeOf(omit(a<Account>(), ["limits"])).is<{ owner: string; close: () => void }>();
typeOf(omit(a<Tree>(), ["children", "left.children"])).is<{ label: string; left?: { label: string; left?: Tree } }>();
typeOf(omit(a<{ readonly a: { readonly b?: 1; c: 2 } }>(), ["a.c"])).is<{ readonly a: { readonly b?: 1 } }>();

// Parents that may be missing, and unions
typeOf(omit(a<{ lid: Lid | null }>(), ["lid.w"])).is<{ lid: { h: 2 } | null }>();
typeOf(omit(a<{ lid?: Lid }>(), ["lid.w"])).is<{ lid?: { h: 2 } }>();
typeOf(omit(a<{ lid: Lid | string | Date }>(), ["lid.w"])).is<{ lid: { h: 2 } | string | Date }>();
typeOf(omit(a<Lid | undefined>(), ["w"])).is<{ h: 2 } | undefined>();
typeOf(omit(a<Shape>(), ["id", "r"])).is<{ kind: "circle" } | { kind: "square"; side: number }>();

// Arrays and tuples: the other elements keep the key
typeOf(omit(a<Row[]>(), ["[0].secret"])).is<MaybeSecret[]>();
typeOf(omit(a<readonly Row[]>(), [`[${index}].secret`])).is<readonly MaybeSecret[]>();
typeOf(omit(a<Row[]>(), ["[0]"])).is<Row[]>();
typeOf(omit(a<[1, 2, 3]>(), ["[0]", "[-1]"])).is<[2]>();
typeOf(omit(a<readonly [1, Lid]>(), ["0", "1.w"])).is<readonly [{ h: 2 }]>();
typeOf(omit(a<[1, 2]>(), [`[${index}]`])).is<(1 | 2)[]>();
typeOf(omit(a<[Lid, ...Row[]]>(), ["[0].w"])).is<[{ h: 2 }, ...Row[]]>();
typeOf(omit(a<[Lid, ...Row[]]>(), ["[-1].w"])).is<[{ w?: 1; h: 2 }, ...Row[]]>();
typeOf(omit(a<[1, ...Row[]]>(), ["[2].secret"])).is<[1, ...MaybeSecret[]]>();
typeOf(omit(a<[1, 2?]>(), ["[0]"])).is<(1 | 2 | undefined)[]>();

// Signatures and Maps
const byName = a<Record<string, Row>>();
typeOf(omit(byName, ["ada"])).is<Record<string, Row>>();
typeOf(omit(byName, ["ada.secret"])).is<Record<string, MaybeSecret>>();
typeOf(omit(a<{ a: 1; b: 2; [key: string]: number }>(), ["a"])).is<{ b: 2; [key: string]: number }>();
typeOf(omit(a<Map<string, Row>>(), ["ada"])).is<Map<string, Row>>();
typeOf(omit(a<Map<string, Row>>(), [[key, "secret"]])).is<Map<string, MaybeSecret>>();

// Paths that may or may not be taken
typeOf(omit(a<Row>(), ["id", a<"name" | "secret">()])).is<{ name?: string; secret?: string }>();
typeOf(omit(a<Row>(), a<"secret"[]>())).is<MaybeSecret>();
typeOf(omit(a<Lid>(), a<["w"] | ["h"]>())).is<{ w: 1 } | { h: 2 }>();
typeOf(omit(box, [["lid", key]])).is<{ id: 1; lid: { w?: 1; h?: 2 } }>();

// What the compiler cannot know
typeOf(omit(box, a<string[]>())).is<unknown>();
typeOf(omit(a<unknown>(), ["a.b"])).is<unknown>();
typeOf(omit(a<any>(), ["a.b"])).is<unknown>();
typeOf(omit(a<{ meta: any }>(), ["meta.a"])).is<{ meta: unknown }>();

export function inGeneric<Data extends { lid: Lid }>(data: Data): 2 {
  return omit(data, ["lid.w"]).lid.h;
}

// @ts-expect-error: a typo would leave the secret in
omit(a<Row>(), ["id", "secert"]);
// @ts-expect-error: what is omitted cannot be read
omit(box, ["lid.w"]).lid.w;
