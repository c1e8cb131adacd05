import type { PartialDeep } from "type-fest";
import { type MergeOptions, merge, mergeWith } from "../../src/tree.js";
import { type Account, a, type Shape, type Tree, typeOf } from "./support.js";

interface Config {
  db: { host: string; port: number; tls?: { cert: string } };
  shape: Shape;
  tags: string[];
}

// Keys
typeOf(merge({ a: { b: 1, c: 1 } }, { a: { c: "", d: true } })).is<{ a: { b: number; c: string; d: boolean } }>();
typeOf(merge({}, { a: 1 }, {}, { b: "" })).is<{ a: number; b: string }>();
typeOf(merge(a<{ k: "a"; 1: 1 }>(), a<{ k: "b"; "1": 2 }>())).is<{ k: "b"; 1: 2 }>();
typeOf(merge(a<{ a: 1; b?: 1; c?: 1; d?: 1 }>(), a<{ a?: 2; b: 2; c?: 2; e?: 2 }>())).is<{
  a: 1 | 2;
  b: 2;
  c?: 1 | 2;
  d?: 1;
  e?: 2;
}>();
typeOf(merge(a<{ a: 1; b: 1 }>(), a<{ a: undefined; b: null; c: undefined }>())).is<{ a: 1; b: null; c: undefined }>();

// Parents that may be missing, and unions
typeOf(merge(a<{ a: { x: 1 } | null }>(), a<{ a: { y: 2 } }>())).is<{ a: { x: 1; y: 2 } | { y: 2 } }>();
typeOf(merge(a<{ a: { x: 1 } }>(), a<{ a?: { y: 2 } }>())).is<{ a: { x: 1 } | { x: 1; y: 2 } }>();
typeOf(merge(a<{ a: { x: 1 } }>(), a<{ a?: { y?: 2 } }>())).is<{ a: { x: 1; y?: 2 } }>();
typeOf(merge(a<{ a: { x: 1 } }>(), a<{ a: { y: 2 } | false }>())).is<{ a: { x: 1; y: 2 } | false }>();
typeOf(merge(a<{ x: 1 } | { y: 1 }>(), a<{ z: 2 }>())).is<{ x: 1; z: 2 } | { y: 1; z: 2 }>();
typeOf(merge(a<{ x: 1 }>(), undefined, null)).is<{ x: 1 }>();
typeOf(merge(a<{ x: 1 } | undefined>(), a<{ y: 2 }>())).is<{ x: 1; y: 2 } | { y: 2 }>();

// Defaults and overrides
typeOf(merge(a<Tree>(), a<Tree>())).is<Tree>();
export const same: Config = merge(a<Config>(), a<Config>());
type Either = { kind: 1; size: string } | { kind: 2; size?: number };
// @ts-expect-error: the first one's size may be left beside the second one's kind
export const mixed: Either = merge(a<Either>(), a<Either>());
export const shallow: Config = merge(a<Config>(), a<Partial<Config> | undefined>());
export const deep: Config["db"]["port"] = merge(a<Config>(), a<PartialDeep<Config>>()).db.port;
export const layered: Config = merge(a<Config>(), ...a<Partial<Config>[]>(), { db: { port: 1 } });
export const recursive: Tree = merge(a<Tree>(), a<{ left?: Tree; label?: "x" }>());
typeOf(merge(a<Tree>(), a<PartialDeep<Tree>>()).left?.left?.label).is<string | undefined>();
typeOf(mergeWith({ arrays: "concat" }, a<Tree>(), a<Tree>()).left?.children).is<Tree[] | undefined>();
typeOf(merge(...a<Tree[]>())).is<Tree | undefined>();
export const many: Config | undefined = merge(...a<Config[]>());
typeOf(merge()).is<undefined>();

// What replaces
typeOf(merge(a<{ a: 1[] }>(), a<{ a: 2[] }>())).is<{ a: 2[] }>();
typeOf(merge(a<{ a: 1[]; b: { x: 1 } }>(), a<{ a: { x: 1 }; b: 1[] }>())).is<{ a: { x: 1 }; b: 1[] }>();
type Whole = { a: Date; b: Map<1, 1>; c: Account; d: () => void; e: Uint8Array; f: URL; g: Error };
typeOf(merge(a<Record<keyof Whole, { x: 1 }>>(), a<Whole>())).is<Whole>();
typeOf(merge({ on: { start() {} } }, { on: { stop() {} } })).is<{ on: { start: () => void; stop: () => void } }>();

// Signatures
typeOf(merge(a<Record<string, 1>>(), a<Record<string, 2>>())).is<{ [key: string]: 1 | 2 }>();
typeOf(merge(a<{ a: 1 }>(), a<Record<string, 2>>())).is<{ [key: string]: 1 | 2; a: 1 | 2 }>();
typeOf(merge(a<Record<string, { x: 1 }>>(), a<{ a: { y: 2 } }>()).a).is<{ x: 1; y: 2 } | { y: 2 }>();

