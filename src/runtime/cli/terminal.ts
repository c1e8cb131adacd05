import { fs } from "../files/modules.js";
import { writeAll } from "../files/output/descriptor.js";
import { handover } from "./handover.js";

export type Color = "blue" | "green" | "yellow" | "red" | "cyan" | "gray";

/** Makes a piece of text fit to show, in a colour if there are colours. */
export type Paint = (text: string, color?: Color) => string;

// Control characters other than tabs and line ends, and the marks that make a line read in another order.
const CONTROLS = /[^\P{Cc}\t\n\r]|\r(?!\n)|[\u202a-\u202e\u2066-\u2069]/gu;

/** Text that cannot move a terminal's cursor, or send it commands. */
function escapeControls(text: string): string {
  return text.replace(CONTROLS, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** The descriptor that is the user's: a child process has their standard error under another number. */
function usersOwn(descriptor: number): number {
  return descriptor === 2 && handover ? handover.errorDescriptor : descriptor;
}

/** Whether a descriptor is a terminal. Files and pipes are told without loading `node:tty`. */
export function isTerminal(descriptor: number): boolean {
  const own = usersOwn(descriptor);
  return fs().fstatSync(own).isCharacterDevice() && process.getBuiltinModule("node:tty").isatty(own);
}

/** The `Paint` for an output, or undefined where text goes out as it is. */
export function painter(escapes: boolean, colors: boolean): Paint | undefined {
  if (!escapes && !colors) return undefined;
  const { styleText } = process.getBuiltinModule("node:util");
  return (text, color) => {
    const safe = escapes ? escapeControls(text) : text;
    return colors && color ? styleText(color, safe, { validateStream: false }) : safe;
  };
}

/** Writes to standard output, standard error or another open descriptor. */
export function write(descriptor: number, content: string | Uint8Array): void {
  const own = usersOwn(descriptor);
  // Only Node's stream gets other characters than ASCII right on a Windows console.
  if (process.platform === "win32" && own <= 2 && isTerminal(own)) {
    (own === 1 ? process.stdout : process.stderr).write(content);
  } else writeAll(own, content);
}

const MEGABYTE = 1e6;
const PROGRESS_DELAY_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;
/** A longer name would wrap the line, which could then not be erased. */
const PROGRESS_NAME_LENGTH = 50;

let progress = { shown: false, next: Date.now() + PROGRESS_DELAY_MS };

/** Shows how much of an input is read, on a terminal's standard error, once a run has taken a second. */
export function showProgress(name: string, done: number, size: number): void {
  if (Date.now() < progress.next || done < MEGABYTE) return;
  progress = { shown: isTerminal(2), next: Date.now() + PROGRESS_INTERVAL_MS };
  const total = size > 0 ? ` of ${Math.round(size / MEGABYTE)}` : "";
  const label = escapeControls(name.slice(-PROGRESS_NAME_LENGTH));
  if (progress.shown) write(2, `\r\x1b[K${label}: ${Math.round(done / MEGABYTE)}${total} MB`);
}

/** Takes the progress line off the screen. */
export function clearProgress(): void {
  if (progress.shown) write(2, "\r\x1b[K");
  progress.shown = false;
}

/** What `warn` has printed. */
export const said: Set<string> = handover?.said ?? new Set();

/** Prints one line on standard error, and only once: a run may start over. */
export function warn(message: string): void {
  if (said.has(message)) return;
  said.add(message);
  clearProgress();
  write(2, `typath: ${escapeControls(message).replace(/\r?\n/g, "\\n")}\n`);
}
