// Every kind of literal that typath checks as a path.
import { CONFIG, type KeyCase } from "./case.js";

const on = (code: string): KeyCase => ({ source: CONFIG + code });

export const kinds: Record<string, KeyCase> = {
  "text, beside an access, an equal string and an equal key of another type": on(`
    get(config, "server.«port»"); get(config, 'server.«port»', 1); config.server.‹port›;
    get(config, "admin.port"); config.admin.port; console.log("server.port", "port"); // server.port
    declare const console: { log(...texts: string[]): void };`),
  "each spelling": on(`
    get(config, ".server.«port»"); get(config, "server['«port»']"); get(config, 'server["«port»"]');
    get(config, "server[«port»]"); get(config, "replicas[-1].«port»"); get(config, "replicas.0.«port»");`),
  templates: on(`
    declare const index: number; declare const which: "server" | "replicas[0]"; const lead = "server";
    get(config, \`server.«port»\`); get(config, \`replicas[\${index}].«port»\`); get(config, \`\${which}.«port»\`);
    get(config, \`\${lead}.«port»\`); const last = "«port»"; get(config, \`server.\${last}\`);`),
  "array paths": on(`
    declare const index: number; const lead = ["replicas", 0] as const;
    get(config, ["server", "«port»"]); get(config, ["replicas", index, "«port»"]); get(config, [...lead, "«port»"]);
    get(config, ["admin", "port"]);`),
  reads: on(`
    getOrThrow(config, "server.«port»"); has(config, "server.«port»"); has(config, "server.«port»", (port) => port > 0);
    has(config, "server.«port»", (port): port is 80 => port === 80);`),
  getters: on(`
    getter("server.«port»")(config); configs.map(getter("server.«port»"));
    const portOf = getter("server.«port»"); portOf(config);
    const getters = { port: getter("server.«port»") }; const same = getters.port; same(config);
    getter<"server.«port»", Config>("server.«port»"); getter("server.port");`),
  writes: on(`
    set(config, "server.«port»", 1); setIn(config, "server.«port»", 1);
    update(config, "server.«port»", (port) => port + 1); updateIn(config, "server.«port»", (port) => port + 1);`),
  removals: {
    source: `declare const data: { server: { ⟦port⟧?: number } };
      removeAll([data], "[*].server.«port»"); remove(data, "server.«port»"); removeIn(data, "server.«port»");`,
    hover: "(property) port?: number | undefined",
  },
  setMany: on(`
    setMany(config, { "server.«port»": 1, "admin.port": 2 }); setManyIn(config, { "replicas[0].«port»": 1 });
    setMany(config.server, { «port»: 1 }); setMany(config, { ["server.«port»"]: 1 });
    const changes = { "server.«port»": 1 }; setMany(config, changes);`),
  "values that are written": on(`
    set(config, "server", { host: "a", ‹port›: 1 }); get(config, "server").‹port›; get(config, "server.«port»");`),
  queries: on(`
    query(config, "replicas[*].«port»"); queryFirst(config, "$.replicas[0:2].«port»"); query(config, "admin.port");
    queryEntries(config, "$['server']['«port»','host']"); query(config, "replicas..«port»");
    updateAll(config, "replicas[*].«port»", (port) => port + 1); updateAllIn(config, "replicas[*].«port»", () => 1);
    omitAll(config, ["replicas[*].«port»"]); compileQuery("replicas[*].«port»")(config);`),
  filters: on(`
    query(config, "replicas[?@.«port» > 80 && !(@.«port» == $.server.«port»)].host");
    query(config, "replicas[?@.«port» in $ports]", { ports: [1] }); query(config, "replicas[?@.host == 'port']");
    query(config, "$.replicas[?@.«port» != $.admin.port]"); query(config, "$.replicas[?count(@.«port») > 0]");`),
  "sortBy, groupBy and summarize": on(`
    sortBy(configs, "server.«port»", "admin.port"); sortBy(configs, { by: "server.«port»", order: "desc" });
    sortBy(configs, ["server", "«port»"]); groupBy(configs, "server.«port»"); summarize(configs, "server.«port»");`),
  "pick and omit": on(`
    pick(config, ["server.«port»", "admin.port"]); omit(config, [["server", "«port»"]]);
    pick(config, ["server.«port»"]).server.‹port›;`),
  read: on(`
    const reader = read(config); reader.int("server.«port»"); reader.optional.coerce.number("server.«port»", 1);
    read(config).at("server").int("«port»"); reader.list("replicas", (replica) => replica.int("«port»"));
    reader.oneOf("server.«port»", [80]); reader.has("server.«port»"); reader.at("admin").int("port");
    collect(config, (one) => one.value("server.«port»")); const { int } = reader; int("server.«port»");
    read(JSON.parse("1")).int("server.port");`),
  types: on(`
    type A = Get<Config, "server.«port»">; type B = Get<Config, ["server", "«port»"]>;
    type C = Get<Config, \`replicas[\${number}].«port»\`>; type D = Match<Config, "replicas[*].«port»">;
    type E = Picked<Config, ["server.«port»" | "admin.port"]>; type F = WriteValue<Config, "server.«port»">;
    type At<P extends string> = Get<Config, P>; type G = At<"server.«port»">; type H = "server.port";
    type Each<Data, P> = Data extends object ? Get<Data, P> : never; type J = Each<Config, "server.«port»">;
    type K = import("typath").Updater<Config, "server.«port»">;
    type L = import("typath/tree").Omitted<Config, ["server.«port»"]>;
    type M = import("typath/query").OmittedAll<Config, ["replicas[*].«port»"]>;
    type I = Exclude<Paths<Config>, "server.«port»">;`),
  "listed paths": on(`
    const leaf: import("typath").Leaves<Config> = "server.«port»";
    const one: Paths<Config> = "server.«port»"; const many: PathsTo<Config, number>[] = ["server.«port»", "admin.port"];
    const labels: Partial<Record<Paths<Config>, string>> = { "server.«port»": "server.port" };
    const checked = "server.«port»" satisfies Paths<Config>;
    function first(): Paths<Config> { return "server.«port»"; }
    function isPort(path: Paths<Config>) { return path === "server.«port»"; }`),
  constants: on(`
    const PORT = "server.«port»"; get(config, PORT); const unused = "server.port";
    const PATHS = { port: "server.«port»", other: "server.port" } as const; get(config, PATHS.port);
    for (const path of ["server.«port»", "server.host"] as const) get(config, path);
    (["server.«port»"] as const).map((path) => get(config, path));
    declare const flag: boolean; get(config, flag ? "server.«port»" : "admin.port");`),
  "constants that the language's functions hand on": on(`
    const FROZEN = Object.freeze({ port: "server.«port»", other: "server.port" }); get(config, FROZEN.port);
    (["server.«port»"] as const).filter(Boolean).slice(0).map((path) => get(config, path));
    (["server.«port»"] as const).reduce((sum, path) => sum + get(config, path), 0);
    Object.values({ port: "server.«port»" } as const).map((path) => get(config, path));
    for (const [, path] of Object.entries({ port: "server.«port»" } as const)) get(config, path);
    const columns = [{ path: "server.«port»", label: "server.port" }] as const;
    pick(config, columns.map(({ path }) => path));
    const found = (["server.«port»"] as const).find(Boolean); if (found) get(config, found);
    const labels = { "server.«port»": "" } satisfies Partial<Record<Paths<Config>, string>>; labels["server.«port»"];`),
  "what a function returns": on(`
    const at = (index: number) => \`replicas[\${index}].«port»\` as const; get(config, at(0));
    function declared() { return "server.«port»" as const; } get(config, declared());
    function unused() { return "server.port" as const; } unused();
    class Known { one() { return "server.«port»" as const; } get other() { return "server.«port»" as const; } }
    get(config, new Known().one()); get(config, new Known().other);
    const known = { one() { return "server.«port»" as const; } }; get(config, known.one());`),
  "functions that call each other": on(
    `get(config, "server.«port»"); declare const flag: boolean;${[..."abcdefghijkl"]
      .map((name, _, all) => {
        const calls = all.map((other) => `if (flag) return { ${other}: ${other}() };`).join(" ");
        return `\n// @ts-ignore: the result has no type\nfunction ${name}() { ${calls} return "port"; }`;
      })
      .join("")}`,
  ),
  "a default export": {
    source: {
      "other.ts": `export default { port: "server.«port»", other: "server.port" } as const;`,
      "main.tsx": `${CONFIG} import paths from "./other"; get(config, paths.port);`,
    },
  },
  "a wrapper's arguments": on(`
    declare function setting<const P extends string>(path: Path<Config, P>): Get<Config, P>;
    declare function pluck<Row, const P extends string>(rows: Row[], path: Path<Row, P>): Get<Row, P>[];
    declare function total<Row, const P extends string>(rows: Row[], path: PathTo<Row, P, number>): number;
    declare function put<const P extends string>(path: WritePath<Config, P>, value: WriteValue<Config, P>): void;
    declare function columns<Row, const List extends readonly string[]>(rows: Row[], list: PathList<Row, List>): void;
    declare function patch<const Given>(values: PathValues<Config, Given>): void;
    declare function find<const Text extends string>(text: Query<Config, Text>): void;
    declare function watch<Data, P extends Paths<Data>>(data: Data, ...paths: P[]): void;
    setting("server.«port»"); pluck(configs, "server.«port»"); total(configs, "server.«port»"); put("server.«port»", 1);
    columns(configs, ["server.«port»"]); patch({ "server.«port»": 1 }); find("replicas[?@.«port» > 1]");
    watch(config, "server.host", "server.«port»");`),
  "a wrapper's options": on(`
    interface Options<Row, P> { rows: Row[]; sort?: { by: Path<Row, P> }; title?: string }
    declare function table<Row, const P extends string>(options: Options<Row, P>): void;
    table({ rows: configs, sort: { by: "server.«port»" }, title: "server.port" });
    type Column<Row> = { path: Paths<Row>; label: string };
    const columns: Column<Config>[] = [{ path: "server.«port»", label: "port" }];`),
  "a wrapper's methods": on(`
    class Store<State> {
      constructor(readonly state: State) {}
      get<const P extends string>(path: Path<State, P>) { return get(this.state, path); }
    }
    class Settings extends Store<Config> { port() { return this.get("server.«port»"); } }
    new Store(config).get("server.«port»"); new Settings(config).get("server.«port»");
    const use = <State,>(state: State) => ({ at: <const P extends string>(path: Path<State, P>) => get(state, path) });
    use(config).at("server.«port»"); const { at } = use(config); at("server.«port»"); use(config.admin).at("port");
    declare const maybe: Store<Config> | undefined; maybe?.get("server.«port»");`),
  "a wrapper's other forms": on(`
    type ConfigPath<P> = Path<Config, P>;
    declare function aliased<const P extends string>(path: ConfigPath<P> | undefined): void; aliased("server.«port»");
    declare function overloaded(index: number): void;
    declare function overloaded<const P extends string>(path: Path<Config, P>): void; overloaded("server.«port»");
    class Field<Data, const P extends string> { constructor(data: Data, path: Path<Data, P>) {} }
    new Field(config, "server.«port»");
    declare function curried<Data>(): <const P extends string>(path: Path<Data, P>) => void;
    curried<Config>()("server.«port»");
    declare function below<Key extends keyof Config, const P extends string>(key: Key, path: Path<Config[Key], P>): void;
    below("server", "«port»"); below("admin", "port");
    declare function lazy<Data, const P extends string>(load: () => Promise<Data>, path: Path<Data, P>): void;
    lazy(async () => config, "server.«port»");
    declare function inside<Data, const P extends string>(data: Data, path: Path<{ at: Data }, P>): void;
    inside(config, "at.server.«port»");
    declare function partly<Data, const P extends string>(data: Data, path: Path<NonNullable<Data>, P>): void;
    partly(configs[0] as Config | null, "server.«port»");
    declare function fixed<Data, const P extends string>(data: Data, path: Path<NoInfer<Data>, P>): void;
    fixed(config, "server.«port»");
    function byDefault(path: Paths<Config> = "server.«port»") {}`),
  "a wrapper whose data the compiler computes": on(`
    import { z } from "zod";
    declare function field<Schema extends z.ZodType, const P extends string>(schema: Schema, path: Path<z.infer<Schema>, P>): void;
    field(z.custom<Config>(), "server.«port»");
    declare function awaited<Load extends () => unknown, const P extends string>(load: Load, path: Path<Awaited<ReturnType<Load>>, P>): void;
    awaited(async () => config, "server.«port»");
    declare function row<Rows extends unknown[], const P extends string>(rows: Rows, path: Path<Rows[number], P>): void;
    row(configs, "server.«port»");
    function form<Schema extends z.ZodType>(schema: Schema) {
      return { watch<const P extends string>(path: Path<z.output<Schema>, P>) {} };
    }
    form(z.object({ config: z.custom<Config>() })).watch("config.server.«port»");
    declare function typed<Schema extends { types?: { out: unknown } }, const P extends string>(schema: Schema, path: Path<NonNullable<Schema["types"]>["out"], P>): void;
    typed({} as { types?: { out: Config } }, "server.«port»");
    type Item<List> = List extends readonly (infer One)[] ? One : never;
    declare function item<List, const P extends string>(list: List, path: Path<Item<List>, P>): void;
    item(configs, "server.«port»");
    class Box<Held> { held?: Held } class Safe<Held> extends Box<Held> {}
    declare function unbox<Given, const P extends string>(box: Given, path: Path<Given extends Box<infer Held> ? Held : Given, P>): void;
    unbox(new Safe<Config>(), "server.«port»"); unbox(config, "server.«port»");
    type Frozen<Data> = Data extends object ? { readonly [Key in keyof Data]: Frozen<Data[Key]> } : Data;
    declare function frozen<Data, const P extends string>(data: Data, path: Path<Frozen<Data>, P>): void;
    frozen(config, "server.«port»");
    declare function both<Data, const A extends string, const B extends string>(data: Data, first: Path<Data, A>, then: Path<Get<Data, A>, B>): void;
    both(config, "server", "«port»"); both(config, "admin", "port");`),
  "listed paths in containers": on(`
    import { useState } from "react";
    const [sort, setSort] = useState<Paths<Config>>("server.«port»"); setSort("server.«port»");
    const list: Paths<Config>[] = []; list.push("server.«port»"); list.includes("server.«port»");
    const widths = new Map<Paths<Config>, number>([["server.«port»", 1]]); widths.get("server.«port»");
    new Set<Paths<Config>>(["server.«port»"]);
    switch (sort) { case "server.«port»": } for (const path of list) path === "server.«port»"; list[0] !== "server.«port»";
    const Head = ({ by }: { by: Paths<Config> }) => by === "server.«port»";
    enum Known { Port = "server.«port»" } get(config, Known.Port);`),
  "components of React": on(`
    import { Component, createContext, forwardRef, memo, useContext } from "react";
    type Props = { by: Paths<Config> };
    const Kept = memo((props: Props) => null); const Held = forwardRef<null, Props>(() => null);
    class Old extends Component<Props> {}
    <Kept by="server.«port»" />; <Held by="server.«port»" />; <Old by="server.«port»" />;
    declare function Table<Row>(props: { rows: Row[]; columns: { path: Paths<Row> }[] }): null;
    <Table rows={configs} columns={[{ path: "server.«port»" }]} />;
    const Form = createContext({ watch<const P extends string>(path: Path<Config, P>) {} });
    useContext(Form).watch("server.«port»");`),
  "paths that a wrapper hands on, or is handed": on(`
    function setting<const P extends string>(path: Path<Config, P>) { return get(config, path); }
    const bound = setting.bind(null); bound("server.«port»");
    const api = { setting }; api.setting("server.«port»"); api["setting"]("server.«port»");
    declare const like: typeof get; like(config, "server.«port»");
    const args = ["server.«port»"] as const; setting(...args);
    declare function below<const P extends string>(path: Path<Server, P>): void; below("«port»");
    declare function each<Data>(data: Data, use: (at: <const P extends string>(path: Path<Data, P>) => void) => void): void;
    each(config, (at) => at("server.«port»"));
    declare function rules<Data>(data: Data, rules: { [P in Paths<Data>]?: boolean }): void;
    rules(config, { "server.«port»": true });
    declare function named<Data, const Given extends Record<string, string>>(data: Data, paths: { [Name in keyof Given]: Path<Data, Given[Name]> }): void;
    named(config, { where: "server.«port»" });
    class Chain<Data> { by<const P extends string>(path: Path<Data, P>): this { return this; } }
    new Chain<Config>().by("server.host").by("server.«port»");
    class Model { server = config.server; at<const P extends string>(path: Path<this, P>) {} }
    new Model().at("server.«port»");
    declare const loaded: Promise<Chain<Config>>; (await loaded).by("server.«port»");
    declare const chains: Record<string, Chain<Config>>; chains.a.by("server.«port»");`),
  "JSX props": on(`
    import type { FC, ReactNode } from "react";
    declare function Field<Data, const P extends string>(props: { of: Data; name: Path<Data, P>; id?: string }): ReactNode;
    declare const Sort: FC<{ by: PathsTo<Config, number>[] }>;
    <Field of={config} name="server.«port»" id="server.port" />; <Field of={config} name={"server.«port»"}></Field>;
    <Sort by={["server.«port»", "admin.port"]} />;`),
  "this and a type parameter as the data": on(`
    function portOf<Data extends Config>(data: Data) { return get(data, "server.«port»"); }
    function frozen<Data extends Config | null>(data: Readonly<Data>) { return get(data, "server.«port»"); }
    class App { server: Server = config.server; port() { return get(this, "server.«port»"); } }`),
  "other names for typath's functions": on(`
    import * as typath from "typath"; import { get as take } from "typath";
    typath.get(config, "server.«port»"); take(config, "server.«port»"); const grab = get; grab(config, "server.«port»");
    { const get = (_data: unknown, _path: string) => 1; get(config, "server.port"); }`),
  JavaScript: {
    source: {
      "script.js": `import { get } from "typath";
        const config = { server: { ⟦port⟧: 80 } };
        get(config, "server.«port»"); config.server.‹port›;
        /** @type {import("typath").Paths<typeof config>} */
        const path = "server.«port»";
        /** @template {string} P @param {import("typath").Path<typeof config, P>} path */
        function setting(path) { return get(config, path); }
        setting("server.«port»");`,
    },
  },
};
