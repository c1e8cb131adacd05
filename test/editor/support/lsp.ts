// A client of the Language Server Protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { join, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { type Client, type Edit, type Place, type Point, Texts } from "./client.js";

const capabilities = {
  general: { positionEncodings: ["utf-8", "utf-16"] },
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    definition: { linkSupport: true },
    rename: { prepareSupport: true },
    diagnostic: { tagSupport: { valueSet: [1, 2] } },
  },
};
const LANGUAGES: Record<string, string> = { tsx: "typescriptreact", js: "javascript" };
const plain = (markdown = ""): string => markdown.replace(/\*(@\w+)\*(?: — )?/g, "$1 ").replaceAll("\n\n", "\n");

export interface LspClient extends Client {
  request(method: string, params?: object): Promise<any>;
  notify(method: string, params: object): Promise<void>;
}

export async function lsp(folder: string, command = ["node_modules/.bin/typath-lsp", "--stdio"]): Promise<LspClient> {
  const server = spawn(process.execPath, command, {
    cwd: folder,
    stdio: ["pipe", "pipe", "ignore"],
    env: { ...process.env, GOMEMLIMIT: "2GiB" },
  });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const faults: string[] = [];
  connection.onRequest(() => null);
  connection.onNotification("window/logMessage", ({ message }) => {
    if (message.startsWith("typath: ")) faults.push(message);
  });
  connection.listen();
  const ended = once(server, "close");
  // The server's last message may still be in the connection's queue.
  ended.then(() => setTimeout(() => connection.dispose(), 1000).unref());
  const request = (method: string, params?: object): Promise<any> =>
    params ? connection.sendRequest(method, params) : connection.sendRequest(method);
  const rootUri = pathToFileURL(folder).href;
  const initializationOptions = { userPreferences: { disableAutomaticTypeAcquisition: true } };
  await request("initialize", { processId: process.pid, rootUri, capabilities, initializationOptions });
  await connection.sendNotification("initialized", {});

  const texts = new Texts(folder);
  const about = (file: string) => ({ textDocument: { uri: pathToFileURL(join(folder, file)).href } });
  const at = (point: Point) => ({ ...about(point.file), position: texts.positionOf(point) });
  const fileOf = (uri: string) => relative(folder, fileURLToPath(uri));
  const placeOf = (file: string, { start, end }: any): Place => ({
    file,
    start: texts.offsetOf(file, start.line, start.character),
    end: texts.offsetOf(file, end.line, end.character),
  });
  const editOf = (file: string, { range, newText }: any): Edit => ({ ...placeOf(file, range), text: newText });
  const editsOf = (edit: any): Edit[] =>
    Object.entries<any[]>(edit?.changes ?? {}).flatMap(([uri, edits]) => edits.map((one) => editOf(fileOf(uri), one)));
  const notesIn = async (file: string): Promise<any[]> => (await request("textDocument/diagnostic", about(file))).items;
  const errorsIn = async (file: string) => (await notesIn(file)).filter(({ severity }) => severity === 1);
  let version = 0;

  return {
    texts,
    request,
    notify: (method, params) => connection.sendNotification(method, params),
    async open(file, text = texts.of(file)) {
      const textDocument = { ...about(file).textDocument, version: ++version };
      const languageId = LANGUAGES[file.split(".").at(-1) as string] ?? "typescript";
      const isOpen = texts.opened.has(file);
      texts.opened.set(file, text);
      await (isOpen
        ? connection.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
        : connection.sendNotification("textDocument/didOpen", { textDocument: { ...textDocument, languageId, text } }));
    },
    async hover(point) {
      const hover = await request("textDocument/hover", at(point));
      const [, headline, docs] = /^\s*```\w+\n(.*?)\n```\s*(.*)/s.exec(hover?.contents.value) ?? [];
      return headline ? { place: placeOf(point.file, hover.range), headline, docs: plain(docs) } : undefined;
    },
    async definitions(point) {
      const links = (await request("textDocument/definition", at(point))) ?? [];
      return links.map((link: any) => placeOf(fileOf(link.targetUri), link.targetSelectionRange));
    },
    async references(point) {
      const found = await request("textDocument/references", { ...at(point), context: { includeDeclaration: true } });
      return (found ?? []).map(({ uri, range }: any) => placeOf(fileOf(uri), range));
    },
    async rename(point, newName) {
      if (!(await request("textDocument/prepareRename", at(point)))) throw new Error("You cannot rename this element.");
      return editsOf(await request("textDocument/rename", { ...at(point), newName }));
    },
    errors: async (file) => (await errorsIn(file)).map(({ range, message }) => ({ ...placeOf(file, range), message })),
    deprecations: async (file) =>
      (await notesIn(file)).filter(({ tags }) => tags?.includes(2)).map(({ range }) => placeOf(file, range)),
    async fixes(file) {
      const actions = (await errorsIn(file)).map((error) =>
        request("textDocument/codeAction", {
          ...about(file),
          range: error.range,
          context: { diagnostics: [error], only: ["quickfix"] },
        }),
      );
      return (await Promise.all(actions))
        .flatMap((list) => list ?? [])
        .map(({ title, edit }) => ({ title, edits: editsOf(edit) }));
    },
    async completions(point) {
      const list = await request("textDocument/completion", at(point));
      return (list?.items ?? []).map((item: any) => ({
        label: item.label,
        isDeprecated: item.tags?.includes(1) ?? false,
        edit: item.textEdit?.range && editOf(point.file, item.textEdit),
        async details() {
          const { detail, documentation } = await request("completionItem/resolve", item);
          return `${detail}\n${plain(documentation?.value)}`.trim();
        },
      }));
    },
    faults: () => faults,
    async close() {
      await request("shutdown");
      await connection.sendNotification("exit");
      await ended;
    },
  };
}
