// The command typath-lsp, and what it passes through.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { lsp } from "./support/lsp.js";
import { removeWorkspaces, workspace, writeFiles } from "./support/workspace.js";

const SOURCE = `import { get } from "typath";\nconst data = { port: 1 };\nget(data, "port");\n`;
const PATH = { file: "a.ts", start: SOURCE.indexOf('"port"') + 1 };

afterAll(removeWorkspaces);

async function started(text = SOURCE) {
  const folder = workspace("7", { "a.ts": text });
  const client = await lsp(folder);
  onTestFinished(() => client.close());
  await client.open("a.ts");
  return { client, textDocument: { uri: pathToFileURL(join(folder, "a.ts")).href } };
}

test.each([
  [["--help"], 0, /^Usage: typath-lsp --stdio/],
  [["--version"], 0, /^\d+\.\d+\.\d+\n$/],
  [[], 2, /^Usage: typath-lsp --stdio/],
  [["--stdio", "--socket=1"], 2, /^typath-lsp: unknown argument --socket=1/],
  [["--stdio"], 0, /^$/],
])("typath-lsp %j exits with %i", (args, status, output) => {
  const run = spawnSync(join(workspace("7", {}), "node_modules/.bin/typath-lsp"), args, {
    encoding: "utf8",
    input: "",
  });
  expect(status === 0 ? run.stdout : run.stderr).toMatch(output);
  expect(run.status).toBe(status);
});

test("says what to do where the workspace's TypeScript is too old, or missing", async () => {
  const folder = workspace("6", {});
  await expect(lsp(folder)).rejects.toThrow(/TypeScript 6\.\S+ and the server needs 7\.1.*Use typath\/plugin/);
  rmSync(join(folder, "node_modules/typescript"));
  await expect(lsp(folder)).rejects.toThrow(/TypeScript is not installed in .*npm install/);
  writeFiles(folder, { "node_modules/typescript/package.json": '{ "version": "7.0.2" }' });
  await expect(lsp(folder)).rejects.toThrow(/TypeScript 7\.0\.2, and the server needs 7\.1.*Upgrade/);
});

test("passes other requests, and the server's errors, through", async () => {
  const { client, textDocument } = await started();
  const symbols = await client.request("textDocument/documentSymbol", { textDocument });
  expect(symbols.map(({ name }: any) => name)).toContain("data");
  await expect(client.request("textDocument/hover", { textDocument: 1 })).rejects.toThrow();
  expect((await client.hover(PATH))?.headline).toBe("(property) port: number");
});

test("leaves the declaration out of the references when asked to", async () => {
  const { client, textDocument } = await started();
  for (const start of [PATH.start, SOURCE.indexOf("port: 1")]) {
    const position = client.texts.positionOf({ file: "a.ts", start });
    const context = { includeDeclaration: false };
    const found = await client.request("textDocument/references", { textDocument, position, context });
    expect(found.map(({ range }: any) => range.start.line)).toEqual([2]);
  }
});

test("answers requests that overlap each other and an edit", async () => {
  const { client } = await started();
  const early = Array.from({ length: 5 }, () => client.hover(PATH));
  await client.open("a.ts", SOURCE.replace("port: 1", "port:''"));
  const late = Array.from({ length: 5 }, () => client.hover(PATH));
  await Promise.all(early);
  for (const hover of await Promise.all(late)) expect(hover?.headline).toBe("(property) port: string");
  expect(client.faults()).toEqual([]);
});

test("answers though another document changes, but gives no rename whose text is out of date", async () => {
  const { client, textDocument } = await started();
  await client.open("b.ts", "");
  const hover = client.hover(PATH);
  await client.open("b.ts", "1;");
  expect((await hover)?.headline).toBe("(property) port: number");

  const position = client.texts.positionOf(PATH);
  const rename = client.request("textDocument/rename", { textDocument, position, newName: "listen" });
  const refused = expect(rename).rejects.toMatchObject({ code: -32801 });
  await client.open("a.ts", `\n${SOURCE}`);
  await refused;
});

test("notices an import of typath that a partial edit brings in", async () => {
  const { client, textDocument } = await started(SOURCE.replace("typath", "typatH"));
  expect(await client.hover(PATH)).toBeUndefined();
  const [start, end] = [0, 1].map((width) => ({ line: 0, character: SOURCE.indexOf('h";') + width }));
  const contentChanges = [{ range: { start, end }, text: "h" }];
  await client.notify("textDocument/didChange", { textDocument: { ...textDocument, version: 9 }, contentChanges });
  expect((await client.hover(PATH))?.headline).toBe("(property) port: number");
});
