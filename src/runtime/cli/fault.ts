import { PathError } from "../path/error.js";
import { jqHint } from "./jq.js";

/** Ends the command with status 2 and one line that says why. */
export function fault(message: string): never {
  throw new PathError("refused", message);
}

/** Whether a parse failed for its text, and not for a limit or a parser that could not be loaded. */
export function isBadText(error: unknown): boolean {
  return error instanceof PathError && error.code !== "limit";
}

/** What the library's messages advise a program to do, and what that is in a shell. */
const ADVICE: [library: RegExp, shell: string][] = [
  [/HTML: name its format$/, "HTML, and the command reads only JSON, JSON Lines, YAML and TOML"],
  [/name its format$/, "name its format with --from json, jsonl, yaml or toml"],
  [/NaN or Infinity; .*$/, "NaN or Infinity; use --to yaml"],
  [/Operation \d+ of the patch failed\. /, ""],
];

/** Any error as one line for the shell. */
export function describe(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const line = ADVICE.reduce((text, [library, shell]) => text.replace(library, shell), message);
  const hint = error instanceof PathError && error.code === "syntax" && jqHint(error.path);
  return hint && message.startsWith("Malformed query") ? `${line}. ${hint}` : line;
}
