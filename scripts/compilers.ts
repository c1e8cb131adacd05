import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

/** The project's folder. */
export const root: string = fileURLToPath(new URL("..", import.meta.url));

/** Each supported compiler and the package that holds it. They share one bin name, so they are called by path. */
export const compilers = {
  "5.4": "typescript-5.4",
  "5.9": "typescript-5.9",
  "6": "typescript",
  "7": "typescript-7",
} as const;

export type Compiler = keyof typeof compilers;

/** The script that starts a compiler. */
export function tscPath(compiler: Compiler): string {
  return `${root}node_modules/${compilers[compiler]}/bin/tsc`;
}

/** Runs a compiler with its time and memory capped, since a runaway type can eat the machine. */
export function tsc(compiler: Compiler, args: string[], cwd: string = root): { ok: boolean; output: string } {
  const command = [process.execPath, "--max-old-space-size=3072", tscPath(compiler), "--pretty", "false", ...args];
  // TypeScript 7 is a native program that ignores Node's heap limit; the data segment's limit holds for it too.
  const [file, ...rest] =
    process.platform === "linux" ? ["sh", "-c", 'ulimit -d 6000000 && exec "$@"', "sh", ...command] : command;
  const run = spawnSync(file as string, rest, { cwd, encoding: "utf8", timeout: 280_000, maxBuffer: 1 << 28 });
  return { ok: run.status === 0, output: `${run.stdout}${run.stderr}${run.error?.message ?? ""}` };
}
