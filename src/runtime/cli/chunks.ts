import { sizeLimit } from "../files/formats/parse.js";
import { checkFile } from "../files/input/source.js";
import { fs } from "../files/modules.js";
import { hasCode, isSystemError, reasonOf } from "../files/output/system-error.js";
import { fault } from "./fault.js";
import { checkParent, handover } from "./handover.js";
import { recordOf, weighChunk, weighSize } from "./heap.js";
import type { Input } from "./input.js";
import { isTerminal, showProgress, warn } from "./terminal.js";

const STANDARD_INPUT = 0;
const CHUNK_BYTES = 2 ** 16;
/** Milliseconds between tries at a pipe that another process has left non-blocking. */
const RETRY_DELAY = 5;

/** Turns a system error into a fault that names the input, and throws any other as it is. */
export function cannotRead(name: string, error: unknown): never {
  if (isSystemError(error)) fault(`Cannot read ${name}: ${reasonOf(error)}`);
  throw error;
}

/** Waits for a pipe or a terminal without blocking, so that a signal is still heard. */
function readLater(descriptor: number, buffer: Buffer): Promise<number> {
  return new Promise((resolve, reject) => {
    fs().read(descriptor, buffer, 0, buffer.length, null, (error, count) => {
      if (!error || hasCode(error, "EOF")) resolve(error ? 0 : count);
      else if (hasCode(error, "EAGAIN")) setTimeout(() => resolve(readLater(descriptor, buffer)), RETRY_DELAY);
      else reject(error);
    });
  });
}

async function* readFrom(descriptor: number, input: Input): AsyncGenerator<Uint8Array> {
  const { name, format } = input;
  const stats = fs().fstatSync(descriptor);
  checkFile(name, stats, format === "yaml" || format === "toml" ? sizeLimit(format) : Number.POSITIVE_INFINITY);
  if (isTerminal(descriptor)) warn("Reading from the keyboard: end with Ctrl-D, or name a file");
  if (stats.isFile()) await weighSize(stats.size, input);
  const record = stats.isFile() && descriptor !== STANDARD_INPUT ? undefined : recordOf(name, descriptor);
  const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
  for (let done = 0; ; ) {
    const count = stats.isFile() ? fs().readSync(descriptor, buffer) : await readLater(descriptor, buffer);
    if (count === 0) break;
    done += count;
    checkParent();
    await weighChunk(buffer.subarray(0, count), input, record);
    showProgress(name, done, stats.isFile() ? stats.size : 0);
    yield buffer.subarray(0, count);
  }
  if (record) record.descriptor = undefined;
}

/** An input's bytes as they arrive. Each chunk holds only until the next is asked for. */
export async function* chunksOf(input: Input): AsyncGenerator<Uint8Array> {
  const { path, name } = input;
  const consumed = handover?.consumed.get(name);
  handover?.consumed.delete(name);
  let descriptor = consumed?.descriptor;
  try {
    if (consumed) yield* consumed.chunks;
    else descriptor = path === undefined ? STANDARD_INPUT : fs().openSync(path, "r");
    if (descriptor !== undefined) yield* readFrom(descriptor, input);
  } catch (error) {
    cannotRead(name, error);
  } finally {
    if (descriptor !== undefined && descriptor !== STANDARD_INPUT) fs().closeSync(descriptor);
  }
}
