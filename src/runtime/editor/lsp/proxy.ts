import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { type Message, StreamMessageReader, StreamMessageWriter } from "vscode-jsonrpc/node";
import { Amender } from "./amender.js";
import { HANDLERS, OURS } from "./handlers.js";
import { fileOf } from "./places.js";
import { type Answer, ErrorCode, type Id, type InitializeParams, type Params } from "./protocol.js";
import { findTypeScript } from "./typescript.js";

type Envelope = Answer & { id?: Id | undefined; method?: string; params?: unknown };
type Send = (message: Envelope) => Promise<void>;

const CHANGES = /^textDocument\/did(?:Open|Change|Close)$|^workspace\/did/;

function senderTo(stream: NodeJS.WritableStream): Send {
  const writer = new StreamMessageWriter(stream);
  // A stream fails when its process has ended, and that end is handled.
  return (message) => writer.write({ ...message, jsonrpc: "2.0" } as Message).catch(() => undefined);
}

/** Starts the workspace's own server, and returns what takes the editor's messages from then on. */
function start(initialize: InitializeParams, toEditor: Send): (message: Envelope) => void {
  const roots = [initialize.rootUri, ...(initialize.workspaceFolders ?? []).map(({ uri }) => uri)];
  const folders = roots.flatMap((uri) => (uri ? [fileOf(uri)] : []));
  const typescript = findTypeScript([...folders, process.cwd(), dirname(process.argv[1] as string)]);
  const server = spawn(process.execPath, [typescript.script, "--lsp", "--stdio"], {
    stdio: ["pipe", "pipe", "inherit"],
  });
  const toServer = senderTo(server.stdin);
  let isLeaving = false;
  server.on("close", (code) => process.exit(isLeaving ? 0 : (code ?? 1)));
  process.stdin.on("end", () => server.stdin.end());

  const waiting = new Map<Id | undefined, (answer: Answer) => void>();
  const send = (request: Envelope): Promise<Answer> =>
    new Promise((resolve) => {
      waiting.set(request.id, resolve);
      toServer(request);
    });
  new StreamMessageReader(server.stdout).listen((message: Envelope & Message) => {
    const settle = message.method === undefined ? waiting.get(message.id) : undefined;
    if (!settle) return void toEditor(message);
    waiting.delete(message.id);
    settle(message.error ? { error: message.error } : { result: message.result ?? null });
  });

  let asked = 0;
  const connection = {
    ask: (method: string, params: object) => send({ id: `typath-${++asked}`, method, params }),
    tell: (method: string, params: object) => void toEditor({ method, params }),
  };
  const amender = new Amender(connection, typescript, initialize.capabilities);

  return async (message) => {
    const { id, method = "", params } = message;
    if (method === "shutdown") isLeaving = true;
    if (CHANGES.test(method)) amender.change(params ?? {});
    if (method === "$/cancelRequest") amender.cancel((params as { id: Id })?.id);
    if (method === "completionItem/resolve" && (params as { data?: unknown })?.data === OURS) {
      await toEditor({ id, result: params });
    } else if (id !== undefined && HANDLERS.has(method)) {
      await toEditor({ id, ...(await amender.amend(id, method, params as Params, send(message))) });
    } else {
      await toServer(message);
    }
  };
}

/** Stands between an editor, on the standard streams, and TypeScript 7's language server. */
export function serve(): void {
  const toEditor = senderTo(process.stdout);
  let forward: ((message: Envelope) => void) | undefined;
  new StreamMessageReader(process.stdin).listen(async (message: Envelope & Message) => {
    if (forward) return forward(message);
    const initialize = (message.params ?? {}) as InitializeParams;
    // The resolver counts in UTF-16, which every editor must support.
    delete initialize.capabilities?.general?.positionEncodings;
    try {
      forward = start(initialize, toEditor);
      forward(message);
    } catch (error) {
      const text = `typath-lsp: ${(error as Error).message}`;
      console.error(text);
      await toEditor({ id: message.id, error: { code: ErrorCode.requestFailed, message: text } });
      process.exit(1);
    }
  });
}
