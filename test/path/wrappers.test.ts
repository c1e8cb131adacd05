// What the compiler says of a wrong value or path, in a direct call and through a wrapper.
import { readdirSync, readFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Compiler, compilers, root } from "../../scripts/compilers.js";
import { type Editor, everyEditor } from "../support/editor.js";
import { errorsOf } from "../support/errors.js";

const head = `import { get, type Path, type PathList, type PathsTo, type PathTo, remove, set, setIn, update } from "typath";
import type { Updater, WritePath, WriteValue } from "typath";
interface App { readonly id: number; mode: "dark" | "light"; rows: { qty: number; tags: string[] }[]; db: { host: string; port: number } }
declare const app: App;
declare const i: number;
class Store<State> {
  constructor(private state: State) {}
  set<const P extends string>(path: WritePath<State, P>, value: WriteValue<State, P>) { set(this.state, path, value); }
  update<const P extends string>(path: WritePath<State, P>, change: Updater<State, P>) { update(this.state, path, change); }
  remove<const P extends string>(path: WritePath<State, P, "remove">) { remove(this.state, path); }
  count<const P extends string>(path: PathTo<State, P, number>) { return get(this.state, path); }
  cells<const List extends readonly string[]>(paths: PathList<State, List>) { return paths; }
}
const store = new Store(app);
const put = <const P extends string>(path: WritePath<App, P>, value: WriteValue<App, P>) => store.set(path, value);
const sum = <const P extends string>(path: PathTo<App, P, number>) => store.count(path);
const db = <const P extends string>(path: Path<App["db"], P>) => get(app, \`db.\${path}\`);
`;

const MODE = /type '"(dark" \| "light|light" \| "dark)"'/;
const IN_DB = /type '"db\.(host" \| "db\.port|port" \| "db\.host)"'/;
const BRACKETS = /write the index in brackets/;
const formSpelling = `\`rows.\${i}.tags.\${i}\``;

const mistakes: [call: string, said: RegExp][] = [
  ['set(app, "mode", "drak")', MODE],
  ['set(app, ["mode"], "drak")', MODE],
  ['setIn(app, "mode", "drak")', MODE],
  ['update(app, "mode", () => "drak")', MODE],
  ['store.set("mode", "drak")', MODE],
  ['store.update("mode", () => "drak")', MODE],
  ['put("mode", "drak")', MODE],
  ['put("rows[0].qty", undefined)', /parameter of type 'number'/],
  ['put("db", 1)', /parameter of type '{ host: string; port: number; }'/],
  ['put("id", 1)', /the target is readonly/],
  ['store.remove("db.port")', /the key is required/],
  ['store.set("db.prot", 1)', IN_DB],
  ['put("db.prot", 1)', IN_DB],
  ['store.cells(["id", "db.prot"])', IN_DB],
  ['db("prot")', /"port"/],
  ['sum("db.prot")', /type '"db\.port"'/],
  ['sum("db.host")', /the value there has another type/],
  [`set(app, ${formSpelling}, "x")`, BRACKETS],
  [`put(${formSpelling}, "x")`, BRACKETS],
  ['store.update("rows.0.tags.1", () => "x")', BRACKETS],
  ['<Data extends App>(data: Data) => set(data, "mode", "drak")', MODE],
  ['<Data extends App>(data: Readonly<Data>) => get(data, "db.prot")', IN_DB],
  ['<Data extends App>(data: Data) => new Store(data).count("db.host")', /the value there has another type/],
  ['<Key extends "host">(key: Key) => set(app, ["db", key], 1)', /WriteValue<App, .*\["db", Key\]/],
  ["<Row, P extends string>(row: Row, path: PathTo<Row, P, string>) => set(row, path, 5)", /<Row, P, string>/],
  ["<Row>(row: Row, path: PathsTo<Row, string>) => update(row, path, () => 5)", /PathsTo<Row, string>/],
  ["<Row>(row: Row, path: PathsTo<Row, string>): number => get(row, path)", /'string \| undefined'/],
];

// These are named for errors: the reason of a refusal, and what is asked for while the data is a type parameter.
const meantToShow = ["Refused", "ExistingPath", "WritablePath", "WritableValue", "FittingPath"];
const read = (file: string) => readFileSync(`${root}src/${file}`, "utf8");
const internal = ["path", "value"]
  .flatMap((folder) => readdirSync(`${root}src/types/${folder}`).map((file) => read(`types/${folder}/${file}`)))
  .flatMap((text) => [...text.matchAll(/^(?:export )?(?:type|interface) (\w+)</gm)].map(([, name]) => name as string))
  .filter((name) => !meantToShow.includes(name) && !new RegExp(`\\b${name}\\b`).test(read("index.ts")));
const INTERNAL = new RegExp(`\\b(${internal.join("|")})<`);

test("the internal names are found", () => expect("Boxed<Data>").toMatch(INTERNAL));

describe.each(Object.keys(compilers) as Compiler[])("the error of TypeScript %s", (compiler) => {
  let errors: string[][];
  beforeAll(() => {
    const calls = mistakes.map(([call]) => `(${call})`);
    errors = errorsOf(compiler, head, calls);
  }, 280_000);

  test.each(mistakes.map((each, at) => [...each, at] as const))("for %s", (_, said, at) => {
    expect(errors[at]).toEqual([expect.stringMatching(said)]);
    expect(errors[at]?.[0]).not.toMatch(INTERNAL);
  });
});

describe.each(everyEditor)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  test.each([
    'se‸t(app, "mode", "dark")',
    'store.se‸t("mode", "dark")',
    'pu‸t("mode", "dark")',
    'store.upda‸te("mode", (old) => old)',
  ])("the hover of %s shows the value's type", async (call) => {
    const shown = await editor.hover(head + call);
    expect(shown).toMatch(/(value:|=>) "(dark" \| "light|light" \| "dark)"/);
    expect(shown).not.toMatch(INTERNAL);
  });

  test.each([
    ['store.set("db.‸")', ["db.host", "db.port"]],
    ['store.update("db.‸", (old) => old)', ["db.host", "db.port"]],
    ['store.cells(["id", "db.‸"])', ["db.host", "db.port"]],
    ['put("db.‸")', ["db.host", "db.port"]],
    ['put("mode", "‸")', ["dark", "light"]],
    ['db("p‸")', ["host", "port"]],
    ['store.count("db.‸")', ["db.port"]],
    ['sum("d‸")', ["db", "id", "rows"]],
    ['new Store({} as { top?: { sure: number; maybe?: number } }).count("top.‸")', ["top.sure"]],
  ])("%s completes", async (call, expected) => {
    expect(await editor.completions(head + call)).toEqual(expected);
  });
});
