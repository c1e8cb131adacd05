// What a run that was moved to a child process gets from its parent. heap.ts says why.
import { fs } from "../files/modules.js";
import { fault } from "./fault.js";

/** What has been read of an input that cannot be read twice. */
export interface Consumed {
  chunks: Uint8Array[];
  /** Where the rest comes from. Undefined once it has ended. */
  descriptor: number | undefined;
}

/** The state of a run at the time of its move. */
export interface Handover {
  parent: number;
  /** The user's standard error. The child's own goes to the parent, so that the user sees no crash report. */
  errorDescriptor: number;
  /** By the input's name. */
  consumed: Map<string, Consumed>;
  /** The lines that have been printed on standard error. */
  said: Set<string>;
}

/** The environment variable with the descriptor from which a child reads its `Handover`. */
export const HANDOVER_VARIABLE = "TYPATH_HANDOVER";

/** Starts a line by which a child tells its parent of a temporary file. */
export const TEMPORARY_NOTICE = "typath temporary ";

/** Only Node is known to pass descriptors on, and to crash in the way that the parent expects. */
export const isNode: boolean = !("Deno" in globalThis || "Bun" in globalThis);

const descriptor = isNode ? process.env[HANDOVER_VARIABLE] : undefined;

/** Undefined in the process that the user started. */
export const handover: Handover | undefined = descriptor
  ? process.getBuiltinModule("node:v8").deserialize(fs().readFileSync(Number(descriptor)))
  : undefined;

/** Stops a child whose parent was killed: to the user that was the command, and it must change nothing afterwards. */
export function checkParent(): void {
  if (handover && process.ppid !== handover.parent) fault("The command was killed");
}
