import { version } from "../../../package.json";
import { formatOfName } from "../files/formats/detect.js";
import { fs } from "../files/modules.js";
import { descriptorOf } from "../files/output/links.js";
import { allowing } from "../files/output/system-error.js";
import { type Arguments, type Flag, option, readArguments } from "./arguments.js";
import { get } from "./commands/get.js";
import { describe, fault } from "./fault.js";
import { weighFiles } from "./heap.js";
import { HELP } from "./help.js";
import { toDescriptor } from "./output.js";
import { bracketQuotedKeys } from "./quoted-keys.js";
import type { Command, Run } from "./run.js";
import { clearProgress, isTerminal, painter, warn, write } from "./terminal.js";

const NAMES = ["get", "set", "append", "remove", "paths", "types", "convert", "diff", "merge", "check"] as const;

const COMMON_FLAGS: Flag[] = ["from", "output", "color"];

function usesColor(args: Arguments, onTerminal: boolean): boolean {
  const when = option(args, "color") ?? "auto";
  if (!["", "always", "never", "auto"].includes(when)) fault("--color takes always, never or auto");
  return when === "auto" ? onTerminal && !process.env.NO_COLOR && process.env.TERM !== "dumb" : when !== "never";
}

/** The open descriptor that the output goes to, or the name of its file. */
function destinationOf(args: Arguments): number | string {
  const output = option(args, "output") ?? "-";
  if (output === "-" || output === "/dev/stdout") return 1;
  if (/^\w+$/.test(output) && formatOfName(`.${output}`) && !args.flags.has("to")) {
    warn(`--output names a file, here "${output}"; for that format, pass --to ${output}`);
  }
  const descriptor = descriptorOf(output);
  if (typeof descriptor !== "number") return output;
  return allowing(["EBADF"], () => fs().fstatSync(descriptor))
    ? descriptor
    : fault(`Cannot write ${output}: it is not open`);
}

async function dispatch(args: Arguments): Promise<number> {
  const { operands, flags } = args;
  // With a pipe to read, `help` is a key like any other.
  const helps = flags.has("help") || (operands.join() === "help" && isTerminal(0));
  // Elsewhere -v means verbose, and an edit must not exit with 0 undone.
  if (!helps && flags.has("version") && operands.length > 1) fault("-v is --version, which goes with no query or file");
  if (helps || flags.has("version")) {
    write(1, helps ? HELP : `${version}\n`);
    return 0;
  }
  const given = NAMES.find((name) => name === operands[0]);
  if (given) operands.shift();
  const name = given ?? "get";
  const command: Command = name === "get" ? get : (await import("./commands/others.js"))[name];
  const [fewest, most] = command.takes;
  if (operands.length < fewest || operands.length > most) {
    fault(`Usage: typath ${name} ${command.usage}; see typath --help`);
  }
  for (const flag of flags.keys()) {
    if (!COMMON_FLAGS.includes(flag) && !command.flags.includes(flag)) fault(`--${flag} does not go with ${name}`);
  }
  if (command.usage.startsWith("<query>")) operands[0] = bracketQuotedKeys(operands[0] as string);
  const isQuery = name === "get" && !flags.has("to") && !flags.has("output");
  await weighFiles([...operands, ...(flags.get("against") ?? [])], { isQuery, inPlace: flags.has("in-place") });
  const output = destinationOf(args);
  const onTerminal = typeof output === "number" && isTerminal(output);
  const run: Run = { ...args, onTerminal, paint: painter(onTerminal, usesColor(args, onTerminal)), status: 0 };
  const pieces = command.run(run);
  if (typeof output === "number") await toDescriptor(output, pieces, onTerminal);
  else await (await import("./commands/others.js")).toOutputFile(output, pieces, run);
  clearProgress();
  return run.status;
}

/** Runs the command line, and returns the exit status. */
export async function main(args: string[]): Promise<number> {
  try {
    return await dispatch(readArguments(args));
  } catch (error) {
    warn(describe(error));
    return 2;
  }
}
