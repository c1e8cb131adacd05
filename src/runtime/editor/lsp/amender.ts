import { Refusal } from "../features/refusal.js";
import { runAsync } from "../task.js";
import { HANDLERS, type Handler } from "./handlers.js";
import { fileOf, Lines, Places } from "./places.js";
import { PlainDocuments } from "./plain.js";
import {
  type Answer,
  type ChangeParams,
  ErrorCode,
  type Id,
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
const INTERRUPTED = "The rename was cancelled, or a file changed under it.";

/** A request of the editor that has no answer yet. */
interface Pending {
  method: string;
  params: Params;
  /** Aborted when the editor cancels the request, or changes the text that it is about. */
  interest: AbortController;
}

/** Adds what the resolver knows to the answers of TypeScript's server. */
export class Amender {
  private session: Promise<Session> | undefined;
  /** The requests share the session's snapshots, so they take turns. */
  private turn: Promise<unknown> = Promise.resolve();
  private readonly pending = new Map<Id, Pending>();
  private readonly plain = new PlainDocuments();

  constructor(
    private readonly connection: Connection,
    private readonly typescript: Installation,
    private readonly capabilities: InitializeParams["capabilities"],
  ) {}

  change(change: ChangeParams): void {
    this.plain.change(change);
    const changed = change.textDocument?.uri;
    for (const { method, params, interest } of this.pending.values()) {
      // A rename's edits from two states of any file do not fit together.
      if (method === RENAME ? change.contentChanges : changed === params?.textDocument?.uri) interest.abort();
    }
  }

  cancel(id: Id): void {
    this.pending.get(id)?.interest.abort();
  }

  /** The answer for the editor, given the server's own. Never rejects. */
  async amend(id: Id, method: string, params: Params, answer: Promise<Answer>): Promise<Answer> {
    const request = { method, params, interest: new AbortController() };
    this.pending.set(id, request);
    // The server answers first, so it has taken in every change before the resolver looks at its projects.
    const own = await answer;
    try {
      return await this.improve(request, own);
    } catch (error) {
      if (error instanceof Refusal) return { error: { code: ErrorCode.requestFailed, message: error.message } };
      if (!request.interest.signal.aborted) this.report(method, error as Error);
      else if (method === RENAME) return { error: { code: ErrorCode.contentModified, message: INTERRUPTED } };
      return own;
    } finally {
      this.pending.delete(id);
    }
  }

  private async improve(request: Pending, own: Answer): Promise<Answer> {
    const { method, params, interest } = request;
    const isDropped = own.error?.code === ErrorCode.cancelled || own.error?.code === ErrorCode.contentModified;
    if (isDropped || (this.plain.has(params?.textDocument?.uri) && !SEARCHES.includes(method))) return own;
    const work = this.turn.then(() => withinPatience(interest.signal, (signal) => this.run(request, own, signal)));
    this.turn = work.catch(() => undefined);
    const result = await work;
    interest.signal.throwIfAborted();
    return result === undefined ? own : { result };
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

  private async run({ method, params }: Pending, own: Answer, signal: AbortSignal): Promise<unknown> {
    signal.throwIfAborted();
    const remember = this.plain.expect();
    this.session ??= this.attach();
    const session = await this.session;
    try {
      const { uri } = params.textDocument;
      const { compiler, isUser } = (await session.open(uri)) ?? {};
      if (!isUser) remember(uri);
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
      const handler = HANDLERS.get(method) as Handler;
      return await runAsync(
        handler({ params, own: own.result, compiler, file, lines, offset, places, server, capabilities }),
        signal,
      );
    } finally {
      await session.release();
    }
  }
}

/** Gives up on work that takes too long, and tells it to stop. */
function withinPatience<Result>(
  interest: AbortSignal,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const patience = new AbortController();
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      patience.abort();
      reject(new Error("The compiler did not answer in time"));
    }, PATIENCE);
    work(AbortSignal.any([interest, patience.signal]))
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}
