// A process that runs out of heap crashes with no error to catch, and no estimate is right for every input. So once a
// run has read enough that it might, it starts over in a child process, whose crash this one reports and clears up
// after. A small file, and a pipe whose output keeps pace, never get that far.
import { formatOfName } from "../files/formats/detect.js";
import type { FormatName } from "../files/formats/format.js";
import { fitsHeap } from "../files/memory.js";
import { fs } from "../files/modules.js";
import { type Consumed, handover, isNode } from "./handover.js";
import type { Input } from "./input.js";

/** Bytes of heap for each byte of input, well above the most that has been seen: to query JSON, and for anything. */
const WEIGHTS = { jsonQuery: 256, other: 4096 };

/** Any heap holds this much, and asking for its size takes time. */
const SURELY_FITS = 64 * 2 ** 20;

/** What a run does with its input. */
interface Job {
  /** It only prints matches, as JSON or text. */
  isQuery: boolean;
  /** It prints nothing, so it can start over until its file is replaced. */
  inPlace: boolean;
}

let movable = isNode && !handover;
let job: Job = { isQuery: false, inPlace: false };
/** Of what has been read since the last output. */
let weight = 0;
/** Of all that `consumed` holds. */
let consumedWeight = 0;
const consumed = new Map<string, Consumed>();

function weightOf(bytes: number, format: FormatName | undefined): number {
  return bytes * (job.isQuery && (format === "json" || format === "jsonl") ? WEIGHTS.jsonQuery : WEIGHTS.other);
}

function fits(bytes: number): boolean {
  return bytes <= SURELY_FITS || fitsHeap(bytes);
}

/** Ends this process as the child ends. It returns only if no child can be started. */
async function move(name: string): Promise<void> {
  await (await import("./commands/others.js")).runInChild(name, consumed);
  markIrreversible();
}

/** Says that output has gone where it cannot be taken back, so that the run cannot start over. */
export function markIrreversible(): void {
  movable = false;
  consumed.clear();
}

/** Says that what has been read so far is in a temporary file, and out of the heap. */
export function markStreamed(): void {
  weight = 0;
  // To keep a whole pipe for the sake of a move would undo the streaming.
  if (!fits(consumedWeight)) markIrreversible();
}

function sizeOf(file: string): number {
  return fs().existsSync(file) ? fs().statSync(file).size : 0;
}

/** Weighs several files before any is read: once the first is printed or changed, it is too late for the second. */
export async function weighFiles(operands: string[], given: Job): Promise<void> {
  job = given;
  const files = operands.map((name) => ({ name, size: sizeOf(name) })).filter(({ size }) => size > 0);
  const total = files.reduce((sum, { name, size }) => sum + weightOf(size, formatOfName(name)), 0);
  if (movable && files.length > 1 && !fits(total)) await move("The input");
}

/** Weighs a file before it is read: a long record may come when the short ones have been printed. */
export async function weighSize(size: number, { name, format }: Input): Promise<void> {
  if (movable && !job.inPlace && !fits(weightOf(size, format))) await move(name);
}

/** The record of an input that cannot be read twice, for `weighChunk` to fill. */
export function recordOf(name: string, descriptor: number): Consumed {
  const record: Consumed = { chunks: [], descriptor };
  if (movable) consumed.set(name, record);
  return record;
}

/** Weighs a chunk before it is parsed. */
export async function weighChunk(
  chunk: Uint8Array,
  { name, format }: Input,
  record: Consumed | undefined,
): Promise<void> {
  if (!movable) return;
  const added = weightOf(chunk.length, format);
  weight += added;
  if (record) {
    record.chunks.push(Buffer.from(chunk));
    consumedWeight += added;
  }
  if (!fits(weight)) await move(name);
}
