import { fs } from "../files/modules.js";
import { hasCode, reasonOf, temporaries, writeAtomic } from "../files/output/atomic.js";
import { fault } from "./fault.js";
import { clearProgress, write } from "./terminal.js";

/** What a command prints, piece by piece. */
export type Pieces = AsyncIterable<string | Uint8Array>;

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Clears up, and then lets the signal end the process as it would have. */
function interrupt(signal: NodeJS.Signals): void {
  for (const file of temporaries) fs().rmSync(file, { force: true });
  process.off(signal, interrupt).kill(process.pid, signal);
}

/** Puts all pieces in a file's place, or none. */
export async function toFile(path: string, pieces: Pieces): Promise<void> {
  for (const signal of SIGNALS) process.on(signal, interrupt);
  try {
    await writeAtomic(path, pieces);
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}

/** `toFile` for a command's output. A run that fails to match and has nothing to print leaves the file as it is. */
export async function toOutputFile(path: string, pieces: Pieces, run: { status: number }): Promise<void> {
  const iterator = pieces[Symbol.asyncIterator]();
  let first = await iterator.next();
  while (!first.done && first.value.length === 0) first = await iterator.next();
  if (first.done && run.status !== 0) return;
  async function* all(): Pieces {
    for (let next = first; !next.done; next = await iterator.next()) yield next.value;
  }
  await toFile(path, all()).finally(() => iterator.return?.());
}

/** Prints pieces until they end or the reader has had enough, as `head` has. */
export async function toStandardOutput(pieces: Pieces, onTerminal: boolean): Promise<void> {
  for await (const piece of pieces) {
    if (onTerminal && piece.length > 0) clearProgress();
    try {
      write(1, piece);
    } catch (error) {
      if (hasCode(error, "EPIPE", "ECONNRESET")) return;
      fault(`Cannot write the output: ${reasonOf(error as Error)}`);
    }
  }
}
