// Every kind of data that a key is declared in, and the traps of a rename.
import { CONFIG, type KeyCase } from "./case.js";

const raw = String.raw;

export const data: Record<string, KeyCase> = {
  "a doc comment": {
    source: `declare const data: {
        /** Where it listens.
         * @default 80 */
        ⟦port⟧: number };
      get(data, "«port»");`,
    docs: "Where it listens.\n@default 80",
  },
  "a key in the middle of a path": {
    source: `declare const data: { ⟦server⟧: { server: number } };
      get(data, "«server».server"); get(data, ["«server»", "server"]); data.‹server›.server;`,
    hover: "(property) server: { server: number; }",
  },
  "a key twice in one path": {
    source: `interface Link { ⟦next⟧: Link } declare const link: Link; get(link, "«next».«next».«next»");`,
    hover: "(property) next: Link",
  },
  "across files": {
    source: {
      "other.ts": `import { get } from "typath"; export interface Config { server: { ⟦port⟧: number } }
        export const PORT = "server.«port»"; export const portOf = (config: Config) => get(config, "server.«port»");`,
      "main.tsx": `import { type Config, PORT as WHERE } from "./other"; declare const config: Config;
        get(config, WHERE); get(config, "server.«port»"); config.server.‹port›;`,
    },
  },
  "each member of a union": {
    source: `declare const data: { to: { kind: "tcp"; ⟦port⟧: number } | { kind: "udp"; ⟦port⟧: number } };
      get(data, "to.«port»");`,
    from: "paths",
  },
  "one member of a union": {
    source: `declare const data: { to: { ⟦port⟧: number } | { socket: string } | null }; get(data, "to.«port»");`,
  },
  "the member that a filter picks": {
    source: `interface Tcp { kind: "tcp"; ⟦port⟧: number } interface Usb { kind: "usb"; port: string }
      declare const rows: (Tcp | Usb)[];
      query(rows, "[?@.kind == 'tcp'].«port»"); query(rows, "[?@.kind == 'usb'].port");`,
  },
  "mapped types and intersections": {
    source: `interface Server { ⟦port⟧: number; host: string }
      declare const data: { a: Readonly<Server>; b: Server & { c: 1 }; d: Omit<Server, "host">; e: Required<Server> };
      get(data, "a.«port»"); get(data, "b.«port»"); get(data, "d.«port»"); get(data, "e.«port»");`,
  },
  "dictionaries, maps, tuples and generics": {
    source: `interface Server { ⟦port⟧: number } interface Box<Item> { item: Item }
      declare const data: { r: Record<string, Server>; m: Map<string, Server>; t: [1, Server]; b: Box<Server> };
      get(data, "r.port.«port»"); get(data, "m.port.«port»"); get(data, "t[1].«port»"); get(data, "t[-1].«port»");
      get(data, "b.item.«port»");`,
  },
  "a class that implements an interface": {
    source: `interface Server { ‹port›: number } class Local implements Server { ⟦port⟧ = 1 }
      get(new Local(), "«port»");`,
  },
  "data that has narrowed": {
    source: `interface Tcp { ⟦port⟧?: number } declare const data: { to?: Tcp | { socket: string } };
      if (has(data, "to.«port»")) { get(data, "to.«port»"); data.to.‹port›; }`,
    hover: /^\(property\) port\??: number/,
  },
  "what typath's functions return": {
    source: `${CONFIG} import { merge } from "typath/tree";
      get(pick(config, ["server.«port»"]), "server.«port»"); get(omit(config, ["server.host"]), "server.«port»");
      get(setIn(config, "server.host", ""), "server.«port»"); get(merge(config, { a: 1 }), "server.«port»");
      get(merge(config, { server: { host: "" } }), "server.«port»"); get(query(config, "replicas[*]"), "[0].«port»");
      get(omitAll(config, ["server.host"]), "server.«port»");`,
  },
  "a union that is indexed, and a recursive type": {
    source: `interface Tree { ⟦port⟧: number; children: Tree[]; parent?: Tree }
      declare const tree: Tree; query(tree, "$..«port»"); query(tree, "..children[?@.«port» > 1].parent.«port»");`,
  },
  "a type that comes from a value": {
    source: `const defaults = { server: { ⟦port⟧: 80 } }; type Config = typeof defaults; declare const config: Config;
      const other: Config = { server: { ‹port›: 1 } }; get(config, "server.«port»");
      function load() { return defaults; } get(load(), "server.«port»");`,
  },
  "a value that satisfies a type": {
    source: `interface Server { ‹port›: number } const server = { ⟦port⟧: 1 } satisfies Server; get(server, "«port»");`,
  },
  "a spread": {
    source: `${CONFIG} get({ ...config.server, tls: true }, "«port»"); const { host, ...rest } = config.server;
      get(rest, "«port»");`,
  },
  "a getter": { source: `class Server { get ⟦port⟧() { return 1; } } get(new Server(), "«port»");` },
  "a parameter property": {
    source: `class Server { constructor(public ⟦port⟧: number) {} } get(new Server(1), "«port»"); new Server(1).‹port›;`,
  },
  "an inferred object": { source: `const data = { server: { ⟦port⟧: 80 } }; get(data, "server.«port»");` },
  "the rows of an inferred array": {
    source: `const rows = [{ ⟦port⟧: 80 }, { ‹port›: 81 }]; get(rows, "[1].«port»");`,
  },
  "the rows of a list that are constants, or are spread into it": {
    source: `const a = { ⟦port⟧: 1 }; const b = { ‹port›: 2 }; const more = [{ ‹port›: 3 }, { ‹port›: 4 }];
      const rows = [a, b, ...more]; query(rows, "[*].«port»");`,
  },
  "rows that are spread, or that map makes": {
    source: `const base = { ⟦port⟧: 1 }; const other = { ‹port›: 1 };
      const rows = [{ ...base }, { ...other }, ...[1].map((one) => ({ ‹port›: one }))]; query(rows, "[*].«port»");`,
  },
  "a row beside one of a declared type": {
    source: `${CONFIG} const rows = [config.server, { host: "", ‹port›: 1 }]; query(rows, "[*].«port»");`,
  },
  "a fallback": {
    source: `${CONFIG} get(configs, "[0].server", { host: "", ‹port›: 1 }); get(config, "server.«port»");`,
  },
  "the branches of a condition": {
    source: `declare const flag: boolean; const dev = { db: { ⟦port⟧: 1 } }; const live = { db: { ‹port›: 2 } };
      get(flag ? dev : live, "db.«port»");`,
  },
  "the results of a function": {
    source: `function load(flag: boolean) { if (flag) return { ⟦port⟧: 1 }; return { ‹port›: 2 }; }
      get(load(false), "«port»");`,
  },
  "objects that meet, but keep their types or are read by no path": {
    source: `const a = { ⟦port⟧: 1 }; const b = { port: "" }; const c = { port: 2 };
      const list = [a, b]; JSON.stringify([a, c]); const all: unknown[] = [a, c]; get(a, "«port»"); get(b, "port");`,
  },
  "a zod schema": {
    source: `import { z } from "zod"; const schema = z.object({ server: z.object({ ⟦port⟧: z.number() }) });
      declare const data: z.infer<typeof schema>; get(data, "server.«port»"); data.server.‹port›;`,
  },
  "shorthands of a declared key": {
    source: `${CONFIG} const port = 1; const server: Server = { host: "", ‹port→renamed: port› };
      { const { ‹port→renamed: port› } = server; }
      get(config, "server.«port»");`,
    from: "paths",
  },
  "a key that a shorthand declares": {
    source: `const port: number = 1; const data = { ⟦port→renamed: port⟧ }; get(data, "«port»"); data.‹port›;`,
    from: "paths",
  },
  "a key that needs quotes": {
    source: raw`declare const data: { zones: { "⟦ex.org⟧": number } };
      get(data, "zones['«ex.org»']"); get(data, "zones[\"«ex.org»\"]"); get(data, ["zones", "«ex.org»"]);`,
    hover: '(property) "ex.org": number',
    name: "ex.com",
  },
  "the escapes of JavaScript": {
    source: raw`${CONFIG} get(config, "s\u0065rver\x2e«p\u{6f}rt»"); get(config, 'server[\'«port»\']');
      get(config, "ser\
ver.«port»");`,
  },
  "wide characters before the key": {
    source: `declare const data: { "é😀": { ⟦port⟧: number } };\r\n/* 😀 */ get(data, "é😀.«port»");\r\n`,
  },
  "a new name that needs quotes": {
    source: raw`declare const data: { a: { "⟦port⟧": number } };
      get(data, "a['«port»']"); get(data, ["a", "«port»"]);`,
    name: "x.y",
  },
};
