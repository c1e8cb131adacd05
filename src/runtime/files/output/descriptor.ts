import { fs } from "../modules.js";
import { hasCode } from "./system-error.js";

/** Holds the thread for a millisecond. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT)), 0, 0, 1);
}

/** Writes to an open descriptor, and returns once the reader has taken all: that keeps memory flat. */
export function writeAll(descriptor: number, content: string | Uint8Array): void {
  const bytes = typeof content === "string" ? Buffer.from(content) : content;
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs().writeSync(descriptor, bytes, done);
    } catch (error) {
      // Another process can leave a pipe non-blocking.
      if (!hasCode(error, "EAGAIN")) throw error;
      pause();
    }
  }
}
