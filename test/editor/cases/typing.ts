// What the editor shows while a path is typed.
import { type CompletionCase, PLAIN, type Source } from "./case.js";

const SERVER = ["host", "port"];
const on = (code: string, labels = SERVER): CompletionCase => ({ source: `${PLAIN}\n${code}`, labels });

export const completions: Record<string, CompletionCase> = {
  "the first key": on(`get(config, "‸");`, ["admin", "replicas", "server"]),
  "after a dot": { ...on(`get(config, "server.‸");`), accept: ["port", `get(config, "server.port");`] },
  "inside a key": {
    ...on(`get(config, "ser‸vr.port");`, ["admin", "replicas", "server"]),
    accept: ["server", `get(config, "server.port");`],
  },
  "with no closing quote": { ...on(`get(config, "server.p‸`), accept: ["port", `get(config, "server.port`] },
  "an element": {
    ...on(`get(config, "replicas.‸");`, ["[0]", "length"]),
    accept: ["[0]", `get(config, "replicas[0]");`],
  },
  "a key that needs quotes": {
    source: `declare const data: { zones: { "ex.org": 1 } };\nget(data, "zones.‸");`,
    labels: ["ex.org"],
    accept: ["ex.org", `get(data, "zones['ex.org']");`],
  },
  "inside quotes": { ...on(`get(config, "server['‸']");`), accept: ["port", `get(config, "server['port']");`] },
  "types and docs": {
    source: `declare const data: {
      /** Where it listens. */ port: number;
      /** @deprecated */ old: 1 }; get(data, "‸");`,
    labels: ["old", "port"],
    details: ["port", "(property) port: number\nWhere it listens."],
    deprecated: ["old"],
  },
  "a union": { source: `declare const data: { a: 1 } | { b: 2 } | null; get(data, "‸");`, labels: ["a", "b"] },
  "a class, without its private keys": {
    source: `class A { a = 1; private b = 2; #c = 3; [Symbol.species] = 4 } get(new A(), "‸");`,
    labels: ["a"],
  },
  this: on(`class App { server = config.server; port() { return get(this, "server.‸"); } }`),
  "a type parameter": on(`function f<Data extends Config>(data: Data) { return get(data, "server.‸"); }`),
  "a template": on("declare const index: number; get(config, `replicas[${index}].‸`);"),
  "an array path": on(`get(config, ["server", "‸"]);`),
  "a fallback's call": on(`get(config, "server.‸", 1);`),
  has: on(`has(config, "server.‸");`),
  "a write": on(`set(config, "server.‸", 1);`),
  "a write that lacks its value": on(`set(config, "server.‸");`),
  setMany: on(`setMany(config, { "server.‸": 1 });`),
  "a query": {
    ...on(`query(config, "replicas[*].‸");`, ["*", ...SERVER]),
    accept: ["*", `query(config, "replicas[*].*");`],
  },
  "a query's elements": {
    ...on(`query(config, "$.replicas.‸");`, ["[*]", "[0]"]),
    accept: ["[*]", `query(config, "$.replicas[*]");`],
  },
  "an unfinished filter": {
    ...on(`query(config, "replicas[?@.‸");`),
    accept: ["port", `query(config, "replicas[?@.port");`],
  },
  read: on(`read(config).at("server").int("‸");`),
  "a read with overloads": on(`read(config).oneOf("server.‸");`),
  pick: on(`pick(config, ["admin", "server.‸"]);`),
  sortBy: on(`sortBy(configs, { by: "server.‸" });`),
  "a type": on(`type Port = Get<Config, "server.‸">;`),
  "a JSX prop": on(`declare function Field(props: { name: Paths<Config> }): null; <Field name="server.‸" />;`),
  "PathsTo, only what fits": on(`const path: PathsTo<Config, number> = "server.‸";`, ["port"]),
  "PathsTo, not what fits elsewhere": {
    source: `const path: PathsTo<{ a: { x: 1; y: "" }; b: { y: 1 } }, number> = "a.‸";`,
    labels: ["x"],
  },
  "PathTo, only what fits": on(
    `declare function total<const P extends string>(path: PathTo<Config, P, number>): void; total("server.‸");`,
    ["port"],
  ),
  "a string that is no path": on(`const mode: "on" | "off" = "‸";`, ["off", "on"]),
};

