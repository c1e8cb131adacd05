import { expectTypeOf } from "expect-type";
import { type Reader, read } from "../../src/read.js";

interface Limits {
  cpu: { max: number };
  memory?: { max: bigint };
}
interface Config {
  server: { port: number; tls?: { cert: string } };
  users?: readonly { name: string }[] | string;
  pair: [{ a: 1 }, { b: 2 }];
  limits: Limits;
  byId: Map<number, { id: number }>;
  env: Record<string, string>;
  extra: unknown;
  loose: object;
  anything: any[];
  parent?: Config;
}
declare const config: Config;
const r = read(config);

// Known data is followed as `get` follows it.
expectTypeOf(r.value()).toEqualTypeOf<Config>();
expectTypeOf(r.value("parent.parent.server.port")).toEqualTypeOf<number | undefined>();
expectTypeOf(r.at("server").value("port")).toEqualTypeOf<number>();
expectTypeOf(r.at("server.tls").value("cert")).toEqualTypeOf<string | undefined>();
expectTypeOf(r.at("server.tls").string("cert")).toEqualTypeOf<string>();
expectTypeOf(r.coerce.int("env.PORT")).toEqualTypeOf<number>();
expectTypeOf(r.json("env.BODY").value("any.path")).toBeUnknown();
expectTypeOf(read(process.env).coerce.int("PORT", 80)).toEqualTypeOf<number>();

expectTypeOf(r.list("users", (user) => user.value("name"))).toEqualTypeOf<string[]>();
expectTypeOf(r.list("pair", (item) => item.value("a"))).toEqualTypeOf<(1 | undefined)[]>();
expectTypeOf(r.list("extra", (item) => item.value("a"))).toEqualTypeOf<unknown[]>();
expectTypeOf(r.list("loose", (item) => item.value("a"))).toEqualTypeOf<unknown[]>();
expectTypeOf(r.list("anything", (item) => item.value())).toEqualTypeOf<unknown[]>();
expectTypeOf(r.record("limits", (item) => item.value("max"))).toExtend<Record<string, number | bigint | undefined>>();
expectTypeOf(r.record("byId", (item) => item.value("id"))).toEqualTypeOf<Record<string, number>>();
expectTypeOf(r.record("env", (item) => item.value())).toEqualTypeOf<Record<string, string>>();
expectTypeOf(r.record("extra", (item) => item.value("a"))).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(r.record("loose", (item) => item.value("a"))).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(read({}).record((item) => item.value("a"))).toEqualTypeOf<Record<string, unknown>>();

// @ts-expect-error a typo
r.int("server.prot", 80);
// @ts-expect-error a typo in an array path
r.try.int(["server", "prot"]);
// @ts-expect-error a typo further down
r.at("server").has("prot");
// @ts-expect-error a typo in a list's item
r.list("users", (user) => user.string("nmae"));
// @ts-expect-error a typo in a record's item
r.record("limits", (limit) => limit.int("mxa"));

// A reader passes wherever one of wider data is wanted.
const toName = (reader: Reader) => reader.string("name");
expectTypeOf(toName(r)).toEqualTypeOf<string>();
expectTypeOf(r.list("users", toName)).toEqualTypeOf<string[]>();
export const narrower: Reader<{ port: number }> = r.at("server");
export const lenient: Reader<unknown, undefined> = r;
// @ts-expect-error its reads may give undefined
toName(r.optional);
// @ts-expect-error nothing is known of this data
export const claimed: Reader<Config> = read(config.extra);

// Data of a type parameter is read through the constraint.
export function port<Data extends Config>(data: Data): number {
  // @ts-expect-error a typo
  read(data).int("server.prot");
  return read(data).int("server.port");
}
export function name<Data>(data: Data): string {
  return read(data).string("user.name");
}
