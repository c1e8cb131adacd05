import type { PullRequestEvent, WebhookEvent } from "@octokit/webhooks-types";
import type { Node, Program } from "estree";
import { expectTypeOf } from "expect-type";
import type { Deployment } from "kubernetes-types/apps/v1.js";
import { type Get, get, type Paths, type PathsTo, set } from "../../src/index.js";

declare function some<Value>(): Value;

interface Config {
  name: string;
  server: { port: number; tls?: { cert: string; days: number } | null };
  retries?: number;
  hosts: { ip: string }[];
  started: Date;
}
declare const config: Config;

// Every place, parents too; no `length`, and nothing inside a leaf.
expectTypeOf<Paths<Config>>().toEqualTypeOf<
  | "name"
  | "server"
  | "server.port"
  | "server.tls"
  | "server.tls.cert"
  | "server.tls.days"
  | "retries"
  | "hosts"
  | `hosts[${number}]`
  | `hosts[${number}].ip`
  | "started"
>();

// Depth counts keys, an index among them.
expectTypeOf<Paths<Config, 0>>().toBeNever();
expectTypeOf<Paths<Config, 1>>().toEqualTypeOf<keyof Config>();
expectTypeOf<Paths<number[][][], 2>>().toEqualTypeOf<`[${number}]` | `[${number}][${number}]`>();

type Chain = { next?: Chain };
expectTypeOf<Paths<Chain>>().toEqualTypeOf<
  "next" | "next.next" | "next.next.next" | "next.next.next.next" | "next.next.next.next.next"
>();
"next.next.next.next.next.next.next.next.next.next.next.next" satisfies Paths<Chain, 12>;

// Unions, tuples, Maps and classes.
expectTypeOf<Paths<{ a: { x: 1 } } | { a: { y: 1 }; b: 1 } | null>>().toEqualTypeOf<"a" | "a.x" | "a.y" | "b">();
expectTypeOf<Paths<readonly [1, { a: 1 }?]>>().toEqualTypeOf<"[0]" | "[1]" | "[1].a">();
expectTypeOf<Paths<Map<"a" | 1, { b: 1 }>>>().toEqualTypeOf<"a" | "a.b" | "[1]" | "[1].b">();
declare class Account {
  private secret: string;
  get id(): number;
}
expectTypeOf<Paths<Account>>().toEqualTypeOf<"id">();

// Odd keys, in a spelling that resolves. A symbol has none.
declare const tag: unique symbol;
type Odd = { "x.y": { "": 1 }; "it's[": 2; "a\\b": 3; "Born At": 4; 404: 5; 1.5: 6; [tag]: 7 };
expectTypeOf<Paths<Odd>>().toEqualTypeOf<
  "['x.y']" | "['x.y']['']" | "['it\\'s[']" | "['a\\\\b']" | "Born At" | "404" | "['1.5']"
>();
expectTypeOf(get(some<Odd>(), some<PathsTo<Odd, number>>())).toEqualTypeOf<1 | 2 | 3 | 4 | 5 | 6>();

// Types that say nothing of their keys, and those that have none.
expectTypeOf<Paths<unknown>>().toEqualTypeOf<string>();
expectTypeOf<Paths<any>>().toEqualTypeOf<string>();
expectTypeOf<PathsTo<any, number>>().toBeNever();
expectTypeOf<Paths<never>>().toBeNever();
expectTypeOf<Paths<string | Date | (() => void)>>().toBeNever();
["meta.any[0].thing", "meta[0][1].thing"] satisfies Paths<{ meta: unknown }>[];
set(some<{ meta: unknown }>(), some<Paths<{ meta: unknown }>>(), 1);
expectTypeOf<PathsTo<{ meta: any; n: number }, number>>().toEqualTypeOf<"n">();

// A signature's key is a hole.
interface Registry {
  byName: Record<string, { id: number; role: string }>;
  byId?: Record<number, number>;
  attributes: { [key: `data-${string}`]: number };
}
["byName.ann.id", "byId.7", "attributes.data-x"] satisfies PathsTo<Registry, number>[];
// @ts-expect-error: a role is no number
"byName.ann.role" satisfies PathsTo<Registry, number>;
// @ts-expect-error: the key does not fit the pattern
"attributes.aria-x" satisfies Paths<Registry>;
expectTypeOf(get(some<Registry>(), some<PathsTo<Registry, number>>())).toEqualTypeOf<number | undefined>();
set(some<Registry>(), some<PathsTo<Registry, number>>(), 1);
// @ts-expect-error: a variable's hole is still refused
set(some<Registry>(), `byName.${some<string>()}.id`, 1);
// @ts-expect-error: a branded variable's too
set(some<Registry>(), `byName.${some<string & { brand: 1 }>()}.id`, 1);

