import { Refusal } from "../features/refusal.js";
import { runAsync } from "../task.js";
import { HANDLERS, type Handler } from "./handlers.js";
import { fileOf, Lines, Places } from "./places.js";
import { PlainDocuments } from "./plain.js";
import {
  type Answer,
  type ChangeParams,
  ErrorCode,
  type InitializeParams,
  MessageType,
  type Params,
} from "./protocol.js";
import { type Ask, serverOf } from "./server.js";
import { Session } from "./session.js";
import type { Installation } from "./typescript.js";

export interface Connection {
  ask: Ask;
  /** Sends a notification to the editor. */
  tell(method: string, params: object): void;
}

const RENAME = "textDocument/rename";
/** These search every project, so they matter in a file whose own does not use typath. */
const SEARCHES = [RENAME, "textDocument/references"];
/** How long an answer of the server waits for the resolver, in milliseconds. */
const PATIENCE = 60_000;

/** Adds what the resolver knows to the answers of TypeScript's server. */
export class Amender {
  /** Counts the editor's changes to files. */
  version = 0;
  private session: Promise<Session> | undefined;
  /** The requests share the session's snapshots, so they take turns. */
  private turn: Promise<unknown> = Promise.resolve();
  private readonly plain = new PlainDocuments();

  constructor(
    private readonly connection: Connection,
    private readonly typescript: Installation,
    private readonly capabilities: InitializeParams["capabilities"],
  ) {}

  change(params: ChangeParams | undefined): void {
    this.version++;
    this.plain.change(params ?? {});
  }

  /** The answer for the editor. `own` is the server's, to a request that was made at `version`. Never rejects. */
  async amend(method: string, params: Params, own: Answer, version: number): Promise<Answer> {
    const handler = HANDLERS.get(method);
    const isDropped = own.error?.code === ErrorCode.cancelled || own.error?.code === ErrorCode.contentModified;
    const isPlain = this.plain.has(params?.textDocument?.uri) && !SEARCHES.includes(method);
    if (!handler || isDropped || isPlain) return own;
    const work = this.turn.then(() => withinPatience(this.run(handler, method, params, own, version)));
    this.turn = work.catch(() => undefined);
    try {
      const result = await work;
      // Edits from two states of a file do not fit together.
      if (method === RENAME && version !== this.version) {
        return { error: { code: ErrorCode.contentModified, message: "A file changed during the rename." } };
      }
      return result === undefined ? own : { result };
    } catch (error) {
      if (error instanceof Refusal) return { error: { code: ErrorCode.requestFailed, message: error.message } };
      this.report(method, error as Error);
      return own;
    }
  }

  private report(method: string, error: Error): void {
    const type = MessageType.warning;
    this.connection.tell("window/logMessage", { type, message: `typath: ${error.stack}` });
    if (method !== RENAME) return;
    this.connection.tell("window/showMessage", { type, message: `typath renamed no paths: ${error.message}` });
  }

  private async attach(): Promise<Session> {
    const modules = await this.typescript.load();
    const { result, error } = await this.connection.ask("custom/initializeAPISession", {});
    if (error) throw new Error(error.message);
    return new Session(modules, await modules.api.API.fromLSPConnection({ pipe: (result as { pipe: string }).pipe }));
  }

  private async run(handler: Handler, method: string, params: Params, own: Answer, version: number): Promise<unknown> {
    if (version !== this.version) return undefined;
    this.session ??= this.attach();
    const session = await this.session;
    try {
      const { uri } = params.textDocument;
      const { compiler, isUser } = (await session.open(uri)) ?? {};
      if (!isUser && version === this.version) this.plain.add(uri);
      const matters = isUser || (SEARCHES.includes(method) && (await session.users()).length > 0);
      const file = matters && compiler && (await runAsync(compiler.sourceFile(fileOf(uri))));
      if (!compiler || !file) return undefined;

      const lines = new Lines(file.text);
      const position = params.position ?? { line: 0, character: 0 };
      const places = new Places((name) => session.textOf(name));
      await places.placeOf({ uri, range: { start: position, end: position } });
      // The server has answered the editor's own question already.
      const ask: Ask = async (asked, about) => {
        const { textDocument, position: at } = about as Params;
        const isSame = textDocument.uri === uri && at.line === position.line && at.character === position.character;
        const isWhole = method === RENAME || params.context?.includeDeclaration;
        return asked === method && isSame && isWhole ? own : this.connection.ask(asked, about);
      };
      const server = serverOf(ask, session, places);
      const { capabilities } = this;
      const offset = lines.offsetOf(position);
      return await runAsync(
        handler({ params, own: own.result, compiler, file, lines, offset, places, server, capabilities }),
      );
    } finally {
      await session.release();
    }
  }
}

function withinPatience<Result>(work: Promise<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error("The compiler did not answer in time")), PATIENCE);
    work.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}
