// What depends on the shape of the workspace: closed files, several projects, the kind of install, and faults.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import type { Client } from "./support/client.js";
import { fronts } from "./support/fronts.js";
import { type Marked, readMarks, show } from "./support/marks.js";
import { tsserver } from "./support/tsserver.js";
import { compilerOptions, type Files, removeWorkspaces, workspace } from "./support/workspace.js";

const APP = {
  "config.ts": "export interface Config { server: { ⟦port⟧: number } }\nexport declare const config: Config;",
  "a.ts": `import { get } from "typath"; import { config } from "./config"; get(config, "server.«port»");`,
  "é b.ts": `\ufeffimport { config } from "./config";\r\nimport { has } from "typath";\r\nconfig.server.‹port›; has(config, "server.«port»");`,
};

const project = (more: object, ...references: string[]): string =>
  JSON.stringify({
    compilerOptions: { ...compilerOptions, composite: true, noEmit: false, outDir: "out", ...more },
    references: references.map((path) => ({ path })),
  });
const user = (name: string): Files => ({
  [`${name}/tsconfig.json`]: project({}, "../model"),
  [`${name}/index.ts`]: `import { get } from "typath"; import { config } from "../model/index";
    get(config, "server.«port»"); config.server.‹port›;`,
});
const MONOREPO = {
  "tsconfig.json": JSON.stringify({ files: [], references: ["model", "web", "api"].map((path) => ({ path })) }),
  "model/tsconfig.json": project({ plugins: [] }),
  "model/index.ts": APP["config.ts"],
  ...user("web"),
  ...user("api"),
};

afterAll(removeWorkspaces);

test("the paths follow where an editor has tsserver rename a shorthand's variable and key together", async () => {
  const { files, uses, renamed } = readMarks({
    "a.ts": `import { get } from "typath"; const ‹port› = 1; const data = { ⟦port⟧ }; get(data, "«port»");`,
  });
  const client = await tsserver(workspace("6", files), { providePrefixAndSuffixTextForRename: false });
  onTestFinished(() => client.close());
  await client.open("a.ts");
  expect(client.texts.after(await client.rename(uses[0], "renamed"))).toEqual(renamed("renamed"));
});

test("Node loads the plugin by its name, as a factory", () => {
  const script = `const plugin = require("typath/plugin");
    import("typath/plugin").then((module) => console.log([typeof plugin({}).create, module.default === plugin].join()));`;
  const output = execFileSync(process.execPath, ["-e", script], { cwd: workspace("6", {}), encoding: "utf8" });
  expect(output).toBe("function,true\n");
});

describe.each(fronts)("$name", ({ compiler, start }) => {
  async function open(sources: Files, options = {}, prepare = (_folder: string) => {}) {
    // An editor does not count a byte order mark.
    const marked = readMarks(
      Object.fromEntries(Object.entries(sources).map(([file, text]) => [file, text.replace("\ufeff", "")])),
    );
    const folder = workspace(compiler, readMarks(sources).files, options);
    prepare(folder);
    const client = await start(folder);
    onTestFinished(() => client.close());
    return { client, marked };
  }

  /** From the first mark of a kind, with no other file open. */
  async function expectWhole(client: Client, marked: Marked, from: "declarations" | "paths") {
    const [place] = marked[from];
    await client.open(place.file);
    const all = [...marked.declarations, ...marked.uses, ...marked.paths];
    expect(client.texts.after(await client.rename(place, "renamed"))).toEqual(marked.renamed("renamed"));
    expect(show(client.texts, await client.references(place))).toEqual(show(client.texts, all));
    expect(client.faults()).toEqual([]);
  }

  describe.each(["declarations", "paths"] as const)("from %s", (from) => {
    test("reaches closed files", async () => {
      const { client, marked } = await open(APP);
      await expectWhole(client, marked, from);
    });

    test("reaches other projects, from one that does not use typath too", async () => {
      const { client, marked } = await open(MONOREPO);
      await expectWhole(client, marked, from);
    });
  });

  test("works with a linked install", async () => {
    const { client, marked } = await open(APP, { linked: true });
    await expectWhole(client, marked, "paths");
  });

  test("follows a wrapper that a package declares, in CommonJS", async () => {
    const { client, marked } = await open({
      "tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, module: "nodenext" } }),
      "node_modules/forms/package.json": '{ "name": "forms" }',
      "node_modules/forms/index.d.ts": `import type { Path } from "typath";
        export declare function useForm<Data>(data: Data): { field<const P extends string>(name: Path<Data, P>): void };`,
      "a.ts": `import { useForm } from "forms"; useForm({ server: { ⟦port⟧: 1 } }).field("server.«port»");`,
    });
    await expectWhole(client, marked, "paths");
  });

  test("leads into an imported JSON file", async () => {
    const { client, marked } = await open({
      "app.json": '{ "server": { "⟦port⟧": 80 } }',
      "a.ts": `import { get } from "typath"; import app from "./app.json"; get(app, "server.«port»"); app.server.‹port›;`,
    });
    await client.open("a.ts");
    expect(await client.definitions(marked.paths[0])).toEqual(marked.declarations);
    await expectWhole(client, marked, "paths");
  });

  test("refuses a rename that another project's path cannot follow", async () => {
    const { client, marked } = await open({
      ...MONOREPO,
      "api/index.ts": `import { get } from "typath"; import { config } from "../model/index";
        declare const other: { server: { port: string } }; const PATH = "server.port"; get(config, PATH); get(other, PATH);`,
    });
    await client.open("model/index.ts");
    await expect(client.rename(marked.declarations[0], "renamed")).rejects.toThrow(/also reads the 'port' at/);
  });

  test("leaves a project without typath alone, until it imports it", async () => {
    const plain = `const get = (data: unknown, path: string) => 1; const data = { ⟦port⟧: 1 }; data.‹port›; get(data, "‸port");`;
    const { client, marked } = await open({ "a.ts": plain });
    await expectWhole(client, marked, "declarations");
    expect(await client.hover(marked.cursors[0])).toBeUndefined();

    const typed = readMarks({ "a.ts": `import { get } from "typath"; get({ port: 1 }, "‸port");` });
    await client.open("a.ts", typed.files["a.ts"]);
    expect((await client.hover(typed.cursors[0]))?.headline).toBe("(property) port: number");
  });

  test("keeps the editor's own answers when the resolver fails", async () => {
    const source = `import { get } from "typath";
      const data = {
        /** @deprecated */ ⟦port⟧: 1 };
      data.‸‹port›; get(data, "‸port");`;
    const { client, marked } = await open({ "a.ts": source }, {}, (folder) => {
      for (const file of ["plugin.cjs", "lsp.js"].map((name) => join(folder, "node_modules/typath/dist", name))) {
        writeFileSync(
          file,
          readFileSync(file, "utf8").replace(/function pieceOf\(.*\{/, '$& throw new Error("planted");'),
        );
      }
    });
    await client.open("a.ts");
    const [access, path] = marked.cursors;
    expect((await client.hover(access))?.headline).toBe("(property) port: number");
    expect(await client.definitions(access)).toEqual(marked.declarations);
    expect(await client.references(access)).toEqual([...marked.declarations, ...marked.uses]);
    expect(client.texts.after(await client.rename(access, "renamed"))).toEqual(marked.renamed("renamed"));
    expect(await client.deprecations("a.ts")).toEqual(marked.uses);
    expect((await client.completions(path)).map(({ label }) => label)).toContain("port");
    expect(client.faults()[0]).toContain("planted");
  });
});