// PathsTo goes by the declared type: an optional key needs `| undefined`, an optional parent does not.
expectTypeOf<PathsTo<Config, number>>().toEqualTypeOf<"server.port" | "server.tls.days">();
expectTypeOf<PathsTo<Config, number | undefined>>().toEqualTypeOf<"server.port" | "server.tls.days" | "retries">();
expectTypeOf<PathsTo<Config, string, 2>>().toEqualTypeOf<"name">();
expectTypeOf<PathsTo<Config, { ip: string }>>().toEqualTypeOf<`hosts[${number}]`>();
expectTypeOf<PathsTo<{ a: 1 } | { a: "x" }, number>>().toBeNever();

// `get` and `set` take the unions, also as a type parameter's constraint.
expectTypeOf(get(config, some<PathsTo<Config, string>>())).toEqualTypeOf<string | undefined>();
set(config, some<PathsTo<Config, string>>(), "x");
// @ts-expect-error: these places take strings
set(config, some<PathsTo<Config, string>>(), 1);

function setting<P extends Paths<Config>>(path: P, value?: Get<Config, P>) {
  if (value !== undefined) set(config, path, value);
  return get(config, path);
}
expectTypeOf(setting("server.port")).toEqualTypeOf<number>();
expectTypeOf(setting("hosts[3].ip")).toEqualTypeOf<string | undefined>();
// @ts-expect-error: a typo
setting("server.prot");

function zero<P extends PathsTo<Config, number>>(path: P) {
  set(config, path, 0);
}
zero("server.port");

// The data's type may be a parameter too.
function column<Row, P extends Paths<Row>>(rows: Row[], path: P) {
  return rows.map((row) => get(row, path));
}
expectTypeOf(column([config], "server.port")).toEqualTypeOf<number[]>();

function cells<Row extends object>(row: Row, columns: { path: Paths<Row> }[]) {
  return columns.map(({ path }) => get(row, path));
}
cells(config, [{ path: "hosts[0].ip" }]);
// @ts-expect-error: a typo
cells(config, [{ path: "hosts[0].id" }]);

// Recursion under up to four keys is followed to the full depth.
type Fork<Keys extends string> = { [Key in Keys]: Fork<Keys> } & { at: { line: number } };
"a.b.c.d.a" satisfies Paths<Fork<"a" | "b" | "c" | "d">>;

// Under more than four a path follows two of them, and under more than sixteen one; other keys go on.
type Five = Fork<"a" | "b" | "c" | "d" | "e">;
["a.b.c", "a.b.at.line"] satisfies Paths<Five>[];
// @ts-expect-error: it follows three
"a.b.c.at" satisfies Paths<Five>;
type Sixteen = `${"a" | "b" | "c" | "d"}${1 | 2 | 3 | 4}`;
"a1.b2.at" satisfies Paths<Fork<Sixteen>>;
["a1.b2", "a1.at.line"] satisfies Paths<Fork<Sixteen | "e">>[];
// @ts-expect-error: it follows two
"a1.b2.at" satisfies Paths<Fork<Sixteen | "e">>;

// Types from the wild.
type Json = string | number | boolean | null | Json[] | { [key: string]: Json };
"a[0].b" satisfies Paths<Json>;
get(some<Json>(), some<Paths<Json>>());
["body[0].expression.type", "body[0].loc.start.line"] satisfies Paths<Program>[];
get(some<Program>(), some<Paths<Program>>());
"callee.loc.end.column" satisfies PathsTo<Node, number>;
"spec.template.spec.containers[0]" satisfies Paths<Deployment>;
"spec.template.spec.containers[0].env[1].valueFrom.fieldRef.fieldPath" satisfies PathsTo<Deployment, string, 10>;
get(some<Deployment>(), some<Paths<Deployment>>());
"pull_request.head.repo.owner.login" satisfies Paths<WebhookEvent>;
// @ts-expect-error: a typo
"pull_request.head.rfe" satisfies Paths<PullRequestEvent>;

