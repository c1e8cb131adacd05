import { expectTypeOf } from "expect-type";
import { type PathValues, setMany, setManyIn } from "../../src/index.js";

declare function some<Value>(): Value;

interface Config {
  readonly id: number;
  mode: "dark" | "light";
  server: { port: number; tls?: { cert: string } };
  pools: Record<string, { size: number }>;
  rows: { qty: number }[];
  pair: [string, number];
  ages: Map<string, number>;
  on: { change: (port: number) => void };
}
declare const config: Config;

expectTypeOf(setMany(config, { "server.port": 1, "pools.main.size": 2, mode: "dark" })).toEqualTypeOf<Config>();
expectTypeOf(setManyIn(config, { id: 2, "rows[-1].qty": 1, "ages.ann": 3 })).toEqualTypeOf<Config>();
setMany(config, {});
setMany(config, { rows: [{ qty: 1 }], pair: ["a", 1], "server.tls.cert": "c" });
setMany(config, { "on.change": (port) => expectTypeOf(port).toEqualTypeOf<number>(), mode: "dark" });
setMany(config, { on: { change: (port) => expectTypeOf(port).toEqualTypeOf<number>() } });
setMany(config.pair, { 0: "a", "[1]": 1 });

// @ts-expect-error: a typo below a Record
setMany(config, { "pools.main.sise": 1 });
// @ts-expect-error: a typo whose value is `any`
setMany(config, { "server.port": 1, "server.prot": some<any>() });
// @ts-expect-error: a typo beside a callback
setMany(config, { "on.change": (_port) => {}, mdoe: "dark" });
// @ts-expect-error: a typo in an object that is not written in the call
setMany(config, some<{ "server.port": number; "server.prot": number }>());
// @ts-expect-error: a typo in an optional key
setMany(config, some<{ "server.port": number; "server.prot"?: number }>());
// @ts-expect-error: a typo in one member of a union
setMany(config, some<{ "server.port": number } | { "server.port": number; "server.prot": number }>());
// @ts-expect-error: a typo beside a computed key
setMany(config, { [some<string>()]: 1, "server.prot": 1 });
// @ts-expect-error: malformed
setMany(some<unknown>(), { "a..b": 1 });
// @ts-expect-error: another type
setMany(config, { "server.port": "80" });
// @ts-expect-error: a read may give `undefined`, but the leaf does not take it
setMany(config, { "rows[0].qty": undefined });
// @ts-expect-error: a key that the value's type lacks
setMany(config, { server: { port: 1, prot: 2 } });
// @ts-expect-error: readonly
setMany(config, { id: 2 });
// @ts-expect-error: the data itself
setMany(config, { "": config });
// @ts-expect-error: a symbol
setMany(some<unknown>(), { [Symbol.match]: 1 });
// @ts-expect-error: a Map
setMany(some<unknown>(), new Map([["a", 1]]));
// @ts-expect-error: an array
setMany(some<unknown>(), [["a", 1]]);
// @ts-expect-error: no object
setMany(config, "mode");
// @ts-expect-error: it may be no object
setMany(config, some<unknown>());

// As with `set`, a path that is any string is not checked.
setMany(config, some<Record<string, unknown>>());
setMany(config, some<any>());
setMany(config, Object.fromEntries([["server.port", 1]]));
setMany(config, { [some<string>()]: 1, mode: "dark" });
setManyIn(config, some<{ [path: string]: number }>());
// @ts-expect-error: a typo whose value is `any`, beside a signature
setMany(config, some<{ [path: string]: unknown; "server.prot": any }>());
setMany(some<unknown>(), { "a.b[0]": 1 });
setMany(config, some<{ "server.port"?: number; mode?: "dark" }>());
setMany(config, some<boolean>() ? { mode: "dark" } : { "server.port": 1 });
setMany(config, some<Record<`rows[${number}].qty`, number>>());
// @ts-expect-error: a pattern's value is checked
setMany(config, some<Record<`rows[${number}].qty`, string>>());

class Store<State> {
  constructor(public state: State) {}
  assign<const Given>(values: PathValues<State, Given>): void {
    setMany(this.state, values);
    this.state = setManyIn(this.state, values);
  }
  replace<const Given extends object>(values: PathValues<State, Given, "setIn">): void {
    this.state = setManyIn(this.state, values);
    // @ts-expect-error: these values may name a readonly leaf
    setMany(this.state, values);
    // @ts-expect-error: they are for other data
    setManyIn(config, values);
  }
}
const store = new Store(config);
const assign = <Given extends Record<string, unknown>>(values: PathValues<Config, Given>) => store.assign(values);
assign({ "pools.main.size": 1, mode: "light" });
store.replace({ id: 2 });
// @ts-expect-error: a typo, through two wrappers
assign({ "pools.main.sise": 1 });
// @ts-expect-error: readonly
store.assign({ id: 2 });

export function reset<Form extends { page: { at: number } }>(form: Form): Form {
  // @ts-expect-error: a typo, by the constraint
  setMany(form, { "page.ta": 0 });
  // @ts-expect-error: another type, by the constraint
  setMany(form, { "page.at": "0" });
  return setMany(form, { "page.at": 0 });
}
