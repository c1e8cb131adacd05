import { expectTypeOf } from "expect-type";
import type { Get as SecondOpinion } from "type-fest";
import {
  formatPath,
  fromPointer,
  type Get,
  get,
  getOrThrow,
  getter,
  parsePath,
  splitPath,
  toPointer,
} from "../../src/index.js";

interface Config {
  port: number;
  level?: "debug" | "info";
  proxy: { url: string | null } | undefined;
  hosts: { name: string }[];
}
declare const config: Config;
declare const text: string;

// A fallback replaces undefined only.
expectTypeOf(get(config, "level", "info")).toEqualTypeOf<"debug" | "info">();
expectTypeOf(get(config, "level", null)).toEqualTypeOf<"debug" | "info" | null>();
expectTypeOf(get(config, "proxy.url", "")).toEqualTypeOf<string | null>();
expectTypeOf(get(config, "port", "never used")).toEqualTypeOf<number>();
expectTypeOf(get(JSON.parse(text), "port", 80)).toEqualTypeOf<unknown>();
expectTypeOf(getOrThrow(config, "proxy.url")).toEqualTypeOf<string | null>();
expectTypeOf(getOrThrow(JSON.parse(text), "a")).toEqualTypeOf<unknown>();
// @ts-expect-error A typo, with a fallback.
get(config, "prot", 80);
// @ts-expect-error A typo.
getOrThrow(config, "prot");
// @ts-expect-error One path of the union is a typo.
get(config, text as "port" | "prot");
// @ts-expect-error No path.
get(config, 0);
// @ts-expect-error A key in an array is no key.
get(JSON.parse(text), [["__proto__"]]);

// These are leaves, though their members exist at run time.
class Vault {
  private code = 1;
  protected hint = "";
  open = (): number => this.code;
}
declare const leaves: { vault: Vault; tags: Set<string>; match: RegExp; since: Date; later: Promise<Config> };
// @ts-expect-error A private field.
get(leaves, "vault.code");
// @ts-expect-error A protected field.
get(leaves, "vault.hint");
// @ts-expect-error Into a Set.
get(leaves, "tags.size");
// @ts-expect-error Into a RegExp.
get(leaves, "match.source");
// @ts-expect-error Into a Date.
get(leaves, "since.getTime");
// @ts-expect-error Into a Promise.
get(leaves, "later.then");

// A getter takes its data's type from the context, or from each argument.
expectTypeOf(config.hosts.map(getter("name"))).toEqualTypeOf<string[]>();
expectTypeOf([config].map(getter(["hosts", 0, "name"]))).toEqualTypeOf<(string | undefined)[]>();
const port = getter("port");
expectTypeOf(port(config)).toEqualTypeOf<number>();
expectTypeOf(port({ port: "80" })).toEqualTypeOf<string>();
expectTypeOf(port(JSON.parse(text))).toEqualTypeOf<unknown>();
expectTypeOf([config].map(port)).toEqualTypeOf<number[]>();
// @ts-expect-error A typo.
config.hosts.map(getter("nmae"));
// @ts-expect-error The argument has no port.
port({ host: "" });
// @ts-expect-error Malformed.
getter("a..b");

// The parsers give exact tuples for literals.
expectTypeOf(parsePath("a[0].b")).toEqualTypeOf<["a", 0, "b"]>();
expectTypeOf(parsePath(text)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(fromPointer("/a~1b/0/~01")).toEqualTypeOf<["a/b", "0", "~1"]>();
expectTypeOf(fromPointer("")).toEqualTypeOf<[]>();
expectTypeOf(fromPointer("/")).toEqualTypeOf<[""]>();
expectTypeOf(fromPointer(text)).toEqualTypeOf<string[]>();
expectTypeOf(splitPath("a::0::b.c", "::")).toEqualTypeOf<["a", "0", "b.c"]>();
expectTypeOf(splitPath(text, "/")).toEqualTypeOf<string[]>();
expectTypeOf(get(config, fromPointer("/hosts/0/name"))).toEqualTypeOf<string | undefined>();
expectTypeOf(get(config, splitPath("proxy/url", "/"))).toEqualTypeOf<string | null | undefined>();
expectTypeOf(get(config, parsePath("hosts.length"))).toEqualTypeOf<number>();
expectTypeOf(formatPath(["a", 0])).toEqualTypeOf<string>();
// @ts-expect-error A typo in a pointer.
get(config, fromPointer("/hosts/0/nmae"));
// @ts-expect-error Malformed.
parsePath("a[");
// @ts-expect-error Malformed.
toPointer("a[");

expectTypeOf<Get<Config, "hosts[0].name">>().toEqualTypeOf<SecondOpinion<Config, "hosts[0].name">>();
expectTypeOf<Get<Config, "proxy.url">>().toEqualTypeOf<SecondOpinion<Config, "proxy.url">>();
expectTypeOf<Get<Config, ["hosts", "0"]>>().toEqualTypeOf<SecondOpinion<Config, ["hosts", "0"]>>();

// `any` gets in from untyped data, and never gets out.
declare const loose: any;
declare const shelf: {
  byId: Record<string, { size: [number, number]; mode: { kind: "a" | "b" } }>;
  done: string | ReturnType<() => void>;
};
expectTypeOf(get(shelf, ["byId", loose, "size", 0])).toEqualTypeOf<number | undefined>();
expectTypeOf(get(config, ["hosts", loose])).toEqualTypeOf<{ name: string } | number | undefined>();
expectTypeOf(get(config, loose)).toEqualTypeOf<unknown>();
expectTypeOf(get(config, "level", loose)).toEqualTypeOf<unknown>();
expectTypeOf(parsePath(loose)).toEqualTypeOf<(string | number)[]>();
expectTypeOf(fromPointer(loose)).toEqualTypeOf<string[]>();
expectTypeOf(splitPath(loose, "/")).toEqualTypeOf<string[]>();
// @ts-expect-error A typo after a key of type `any`.
get(shelf, ["byId", loose, "szie"]);

// A fallback is read in the light of the leaf's type.
const size = get(shelf, "byId.a.size", [0, 0]);
expectTypeOf(size).toEqualTypeOf<[number, number]>();
expectTypeOf(get(shelf, "byId.a.mode", { kind: "a" }).kind).toEqualTypeOf<"a" | "b">();
expectTypeOf(get(shelf, "done", "")).toEqualTypeOf<string>();
expectTypeOf(get(config, "hosts[0]", { name: "" })).toEqualTypeOf<{ name: string }>();
expectTypeOf(get({} as { tags?: string[] }, "tags", [])).toEqualTypeOf<string[]>();
expectTypeOf(get(config, "level", text as unknown)).toEqualTypeOf<unknown>();
expectTypeOf(get(config, "level", undefined)).toEqualTypeOf<"debug" | "info" | undefined>();
export const levelOr = <Other>(other: Other): string | Other => get(config, "level", other);
