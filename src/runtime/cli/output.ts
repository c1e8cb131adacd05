import { hasCode, reasonOf } from "../files/output/system-error.js";
import { fault } from "./fault.js";
import { markIrreversible } from "./heap.js";
import { clearProgress, write } from "./terminal.js";

/** What a command prints, piece by piece. */
export type Pieces = AsyncIterable<string | Uint8Array>;

/** Prints pieces until they end or the reader has had enough, as `head` has. */
export async function toDescriptor(descriptor: number, pieces: Pieces, onTerminal: boolean): Promise<void> {
  for await (const piece of pieces) {
    if (piece.length === 0) continue;
    if (onTerminal) clearProgress();
    markIrreversible();
    try {
      write(descriptor, piece);
    } catch (error) {
      if (hasCode(error, "EPIPE", "ECONNRESET")) return;
      fault(`Cannot write the output: ${reasonOf(error as Error)}`);
    }
  }
}
