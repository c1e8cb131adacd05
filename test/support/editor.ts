// The two language servers that editors use, asked about one file whose imports of "typath" lead to src.
import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import pinned from "typescript";
import { compilers, root, tscPath } from "../../scripts/compilers.js";

export interface Editor {
  /** The sorted completions at the `‸` in `source`. */
  completions(source: string): Promise<string[]>;
  /** Each error in `source`: the text that it underlines, and its message. */
  diagnostics(source: string): Promise<{ at: string; message: string }[]>;
  /** What the editor shows for the name at the `‸`. */
  hover(source: string): Promise<string>;
  close(): void;
}

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  types: [],
  paths: { typath: [`${root}src/index.ts`], "typath/*": [`${root}src/*.ts`] },
};

function languageService(ts = pinned): Editor {
  const file = `${root}.tmp/probe.ts`;
  const { options } = ts.convertCompilerOptionsFromJson(compilerOptions, root);
  let [text, version] = ["", 0];
  const read = (name: string) => (name === file ? text : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => `${name === file ? version : 0}`,
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(read(name) ?? ""),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: (name) => name === file || ts.sys.fileExists(name),
    readFile: read,
  });
  const edit = (source: string) => {
    text = source.replace("‸", "");
    version++;
  };
  return {
    async completions(source) {
      edit(source);
      const entries = service.getCompletionsAtPosition(file, source.indexOf("‸"), {})?.entries ?? [];
      return entries.map((entry) => entry.name).sort();
    },
    async diagnostics(source) {
      edit(source);
      return [...service.getSyntacticDiagnostics(file), ...service.getSemanticDiagnostics(file)].map((found) => ({
        at: text.slice(found.start, (found.start ?? 0) + (found.length ?? 0)),
        message: ts.flattenDiagnosticMessageText(found.messageText, "\n"),
      }));
    },
    async hover(source) {
      edit(source);
      return ts.displayPartsToString(service.getQuickInfoAtPosition(file, source.indexOf("‸"))?.displayParts);
    },
    close: () => service.dispose(),
  };
}

/** Starts TypeScript 7's server, and speaks JSON-RPC to it. */
function connect(cwd: string) {
  const server = spawn(process.execPath, [tscPath("7"), "--lsp", "--stdio"], {
    cwd,
    stdio: ["pipe", "pipe", "ignore"],
    timeout: 280_000,
    env: { ...process.env, GOMEMLIMIT: "3GiB" },
  });
  const waiting = new Map<number, (message: any) => void>();
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let buffer = Buffer.alloc(0);
  server.stdout.on("data", (chunk) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let start = buffer.indexOf("\r\n\r\n"); start >= 0; start = buffer.indexOf("\r\n\r\n")) {
      const end = start + 4 + Number(/\d+/.exec(buffer.toString("latin1", 0, start)));
      if (buffer.length < end) return;
      const message = JSON.parse(buffer.toString("utf8", start + 4, end));
      buffer = buffer.subarray(end);
      if (!message.method) waiting.get(message.id)?.(message);
      else if ("id" in message) send({ id: message.id, result: null });
    }
  });
  server.on("exit", () => {
    for (const settle of waiting.values()) settle({ error: { message: "The language server ended" } });
  });
  return {
    notify: (method: string, params?: object) => send({ method, params }),
    request: (method: string, params?: object) =>
      new Promise<any>((resolve, reject) => {
        const id = waiting.size + 1;
        waiting.set(id, ({ result, error }) => (error ? reject(new Error(error.message)) : resolve(result)));
        send({ id, method, params });
      }),
    close: () => server.stdin.end(),
  };
}

function caretIn(source: string) {
  const lines = source.slice(0, source.indexOf("‸")).split("\n");
  return { line: lines.length - 1, character: lines.at(-1)?.length };
}

async function languageServer(): Promise<Editor> {
  mkdirSync(`${root}.tmp`, { recursive: true });
  const folder = mkdtempSync(`${root}.tmp/editor-`);
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ["probe.ts"] }));
  writeFileSync(`${folder}/probe.ts`, "");
  const { notify, request, close } = connect(folder);
  const uri = pathToFileURL(`${folder}/probe.ts`).href;
  await request("initialize", { processId: process.pid, rootUri: pathToFileURL(folder).href, capabilities: {} });
  notify("initialized", {});
  let version = 1;
  notify("textDocument/didOpen", { textDocument: { uri, languageId: "typescript", version, text: "" } });
  const edit = (source: string) =>
    notify("textDocument/didChange", {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: source.replace("‸", "") }],
    });
  return {
    async completions(source) {
      edit(source);
      const position = caretIn(source);
      const list = await request("textDocument/completion", { textDocument: { uri }, position });
      return (list?.items ?? []).map((item: any) => item.label).sort();
    },
    async diagnostics(source) {
      edit(source);
      const { items } = await request("textDocument/diagnostic", { textDocument: { uri } });
      const offset = ({ line, character }: any) =>
        source.split("\n", line).reduce((sum, text) => sum + text.length + 1, character);
      return items
        .filter((item: any) => item.severity === 1)
        .map(({ range, message }: any) => ({ at: source.slice(offset(range.start), offset(range.end)), message }));
    },
    async hover(source) {
      edit(source);
      const shown = await request("textDocument/hover", { textDocument: { uri }, position: caretIn(source) });
      return shown?.contents.value ?? "";
    },
    close() {
      close();
      rmSync(folder, { recursive: true });
    },
  };
}

/** For `describe.each(editors)("%s", (_, open) => …)`. */
export const editors: [name: string, open: () => Promise<Editor>][] = [
  ["TypeScript 6", async () => languageService()],
  ["TypeScript 7", languageServer],
];

/** Those of the older compilers too. */
export const everyEditor: typeof editors = [
  ...(["5.4", "5.9"] as const).map((version): (typeof editors)[number] => [
    `TypeScript ${version}`,
    async () => languageService((await import(compilers[version])).default),
  ]),
  ...editors,
];
