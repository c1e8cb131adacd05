import { fs } from "../files/modules.js";
import { handover, TEMPORARY_NOTICE } from "./handover.js";

/** The signals that ask a process to end. */
export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const temporaries = new Set<string>();

/** Removes the temporary files of the write under way, and leaves signals to end the process at once. */
export function discardTemporaries(): void {
  for (const file of temporaries) fs().rmSync(file, { force: true });
  temporaries.clear();
  for (const signal of SIGNALS) process.off(signal, interrupt);
}

function interrupt(signal: NodeJS.Signals): void {
  discardTemporaries();
  process.kill(process.pid, signal);
}

function add(temporary: string): void {
  // A handler runs only between tasks, so there is none during the parse that comes before.
  if (temporaries.size === 0) for (const signal of SIGNALS) process.on(signal, interrupt);
  temporaries.add(temporary);
  if (handover) fs().writeSync(2, `\n${TEMPORARY_NOTICE}${JSON.stringify(temporary)}\n`);
}

/** Runs a write that names its temporary file, so that an interrupt or a crash leaves none behind. */
export async function withTemporaries(write: (onTemporary: (file: string) => void) => Promise<void>): Promise<void> {
  try {
    await write(add);
  } finally {
    discardTemporaries();
  }
}
