import { fs } from "../files/modules.js";
import { writeAtomic } from "../files/output/atomic.js";
import { descriptorOf } from "../files/output/links.js";
import { checkParent } from "./handover.js";
import { markIrreversible, markStreamed } from "./heap.js";
import type { Pieces } from "./output.js";
import { withTemporaries } from "./temporaries.js";

/** The same pieces, once the first has come: no file is made before there is something to write. Undefined for none. */
export async function started(pieces: Pieces): Promise<Pieces | undefined> {
  const iterator = pieces[Symbol.asyncIterator]();
  const first = await iterator.next();
  async function* all(): Pieces {
    try {
      for (let next = first; !next.done; next = await iterator.next()) {
        markStreamed();
        yield next.value;
      }
    } finally {
      await iterator.return?.();
    }
  }
  return first.done ? undefined : all();
}

async function* filled(pieces: Pieces): Pieces {
  for await (const piece of pieces) if (piece.length > 0) yield piece;
}

function commit(temporary: string, target: string): void {
  checkParent();
  fs().renameSync(temporary, target);
}

/** Puts all pieces in a file's place, or none. A run that fails to match and has nothing to print leaves the file. */
export async function toOutputFile(path: string, pieces: Pieces, run: { status: number }): Promise<void> {
  const content = await started(filled(pieces));
  if (!content && run.status !== 0) return;
  // What goes into a pipe or a device cannot be taken back.
  if (descriptorOf(path) !== undefined || (fs().existsSync(path) && !fs().statSync(path).isFile())) markIrreversible();
  await withTemporaries((onTemporary) => writeAtomic(path, content ?? "", { onTemporary, commit }));
}
