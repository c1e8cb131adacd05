import { hasBody, isMarkdown } from "../files/formats/front-matter.js";
import { toText } from "../files/formats/parse.js";
import { fs } from "../files/modules.js";
import { writeAtomic } from "../files/output/atomic.js";
import { descriptorOf } from "../files/output/links.js";
import { fault } from "./fault.js";
import { checkParent } from "./handover.js";
import { markIrreversible, markStreamed } from "./heap.js";
import type { Pieces } from "./output.js";
import type { Run } from "./run.js";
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

/** Whether bare data would take the place of a Markdown page, of which it can stand only for the front matter. */
function losesBody(path: string, temporary: string, { flags }: Run): boolean {
  const writesText = flags.has("raw") || flags.has("template");
  if (writesText || !isMarkdown(path, undefined) || !fs().existsSync(path)) return false;
  const isPage = (file: string): boolean => hasBody(toText(fs().readFileSync(file), path));
  return isPage(path) && !isPage(temporary);
}

/** Puts all pieces in a file's place, or none. A run that fails to match and has nothing to print leaves the file. */
export async function toOutputFile(path: string, pieces: Pieces, run: Run): Promise<void> {
  const content = await started(filled(pieces));
  if (!content && run.status !== 0) return;
  // What goes into a pipe or a device cannot be taken back.
  if (descriptorOf(path) !== undefined || (fs().existsSync(path) && !fs().statSync(path).isFile())) markIrreversible();
  const commit = (temporary: string, target: string): void => {
    if (losesBody(path, temporary, run)) {
      fault(`${path} would lose its body: change its front matter with set -i or merge -i, or delete the file first`);
    }
    checkParent();
    fs().renameSync(temporary, target);
  };
  await withTemporaries((onTemporary) => writeAtomic(path, content ?? "", { onTemporary, commit }));
}
