import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";
import { folderWith } from "../files/support.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const { scripts: _, ...manifest } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** Packs the built package, and unpacks it inside the project, where its dependencies resolve without the network. */
function unpack(): string {
  mkdirSync(join(root, ".tmp"), { recursive: true });
  const cwd = mkdtempSync(join(root, ".tmp", "packed-"));
  afterAll(() => rmSync(cwd, { recursive: true }));
  // Without its scripts: npm would run `prepare`, and build anew under the other tests' feet.
  writeFileSync(join(cwd, "package.json"), JSON.stringify(manifest));
  cpSync(join(root, "dist"), join(cwd, "dist"), { recursive: true });
  const tarball = execFileSync("npm", ["pack", "--offline", "--silent"], { cwd, encoding: "utf8" }).trim();
  execFileSync("tar", ["-xzf", tarball], { cwd });
  return join(cwd, "package");
}

/** The folder of the unpacked package. */
export const packed: string = unpack();
export const bin: string = join(packed, manifest.bin.typath);

export interface Result {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** A folder with these files, and a shell in it that has `typath`. */
export function shellWith(files: Record<string, string | Uint8Array> = {}) {
  const at = folderWith(files);
  const { NO_COLOR: _, ...inherited } = process.env;
  const env = { ...inherited, TERM: "xterm", SHELL: "/bin/bash", TYPATH: bin };
  const run = (line: string): Result => {
    const script = `typath() { "$TYPATH" "$@"; }; export -f typath; set -o pipefail; ${line}`;
    const { status, stdout, stderr } = spawnSync("bash", ["-c", script], { cwd: at(), env, encoding: "utf8" });
    return { status, stdout, stderr };
  };
  return { run, at, read: (name: string): string => readFileSync(at(name), "utf8") };
}

/** Status 2, and one line on standard error that has this part. */
export function expectFault({ status, stderr }: Result, part: string): void {
  expect(stderr).toMatch(/^typath: [^\n]+\n$/);
  expect(stderr).toContain(part);
  expect(status).toBe(2);
}
