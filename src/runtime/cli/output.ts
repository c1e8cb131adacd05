import { hasCode, reasonOf, temporaries, writeAtomic } from "../files/atomic.js";
import { fs } from "../files/modules.js";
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
