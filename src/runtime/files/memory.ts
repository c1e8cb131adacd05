// A process that runs out of heap crashes, with no error to catch. So a text is weighed before it is parsed.
import type { Fail } from "./error.js";
import { stringEnd } from "./formats/json/scan.js";
import { MAX_DEPTH } from "./limits.js";

export const TOO_LARGE = "the document needs more memory than the process has; split it, or raise --max-old-space-size";

/** The bytes of heap that each mark of JSON or TOML stands for: as data, and in an outline with an edit's copies. */
const WEIGHTS = {
  data: { "{": 56, "[": 32, ",": 8 },
  outline: { "{": 450, "[": 450, ",": 450, "=": 1500 },
};

/** Whether this many bytes fit the heap. Its limit also counts 48 MiB that hold only new objects. */
export function fitsHeap(bytes: number): boolean {
  return bytes < process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit - 48 * 2 ** 20;
}

/** Refuses JSON or TOML whose data or outline would not fit the heap. A text too short for that is not scanned. */
export function checkMemory(text: string, use: keyof typeof WEIGHTS, fail: Fail): void {
  const weights: Record<string, number> = WEIGHTS[use];
  // No mark is much heavier than this one for each character that it takes.
  const most = text.length * WEIGHTS[use]["{"];
  if (most < 2 ** 25 || fitsHeap(most)) return;
  const byCode = Uint16Array.from({ length: 128 }, (_, code) => weights[String.fromCharCode(code)] ?? 0);
  let [bytes, depth] = [0, 0];
  for (let at = 0; at >= 0 && at < text.length; ) {
    const code = text.charCodeAt(at);
    bytes += byCode[code] ?? 0;
    // The parser stops at the limit on nesting, and its message says more.
    if ((code | 32) === 123 && ++depth > MAX_DEPTH) break;
    if ((code | 32) === 125) depth--;
    at = code === 34 ? stringEnd(text, at) : at + 1;
  }
  if (!fitsHeap(bytes)) fail(0, TOO_LARGE, "limit");
}
