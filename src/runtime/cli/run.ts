import type { Arguments, Flag } from "./arguments.js";
import type { Pieces } from "./output.js";
import type { Paint } from "./terminal.js";

/** One call of a command. */
export interface Run extends Arguments {
  /** Whether the output goes to a terminal. */
  onTerminal: boolean;
  /** Undefined where text goes out as it is. */
  paint: Paint | undefined;
  /** 1 for no match, a difference or an error-level finding. */
  status: 0 | 1;
}

/** One of the things that typath does. */
export interface Command {
  /** Its operands, as the help shows them. */
  usage: string;
  /** The fewest and the most operands. */
  takes: [number, number];
  /** Its flags, besides those that all have. */
  flags: Flag[];
  run(run: Run): Pieces;
}

/** `paint`, or the text as it is. */
export function show({ paint }: Run, ...piece: Parameters<Paint>): string {
  return paint ? paint(...piece) : piece[0];
}
