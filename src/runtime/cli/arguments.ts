import { formatOfName } from "../files/formats/detect.js";
import type { FormatName } from "../files/formats/format.js";
import { nearest } from "../path/nearest.js";
import { fault } from "./fault.js";

const FLAGS = {
  from: { type: "string" },
  to: { type: "string" },
  raw: { type: "boolean", short: "r" },
  compact: { type: "boolean", short: "c" },
  slurp: { type: "boolean", short: "s" },
  expand: { type: "boolean", short: "x" },
  keys: { type: "boolean", short: "k" },
  template: { type: "string", short: "t" },
  arg: { type: "string" },
  argjson: { type: "string" },
  string: { type: "boolean" },
  create: { type: "boolean" },
  "in-place": { type: "boolean", short: "i" },
  output: { type: "string", short: "o" },
  against: { type: "string" },
  name: { type: "string" },
  as: { type: "string" },
  variants: { type: "boolean" },
  color: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export type Flag = keyof typeof FLAGS;

/** The command line, taken apart. */
export interface Arguments {
  operands: string[];
  /** The values of each flag that was given, in order. A switch has `""`. */
  flags: Map<Flag, string[]>;
}

function checkFlag(name: string, written: string, value: string | undefined): Flag {
  if (!Object.hasOwn(FLAGS, name)) {
    const guess = name.length > 1 && nearest(name, Object.keys(FLAGS));
    fault(`Unknown option ${written}; ${guess ? `did you mean --${guess}?` : "see typath --help"}`);
  }
  const { type } = FLAGS[name as Flag];
  if (type === "string" && value === undefined) fault(`${written} needs a value`);
  if (type === "boolean" && value !== undefined && name !== "color") fault(`${written} takes no value`);
  return name as Flag;
}

type Token = NonNullable<ReturnType<typeof import("node:util").parseArgs>["tokens"]>[number];

/** No argument holds a zero byte, so one in front hides a leading dash from the parser. */
const HIDDEN = "\0";

function tokenize(args: string[]): Token[] {
  return process.getBuiltinModule("node:util").parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens;
}

function endsRun(arg: string): boolean {
  return tokenize([arg]).some((token) => token.kind === "option" && ["help", "version"].includes(token.name));
}

/** Which argument is the text for `--string`, where that would be taken for a flag: `set flag --string "$V"`. */
function textIndex(args: string[]): number | undefined {
  if (!args.includes("--string")) return undefined;
  const tokens = tokenize(args);
  const [command, query, value] = tokens.filter((token) => token.kind === "positional");
  if (!query || (command?.value !== "set" && command?.value !== "append")) return undefined;
  // The flags that stand in the value's place.
  const between = tokens.filter(({ index }) => index > query.index && index < (value?.index ?? args.length));
  const flag = between.find(({ index }) => args[index] === "--string" || endsRun(args[index] as string));
  // Other flags may come before the value, but for those that would end the run with status 0 and no edit.
  if (!flag || args[flag.index] !== "--string") return flag?.index;
  // `--string -- text` ends the flags as usual.
  const endsFlags = args[flag.index + 1] === "--" && flag.index + 2 < args.length;
  return endsFlags ? undefined : flag.index + 1;
}

/** Reads the command line. Node's strict mode would refuse `set n -1`, and its messages run over several lines. */
export function readArguments(args: string[]): Arguments {
  const withNumbers = args.map((arg) => (/^-\d/.test(arg) ? HIDDEN + arg : arg));
  const text = textIndex(withNumbers);
  const tokens = tokenize(withNumbers.map((arg, index) => (index === text ? HIDDEN + args[index] : arg)));
  const result: Arguments = { operands: [], flags: new Map() };
  for (const token of tokens) {
    if (token.kind === "positional") result.operands.push(token.value.replace(HIDDEN, ""));
    if (token.kind !== "option") continue;
    // `--output --raw` lacks a file, and does not name one.
    const value = token.inlineValue === false && /^--?[a-z][a-z-]*$/.test(token.value) ? undefined : token.value;
    const flag = checkFlag(token.name, token.rawName, value);
    result.flags.set(flag, [...(result.flags.get(flag) ?? []), value?.replace(HIDDEN, "") ?? ""]);
  }
  return result;
}

/** The last value of a flag. */
export function option({ flags }: Arguments, flag: Flag): string | undefined {
  return flags.get(flag)?.at(-1);
}

/** The format that `--from` or `--to` names. */
export function formatOption(args: Arguments, flag: "from" | "to"): FormatName | undefined {
  const name = option(args, flag);
  if (name === undefined) return undefined;
  return formatOfName(`.${name}`) ?? fault(`Unknown format "${name}": --${flag} takes json, jsonl, yaml or toml`);
}

/** The format to write: that of `--to`, else that of the extension of `--output`. */
export function outputFormat(args: Arguments): FormatName | undefined {
  return formatOption(args, "to") ?? formatOfName(option(args, "output"));
}
