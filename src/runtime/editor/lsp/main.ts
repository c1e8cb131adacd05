import { version } from "../../../../package.json";
import { serve } from "./proxy.js";

const USAGE = `Usage: typath-lsp --stdio

The language server of the workspace's TypeScript 7, with hover, go to definition, find references and rename on the
keys of typath's paths. An editor starts it in place of "tsc --lsp --stdio".`;

/** The command `typath-lsp`. */
export function main(args: readonly string[]): void {
  // Some editors add their process id, and `--lsp` is left over from the command that this one replaces.
  const unknown = args.find((one) => !/^--(?:stdio|lsp|clientProcessId(?:=\d+)?)$|^\d+$/.test(one));
  if (unknown === "--help" || unknown === "-h") console.log(USAGE);
  else if (unknown === "--version") console.log(version);
  else if (unknown === undefined && args.includes("--stdio")) serve();
  else {
    console.error(unknown === undefined ? USAGE : `typath-lsp: unknown argument ${unknown}\n\n${USAGE}`);
    process.exitCode = 2;
  }
}