// A hole leads on only to what every unnamed key has, so that `get` takes the path for any of them.
type Arguments = [{ quiet: boolean }?, ...number[]];
expectTypeOf<Paths<Arguments>>().toEqualTypeOf<"[0].quiet" | `[${number}]`>();
expectTypeOf<Paths<readonly [{ a: 1 }, ...{ b: 1 }[]]>>().toEqualTypeOf<"[0].a" | `[${number}]` | `[${number}].b`>();
expectTypeOf<Paths<[{ a: 1 }, ...1[], { z: 1 }]>>().toEqualTypeOf<"[0].a" | `[${number}]` | `[${number}].z`>();
expectTypeOf<Paths<[{ a: 1 }] | 1[]>>().toEqualTypeOf<"[0].a" | `[${number}]`>();
expectTypeOf<Paths<{ 0: { a: 1 } } | 1[]>>().toEqualTypeOf<"0" | "0.a" | `[${number}]`>();
expectTypeOf<PathsTo<[{ n: string }, ...{ n: number }[]], number>>().toBeNever();
expectTypeOf<PathsTo<[{ n: 1; m: 1 }, ...{ n: 2 }[]], number>>().toEqualTypeOf<"[0].m" | `[${number}].n`>();
"[3].a" satisfies Paths<[unknown, ...{ a: 1 }[]]>;
// @ts-expect-error: only the first element is of unknown shape
"[3].b" satisfies Paths<[unknown, ...{ a: 1 }[]]>;
type Sizes = { total: { all: 1; n: 1 } } & Record<`id-${number}`, { n: 1 }> & { "id-0": { first: 1; n: 1 } };
["id-0.first", "id-7.n", "total.all"] satisfies Paths<Sizes>[];
// @ts-expect-error: only "id-0" has that key
"id-7.first" satisfies Paths<Sizes>;
expectTypeOf<PathsTo<{ main: { on: true } } | Record<string, { n: 1 }>, true>>().toEqualTypeOf<"main.on">();

// Under a constraint it takes the constraint's paths, and may hold others.
export function constrained<Row extends { id: string; owner?: { age: number }; tags: string[]; meta: unknown }>(
  row: Row,
  path: Paths<Row>,
) {
  const columns: Paths<Row>[] = ["id", "owner.age", "tags[0]", "meta", path];
  const text: PathsTo<Row, string> = "id";
  cells(row, [{ path: "owner.age" }]);
  column([row], "id");
  // @ts-expect-error: a typo
  columns.push("owner.aeg");
  // @ts-expect-error: any text
  columns.push(some<string>());
  // @ts-expect-error: the actual `meta` may have a shape
  columns.push("meta.note");
  // @ts-expect-error: too deep
  "owner.age" satisfies Paths<Row, 1>;
  // @ts-expect-error: it leads to a number
  "owner.age" satisfies PathsTo<Row, string>;
  // @ts-expect-error: the actual type may have more keys
  text satisfies "id" | `tags[${number}]`;
  // @ts-expect-error: and those may hold anything
  get(row, some<Paths<Row, 1>>()) satisfies {} | undefined;
}

export function unconstrained<Row, Bag extends Record<string, number>, Pet extends { id: 1; a: 1 } | { id: 2 }>() {
  // @ts-expect-error: nothing is known of it
  "id" satisfies Paths<Row>;
  // @ts-expect-error: nor that it is an array
  "[0]" satisfies Paths<Row>;
  // @ts-expect-error: it may have other keys
  "id" satisfies Paths<Bag>;
  // @ts-expect-error: it is for other data
  some<Paths<Row>>() satisfies Paths<Bag>;
  "id" satisfies Paths<Pet>;
  // @ts-expect-error: it may be the other member
  "a" satisfies Paths<Pet>;
}

export function derived<Row extends { id: string }, Cell extends { at: string } | { at: number }>() {
  "id" satisfies Paths<Readonly<Row>>;
  "id" satisfies Paths<Row & { extra: 1 }>;
  "at" satisfies PathsTo<Cell, string | number>;
  // @ts-expect-error: it may be the member with a number
  "at" satisfies PathsTo<Cell, string>;
}

export function partlyGeneric<Row>(page: { at: number; rows: Row[] }) {
  const paths: Paths<typeof page>[] = ["at", "rows"];
  // @ts-expect-error: a typo
  paths.push("ta");
}