// What the compiler cannot know
typeOf(merge({ a: 1 }, a<unknown>())).is<unknown>();
typeOf(merge({ a: 1 }, a<object>())).is<unknown>();
typeOf(merge(a<any>(), { a: 1 })).is<unknown>();
typeOf(merge(...a<unknown[]>())).is<unknown>();
typeOf(merge(a<{ a: any; b: 1 }>(), a<{ a: 1; b: any }>())).is<{ a: 1; b: unknown }>();

// Arrays
const concat = { arrays: "concat" } as const;
typeOf(mergeWith({ arrays: "concat" }, { a: [1] }, { a: [""] })).is<{ a: (number | string)[] }>();
typeOf(mergeWith(concat, a<{ a: [1] }>(), a<{ a: readonly [2, 3] }>())).is<{ a: [1, 2, 3] }>();
typeOf(mergeWith(concat, a<{ a?: 1[] }>(), a<{ a: 2[] }>())).is<{ a: (1 | 2)[] | 2[] }>();
typeOf(mergeWith({ arrays: "replace" }, a<[1]>(), a<[2]>())).is<[2]>();
typeOf(mergeWith({}, a<[1]>(), a<[2]>())).is<[2]>();
typeOf(mergeWith(a<MergeOptions>(), a<[1]>(), a<[2]>())).is<[2] | [1, 2]>();
typeOf(mergeWith(concat, a<{ a: { b: [1] } }>(), a<{ a?: { b: [1] } }>())).is<{ a: { b: [1] } | { b: [1, 1] } }>();

// @ts-expect-error: no such choice
mergeWith({ arrays: "append" }, {}, {});
// @ts-expect-error: the options are missing
mergeWith({ port: 80 }, {});

export function inGeneric<Options extends { db: { port: number } }>(options: Options): number[] {
  return [merge(options, { retries: 1 }).db.port, merge({ retries: 1 }, options).retries];
}

// A source behind a condition
typeOf(merge({ a: 1 }, a<boolean>() && a<{ b?: 2 }>())).is<{ a: number; b?: 2 }>();
typeOf(merge({ a: 1 }, a<string>() && { a: "" }).a).is<number | string>();
typeOf(merge({ a: 1 }, a<number>() && { a: "" }).a).is<number | string>();
typeOf(merge(a<{ a: 1 }>(), a<string>())).is<{ a: 1 } | string>();
typeOf(merge(a<{ a: 1 }>(), a<{ a: false }>())).is<{ a: false }>();

// An override that fits the earlier type keeps it
interface Settings {
  mode: "dev" | "prod";
  size: [number, number];
  log: { level: 0 | 1 | 2; format?: "json" | "text"; sinks: ("file" | "tty")[] };
  cache: false | { policy: "lru" | "fifo" };
  routes: { method: "GET" | "POST"; range?: readonly [from: string, to: number] }[];
  roles: Record<string, "read" | "write">;
  shape: Shape;
  url: `https://${string}`;
}
const base = a<Settings>();
typeOf(merge(base, { mode: "prod" }).mode).is<"dev" | "prod">();
typeOf(merge(base, { size: [1, 2] }).size).is<[number, number]>();
export const fitting: Settings[] = [
  merge(base, { mode: "prod" }),
  merge(base, { size: [1, 2], url: "https://example.org" }),
  merge(base, { log: { level: 2, format: "json", sinks: ["tty"] } }),
  merge(base, { log: { sinks: [] }, cache: false }),
  merge(base, { cache: { policy: "lru" }, roles: { ann: "read" } }),
  merge(base, { routes: [{ method: "GET" }, { method: "POST", range: ["a", 1] }] }),
  merge(base, { shape: { kind: "circle", r: 1, id: 1 } }),
  merge({}, base, { mode: "dev" }, { log: { level: 1 } }),
  merge(base, a<boolean>() && { mode: "dev" }, a<boolean>() ? { size: [0, 0] } : undefined),
  merge(base, a<Partial<Settings>>(), ...a<Partial<Settings>[]>(), { mode: "dev" }),
  merge(base, { mode: a<boolean>() ? "dev" : undefined }),
  mergeWith({ arrays: "concat" }, base, { mode: "prod", log: { sinks: ["file"] } }),
];
const extended = merge(base, { mode: "prod", name: "a", log: { level: "all" } });
typeOf([extended.mode, extended.name, extended.log.level] as const).is<readonly ["dev" | "prod", string, string]>();
typeOf(merge(a<Partial<Settings>>(), { mode: "prod" }).mode).is<"dev" | "prod">();
typeOf(merge(base, { mode: "prod" as const }).mode).is<"prod">();
typeOf(mergeWith(concat, base, { size: [1, 2] }).size).is<[number, number, number, number]>();

// One that does not fit changes it
typeOf(merge(base, { mode: "test" }).mode).is<string>();
typeOf(merge(base, { mode: a<string>() }).mode).is<string>();
typeOf(merge(base, { size: [1, 2, 3] }).size).is<number[]>();
typeOf(merge(base, { size: a<number[]>() }).size).is<number[]>();
typeOf(merge(base, { size: ["a", "b"] }).size).is<string[]>();
typeOf(merge({ port: 80 } as const, { port: 81 }).port).is<number>();
// @ts-expect-error: a typo in a literal
export const misspelt: Settings = merge(base, { mode: "prdo" });
