import { fs } from "../files/modules.js";
import { replaceFile } from "../files/output/atomic.js";
import { cannotRead, chunksOf } from "./chunks.js";
import { type Edited, encoder } from "./editor.js";
import { fault } from "./fault.js";
import { checkParent } from "./handover.js";
import { markIrreversible } from "./heap.js";
import type { Input } from "./input.js";
import type { Pieces } from "./output.js";
import { Outdated, Revision } from "./revision.js";
import type { Run } from "./run.js";
import { withTemporaries } from "./temporaries.js";
import { warn } from "./terminal.js";
import { started } from "./to-file.js";

/** Reads an input, and yields it as edited. */
type Edit = () => AsyncIterable<Edited>;

/** An attempt is lost to a run that got its own edit in, so this is about how many may edit one file at once. */
const MOST_ATTEMPTS = 500;
/** A program that writes into the file again and again, as into a log, will not stop. */
const MOST_REWRITES = 3;
/** Milliseconds. A random pause keeps two runs from getting in each other's way twice. */
const LONGEST_PAUSE = 20;

/** Refuses what `--in-place` cannot do to these inputs. */
export function checkInPlace({ flags }: Run, inputs: Input[]): void {
  const other = (["output", "to", "compact"] as const).find((flag) => flags.has(flag));
  if (other) fault(`--in-place keeps a file's place, format and layout, so it does not go with --${other}`);
  if (inputs.some(({ path }) => path === undefined)) fault("--in-place needs a file");
  // A pipe that is open for writing too would never end.
  const special = inputs.find(({ name }) => fs().existsSync(name) && !fs().statSync(name).isFile());
  if (special) fault(`--in-place needs a plain file, and ${special.name} is none`);
}

async function* firstBytes(input: Input, length: number): Pieces {
  let left = length;
  for await (const chunk of length > 0 ? chunksOf(input) : []) {
    yield chunk.subarray(0, left);
    left -= chunk.length;
    if (left <= 0) return;
  }
}

/** The file's new content. Nothing is yielded before the first change, and so nothing at all without one. */
async function* changedBytes(input: Input, edit: Edit): Pieces {
  const encode = encoder(input.name);
  let [unchanged, changed] = [0, false];
  for await (const edited of edit()) {
    const bytes = encode(edited);
    if (!changed && edited.result !== edited.text) {
      changed = true;
      yield* firstBytes(input, unchanged);
    }
    if (changed) yield bytes;
    else unchanged += bytes.length;
  }
}

function revisionOf({ name }: Input): Revision {
  try {
    return new Revision(name);
  } catch (error) {
    return cannotRead(name, error);
  }
}

async function attempt(input: Input, edit: Edit): Promise<void> {
  const revision = revisionOf(input);
  const commit = (temporary: string, target: string): void => {
    const [before, after] = [fs().statSync(target).uid, fs().statSync(temporary, { throwIfNoEntry: false })?.uid];
    checkParent();
    revision.commit(temporary, target);
    markIrreversible();
    if (before !== after) warn(`${input.name}: its owner was user ${before} and is you, as only root can keep that`);
  };
  try {
    const pieces = await started(changedBytes(input, edit));
    const { prefix } = revision;
    if (pieces)
      await withTemporaries((onTemporary) => replaceFile(input.name, pieces, { prefix, onTemporary, commit }));
  } catch (error) {
    // A file that was written while it was read can look broken.
    revision.check();
    throw error;
  } finally {
    revision.close();
  }
}

/** Changes a file in one step. `edit` is called again whenever someone else has changed the file meanwhile. */
export async function editInPlace(input: Input, edit: Edit): Promise<void> {
  for (let [attempts, rewrites] = [0, 0]; attempts < MOST_ATTEMPTS && rewrites < MOST_REWRITES; attempts++) {
    try {
      return await attempt(input, edit);
    } catch (error) {
      if (!(error instanceof Outdated)) throw error;
      if (error.rewritten) rewrites++;
    }
    await new Promise((resolve) => setTimeout(resolve, Math.random() * LONGEST_PAUSE));
  }
  fault(`${input.name} was not edited: another program keeps changing it`);
}
