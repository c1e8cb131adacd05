// A process that runs out of heap crashes, with no error to catch. So a text is weighed before it is parsed. That is
// an estimate: only the command, which can move to a child process, is sure to report the limit.
import type { Fail } from "./error.js";
import type { FormatName } from "./formats/format.js";
import { stringEnd } from "./formats/json/scan.js";
import { MAX_DEPTH } from "./limits.js";

export const TOO_LARGE = "the document needs more memory than the process has; split it, or raise --max-old-space-size";

/** What a text is parsed into: its data, or an outline with an edit's copies. */
type Use = "data" | "outline";

/** The bytes of heap that each mark stands for, as measured on Node 20. */
const WEIGHTS: Record<"json" | "toml", Record<Use, Record<string, number>>> = {
  json: { data: { "{": 56, "[": 32, ",": 8 }, outline: { "{": 450, "[": 450, ",": 450 } },
  toml: { data: { "{": 250, "[": 32, ",": 8, "=": 100 }, outline: { "{": 450, "[": 450, ",": 800, "=": 1500 } },
};

/** The bytes of a TOML table that only a header or a dotted key stands for. */
const TABLE_WEIGHTS: Record<Use, number> = { data: 250, outline: 900 };

/** Any heap holds this much, and asking for its size takes time. */
const SURELY_FITS = 32 * 2 ** 20;
/** The part of the heap's limit that holds only new objects. */
const YOUNG_GENERATION = 48 * 2 ** 20;

const ASCII = 128;
const QUOTE = '"'.charCodeAt(0);

/** Whether this many bytes fit the heap. */
export function fitsHeap(bytes: number): boolean {
  return bytes < process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit - YOUNG_GENERATION;
}

/** A number for each ASCII character, by its code. */
function byCode(numbers: Record<string, number>): Int16Array {
  return Int16Array.from({ length: ASCII }, (_, code) => numbers[String.fromCharCode(code)] ?? 0);
}

/** The weight of the marks outside strings. */
function weighMarks(text: string, weights: Record<string, number>): number {
  const [weightOf, nestingOf] = [byCode(weights), byCode({ "{": 1, "[": 1, "}": -1, "]": -1 })];
  let [bytes, depth] = [0, 0];
  // The parser stops at the limit on nesting, and its message says more.
  for (let at = 0; at >= 0 && at < text.length && depth <= MAX_DEPTH; ) {
    const code = text.charCodeAt(at);
    bytes += weightOf[code] ?? 0;
    depth += nestingOf[code] ?? 0;
    at = code === QUOTE ? stringEnd(text, at) : at + 1;
  }
  return bytes;
}

/** About how many tables TOML's headers and dotted keys make. Those that a key shares with the one before are not new. */
function countTables(text: string): number {
  let count = 0;
  let previous: string[] = [];
  for (const [, header, dotted] of text.matchAll(/^[ \t]*(?:\[+([\w"'][^\n\],]*)\]|([\w"'][^\n=]*)=)/gm)) {
    const keys = (header ?? dotted ?? "").split(".", MAX_DEPTH);
    const tables = header === undefined ? keys.slice(0, -1) : keys;
    const firstNew = tables.findIndex((key, depth) => key !== previous[depth]);
    if (firstNew >= 0) count += tables.length - firstNew;
    // Each `[[header]]` adds a table, however often it is repeated.
    else if (header !== undefined) count++;
    if (tables.length > 0) previous = tables;
  }
  return count;
}

/** Refuses JSON or TOML whose data or outline would not fit the heap. A text too short for that is not scanned. */
export function checkMemory(text: string, format: FormatName, use: Use, fail: Fail): void {
  const weights = WEIGHTS[format === "toml" ? "toml" : "json"][use];
  // No mark is much heavier than this one for each character that it takes.
  const most = text.length * (weights["{"] as number);
  if (most < SURELY_FITS || fitsHeap(most)) return;
  const tables = format === "toml" ? countTables(text) * TABLE_WEIGHTS[use] : 0;
  if (!fitsHeap(text.length + weighMarks(text, weights) + tables)) fail(0, TOO_LARGE, "limit");
}