/** The first line of the hover at the cursor, if there is a hover. */
export const hovers: Record<string, { source: Source; headline: string | undefined }> = Object.fromEntries(
  [
    ["an element", `get(config, "replicas[‸0].port");`, "(index) [0]: Server"],
    ["an element of an array path", `get(config, ["replicas", -‸1]);`, "(index) [-1]: Server"],
    ["a dictionary's key", `get({} as Record<string, Server>, "‸main");`, '(index) ["main"]: Server'],
    ["a map's key", `get(new Map<string, Server>(), "‸main");`, '(index) ["main"]: Server'],
    ["a union", `get({} as { a: string } | { a: number }, "‸a");`, "(property) a: string | number"],
    [
      "a union of unions",
      `get({} as { a: number } | { a: number | null; b: 1 }, "‸a");`,
      "(property) a: number | null",
    ],
    [
      "a generic's key",
      `interface Box<Item> { item: Item } get({} as Box<Server>, "‸item");`,
      "(property) item: Server",
    ],
    ["unknown data", `get(JSON.parse("1") as unknown, "a.‸b");`, '(index) ["b"]: unknown'],
    ["a key before a typo", `get(config, "‸server.prot");`, "(property) server: Server"],
    ["a key before a fault", `get(config, "‸server..port");`, "(property) server: Server"],
    ["a typo", `get(config, "server.‸prot");`, undefined],
    ["a fallback", `get(config, "server.host", "server.‸port");`, undefined],
    ["a string in a filter", `query(config, "replicas[?@.host == '‸port']");`, undefined],
  ].map(([name, code, headline]) => [name, { source: PLAIN + code, headline }]),
);

/** Each mark is a typo, with its fix. */
export const typos: Record<string, { source: Source }> = Object.fromEntries(
  Object.entries({
    text: `get(config, "server.«prot→port»");`,
    "the first key": `get(config, "«sever→server».port", 1);`,
    "an array path": `get(config, ["server", "«prot→port»"]);`,
    "a template": "declare const index: number; get(config, `replicas[${index}].«prot→port»`);",
    has: `has(config, "server.«prot→port»");`,
    "a write": `set(config, "server.«prot→port»", 1);`,
    setMany: `setMany(config, { "server.«prot→port»": 1 });`,
    "a filter": `query(config, "replicas[?@.«prot→port» > 1]");`,
    read: `read(config).int("server.«prot→port»");`,
    pick: `pick(config, ["admin", "server.«prot→port»"]);`,
    sortBy: `sortBy(configs, { by: "server.«prot→port»" });`,
    "a listed path": `const path: Paths<Config> = "server.«prot→port»";`,
    "a path that satisfies": `const path = "server.«prot→port»" satisfies Paths<Config>;`,
    "a JSX prop": `declare function Field(props: { name: Paths<Config> }): null; <Field name="server.«prot→port»" />;`,
    "a type parameter": `function f<Data extends Config>(data: Data) { return get(data, "server.«prot→port»"); }`,
    "an assignment": `declare const column: { path: Paths<Config> }; column.path = "server.«prot→port»";`,
    "a result": `function first(): Paths<Config> { return "server.«prot→port»"; }`,
    "a constant": `const PORT = "server.«prot→port»"; get(config, PORT);`,
    "a key that needs quotes": `get({ zones: { "ex.org": 1 } }, "zones«.exorg→['ex.org']»");`,
  }).map(([name, code]) => [name, { source: PLAIN + code }]),
);

/** Each mark is struck through. */
export const deprecations: Record<string, { source: Source }> = {
  "in each kind of path": {
    source: `declare const data: {
      /** @deprecated Use tls. */ ssl: { on: boolean }; tls: { ssl: 1 } };
      get(data, "«ssl».on"); get(data, ["«ssl»"]); query([data], "[?@.«ssl».on]"); data.‹ssl›; get(data, "tls.ssl");
      type On = Get<typeof data, "«ssl»">; setMany(data, { "«ssl».on": true }); const text = "ssl";`,
  },
  "only where each member deprecates it": {
    source: `declare const data: {
      /** @deprecated */ a: 1;
      /** @deprecated */ b: 1 } | { a: 2 }; get(data, "a"); get(data, "«b»");`,
  },
};
