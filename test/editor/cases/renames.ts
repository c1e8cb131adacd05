// Renames that must leave paths alone, must spell them anew, or must be refused.
import { PLAIN, type RefusalCase, type RenameCase } from "./case.js";

const raw = String.raw;

export const renames: Record<string, RenameCase> = {
  "the variable of a shorthand property": {
    source: `const ‸‹port› = 1; const data = { ‸‹port→port: renamed› }; get(data, "port"); data.port;`,
  },
  "a variable that is destructured": {
    source: `${PLAIN} const { ‸‹port→port: renamed› } = config.server; ‸‹port›; get(config, "server.port");`,
  },
  "a variable of the key's name": { source: `${PLAIN} const ‸‹port› = get(config, "server.port"); ‸‹port›;` },
  "a variable in a template's hole": {
    source: `${PLAIN} declare const ‸‹port›: number; get(config, \`replicas[\${‸‹port›}].port\`);`,
  },
  "an equal key of another type": {
    source: `${PLAIN} const other = { ‸‹port›: 1 }; other.‸‹port›; get(config, "server.port");`,
  },
  "a key beside data of unknown shape": {
    source: `const data = { ‸⟦port⟧: 1 }; get(data, "«port»"); get(data as unknown, "port");`,
  },
  "beside text that typath does not check": {
    source: `const data = { a: { ‸⟦port⟧: 1 } }; get(data, "a.«port»"); get(data, "a." + "port");
      const wide: string = "a.port"; get(data, wide); const at = (path: string) => get(data, path); at("a.port");
      import { useForm } from "react-hook-form"; useForm<{ a: { port: 1 } }>().register("a.port");`,
  },
  "a key that is also a shorthand of setMany": {
    source: `declare const data: { ‸⟦port⟧: number }; const port = 1; setMany(data, { «port→renamed: port» });`,
  },
  "the variable of a shorthand of setMany": {
    source: `declare const data: { port: number }; const ‸‹port› = 1; setMany(data, { ‸‹port→port: renamed› });`,
  },
  "a constant that is also a key of the same data": {
    source: `declare const data: { ‸⟦port⟧: 1 }; const KEY = "‸«port»"; get(data, KEY); data[KEY];`,
  },
  "the uses of an object that the compiler takes for another": {
    source: `const a = { ‸⟦port⟧: 1 }; const b = { ‸‹port›: 2 }; const rows = [a, b];
      query(rows, "[*].‸«port»"); b.‸‹port›; get(b, "‸«port»");`,
  },
  "a module's export": {
    source: {
      "other.ts": "export const ‸⟦port⟧: number = 1;",
      "main.tsx": `import * as other from "./other"; get({ other }, "other.‸«port»");`,
    },
  },
  "a quoted key, to a name with a dot": {
    source: `declare const data: { a: { "‸⟦x-y⟧": 1 } }; get(data, "a«.x-y→['x.y']»"); data.a["‹x-y›"];`,
    name: "x.y",
  },
  "a key with an escaped dot": {
    source: raw`declare const data: { a: { "‸⟦x.y⟧": 1 } }; get(data, "a«.x\\.y→['x.z']»");`,
    name: "x.z",
    only: "tsserver",
  },
  "a key with an escaped dot, to a bare key": {
    source: raw`declare const data: { a: { "‸⟦x.y⟧": 1 } }; get(data, "a.‸«x\\.y»");`,
    only: "lsp",
  },
  "to a name that a path must quote": {
    source: `declare const data: { a: { "‸⟦port⟧": { b: 1 } } };
      get(data, "a«.port→['x.y']».b"); get(data, 'a«.port→["x.y"]»'); query(data, "$..«port→['x.y']»");`,
    name: "x.y",
    only: "lsp",
  },
  "to a name that only a query must quote": {
    source: `declare const data: { a: { "‸⟦port⟧": 1 } }; get(data, "a.‸«port»"); query(data, "$.a«.port→['x-y']»");`,
    name: "x-y",
    only: "lsp",
  },
  "to a name with quotes in it": {
    source: raw`declare const data: { "‸⟦port→it's \"x\"⟧": 1 }; get(data, "['‸«port→it\\'s \"x\"»']");`,
    name: `it's "x"`,
    only: "lsp",
  },
};

