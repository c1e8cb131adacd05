// The parent's side of a run that has been moved to a child process. heap.ts says why.
import type { ChildProcess, StdioOptions } from "node:child_process";
import type { Writable } from "node:stream";
import { TOO_LARGE } from "../files/memory.js";
import { fs } from "../files/modules.js";
import { descriptorOf } from "../files/output/links.js";
import { allowing } from "../files/output/system-error.js";
import { type Consumed, HANDOVER_VARIABLE, type Handover, TEMPORARY_NOTICE } from "./handover.js";
import { discardTemporaries, SIGNALS } from "./temporaries.js";
import { clearProgress, said, warn, write } from "./terminal.js";

const STANDARD_ERROR = 2;
const OUT_OF_HEAP = /out of memory|Allocation failed|Fatal JavaScript invalid size/i;

/** How the child ended, and what it wrote to its own standard error. */
interface Ending {
  status: number | null;
  signal: NodeJS.Signals | null;
  report: string;
}

/** The descriptors past the standard ones that the child needs: those named as /dev/fd/63 is, and pipes half read. */
function descriptorsFor(args: string[], consumed: Map<string, Consumed>): number[] {
  const named = args.map((arg) => descriptorOf(arg.replace(/^--\w+=|^-\w*o(?=\/)/, "")));
  return [...named, ...Array.from(consumed.values(), ({ descriptor }) => descriptor)].filter(
    (descriptor): descriptor is number =>
      typeof descriptor === "number" &&
      descriptor > STANDARD_ERROR &&
      allowing(["EBADF"], () => fs().fstatSync(descriptor)) !== undefined,
  );
}

/** Starts the same command line anew. Undefined if the system or Node's permissions do not allow that. */
function start(consumed: Map<string, Consumed>): ChildProcess | undefined {
  if (process.permission?.has("child") === false) return undefined;
  const passed = descriptorsFor(process.argv.slice(2), consumed);
  const errorDescriptor = Math.max(STANDARD_ERROR, ...passed) + 1;
  const handoverDescriptor = errorDescriptor + 1;
  const stdio: StdioOptions = ["inherit", "inherit", "pipe"];
  while (stdio.length < errorDescriptor) stdio.push(passed.includes(stdio.length) ? stdio.length : "ignore");
  stdio.push(STANDARD_ERROR, "pipe");
  const env = { ...process.env, [HANDOVER_VARIABLE]: String(handoverDescriptor) };
  const { spawn } = process.getBuiltinModule("node:child_process");
  const child = spawn(process.execPath, [...process.execArgv, ...process.argv.slice(1)], { stdio, env });
  // A failed start shows in the missing pid, and a child that dies before it reads shows in how it ends.
  const ignore = (): void => {};
  child.on("error", ignore);
  if (child.pid === undefined) return undefined;
  const handover: Handover = { parent: process.pid, errorDescriptor, consumed, said };
  const channel = child.stdio[handoverDescriptor] as Writable;
  channel.on("error", ignore).end(process.getBuiltinModule("node:v8").serialize(handover));
  return child;
}

/** Waits for the child. A signal to this process ends the child at once, however busy it is, and counts as its own. */
function endingOf(child: ChildProcess): Promise<Ending> {
  let received: NodeJS.Signals | undefined;
  const interrupt = (signal: NodeJS.Signals): void => {
    received = signal;
    child.kill("SIGKILL");
  };
  for (const signal of SIGNALS) process.on(signal, interrupt);
  let report = "";
  child.stderr?.setEncoding("utf8").on("data", (text: string) => {
    report += text;
  });
  return new Promise((resolve) => {
    child.on("close", (status, signal) => {
      for (const signal of SIGNALS) process.off(signal, interrupt);
      resolve({ status, signal: received ?? signal, report });
    });
  });
}

/** Removes the temporary files that a report names, and returns the rest of it. */
function clearUp(report: string): string {
  return report.replace(new RegExp(`\n${TEMPORARY_NOTICE}([^\n]*)\n`, "g"), (_notice, file: string) => {
    fs().rmSync(JSON.parse(file), { force: true });
    return "";
  });
}

/** Runs the command in a child process, and ends as that does. It returns only if no child can be started. */
export async function runInChild(name: string, consumed: Map<string, Consumed>): Promise<void> {
  clearProgress();
  const child = start(consumed);
  if (!child) return;
  discardTemporaries();
  const { status, signal, report } = await endingOf(child);
  const rest = clearUp(report);
  if (SIGNALS.some((asked) => asked === signal)) process.kill(process.pid, signal as NodeJS.Signals);
  else if (status !== 0 && OUT_OF_HEAP.test(rest)) warn(`${name} is past the limit: ${TOO_LARGE}`);
  else if (signal) warn(`The command was ended by ${signal}, perhaps as the system ran out of memory`);
  else {
    write(STANDARD_ERROR, rest);
    process.exit(status);
  }
  process.exit(2);
}