export const refusals: Record<string, RefusalCase> = {
  "a key that a library declares": {
    source: `import type { Remote } from "library"; declare const data: Remote; get(data, "‸port");`,
    reason: /'port' is declared in a library, at index\.d\.ts:1/,
  },
  "a key that the language declares": {
    source: `${PLAIN} get(config, "replicas.‸length");`,
    reason: /'length' is declared in a library/,
  },
  "a key that a library declares in one member": {
    source: `import type { Remote } from "library"; interface Local { ‸port: number; name: string }
      declare const data: { a: Remote; b: never } | { a: Local; b: 1 }; get(data, "a.‸port");`,
    reason: /index\.d\.ts/,
  },
  "a key that overrides a library's": {
    source: `import type { Remote } from "library"; class Local implements Remote { ‸port = 1 } get(new Local(), "‸port");`,
    reason: /library/,
  },
  "a dictionary's key": {
    source: `declare const data: Record<string, number>; get(data, "‸port");`,
    reason: /'port' is not declared by name/,
  },
  "a key of unknown data": { source: `get(JSON.parse("1"), "‸port");`, reason: /'port' is not declared by name/ },
  "an index": { source: `${PLAIN} get(config, "replicas[‸0]");`, reason: /'0' is not declared by name/ },
  "one member's key, where a path reads the other's too": {
    source: `interface Tcp { ‸port: number } interface Udp { port: number; ttl: number }
      declare const data: { to: Tcp | Udp }; get(data, "to.port");`,
    reason: /The path "to.port" at main\.tsx:\d+ also reads the 'port' at main\.tsx:\d+/,
  },
  "a key that a descent finds in another type too": {
    source: `interface A { ‸port: number } declare const data: { a: A; b: { port: string } }; query(data, "$..port");`,
    reason: /also reads the 'port' at/,
  },
  "a key that the same path reads from a dictionary": {
    source: `interface A { ‸port: number } declare const data: { a: A; b: Record<string, string> };
      query(data, "*.‸port");`,
    reason: /also reads 'port' from data that does not declare it by name/,
  },
  "a constant that is a path into two types": {
    source: `const [a, b] = [{ ‸port: 1 }, { port: "" }]; const PATH = "port"; get(a, PATH); get(b, PATH);`,
    reason: /also reads the 'port' at/,
  },
  "a key that a template puts together": {
    source: `declare const data: { ‸portA: 1; portB: 2 }; declare const which: "A" | "B"; get(data, \`port\${which}\`);`,
    reason: /puts 'portA' together from several parts/,
  },
  "a key in the type of a path's variable": {
    source: `declare const data: { ‸port: 1; host: 2 }; function at(key: "port" | "host") { return get(data, key); }`,
    reason: /is a type, and the values of that type would not be renamed/,
  },
  "a key in the type of a path's property": {
    source: `declare const data: { ‸port: 1; host: 2 }; declare const column: { key: "port" | "host" };
      get(data, column.key);`,
    reason: /is a type, and the values of that type would not be renamed/,
  },
  "a key in a list that gives a path's variable its type": {
    source: `declare const data: { ‸port: 1; host: 2 }; const KEYS = ["port", "host"] as const;
      const at = (key: (typeof KEYS)[number]) => get(data, key); at("port");`,
    reason: /is a type, and the values of that type would not be renamed/,
  },
  "a constant that is also a key of other data": {
    source: `declare const data: { ‸port: 1 }; declare const env: Record<string, string>;
      const KEY = "‸port"; get(data, KEY); env[KEY];`,
    reason: /The path "port" at main\.tsx:\d+ is also a key in env\[KEY\]/,
  },
  "a path of setMany that is also read as a property": {
    source: `declare const data: { ‸port: number }; const changes = { port: 1 }; setMany(data, changes); changes.port;`,
    reason: /is also a key in changes\.port/,
  },
  "a property that is also a path of setMany": {
    source: `declare const data: { port: number }; const changes = { port: 1 }; setMany(data, changes); changes.‸port;`,
    reason: /would change, but not the key that it reads/,
  },
  "a place in a query that is no key": {
    source: `${PLAIN} query(config, "replicas[?@.port == $wan‸ted].host", { wanted: 1 });`,
    reason: /the cursor is not on one/,
  },
  "a key that one value of a template's hole leads to": {
    source: `interface A { ‸port: 1 } declare const data: { a: A; b: { port: 2 } }; declare const side: "a" | "b";
      get(data, \`\${side}.port\`);`,
    reason: /also reads the 'port' at/,
  },
  "a name that a path reads through an index signature": {
    source: `declare const data: { ‸port: number; [other: string]: number }; get(data, "listen");`,
    name: "listen",
    reason: /would read the renamed key too/,
    only: "lsp",
  },
  "a name that a sibling has": {
    source: `declare const data: { ‸port: number; host: string }; get(data, "‸port");`,
    name: "host",
    reason: /would read the 'host' that is there already/,
    only: "lsp",
  },
  "a name that another path reads from another member": {
    source: `interface Tcp { ‸port: number } declare const data: Tcp | { socket: string }; get(data, "socket");`,
    name: "socket",
    reason: /The path "socket" at main\.tsx:\d+ would read the renamed key too/,
    only: "lsp",
  },
  "a name that the declaration cannot have": {
    source: `declare const data: { ‸port: number }; get(data, "‸port");`,
    name: "x.y",
    reason: /'x\.y' is no identifier/,
    only: "lsp",
  },
};
