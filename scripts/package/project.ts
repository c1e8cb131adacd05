// A user's project outside the checkout, and the tally of the checks that run in it.
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const scratch: string = mkdtempSync(join(tmpdir(), "typath-"));
let [passed, failed] = [0, 0];

export function report(name: string, { ok, output }: { ok: boolean; output: string }): void {
  console.log(ok ? `ok   ${name}` : `FAIL ${name}\n${output.slice(0, 4000)}`);
  if (ok) passed++;
  else failed++;
}

export function run(cwd: string, file: string, ...args: string[]): { ok: boolean; output: string } {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(file, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  return { ok: status === 0, output: `${stdout}${stderr}${error?.message ?? ""}` };
}

/** A new project with `packages` installed, and the user's modules in it as ES modules and as CommonJS. */
export function project(name: string, ...packages: string[]): string {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  writeFileSync(join(folder, "app.yaml"), "server:\n  port: 80\n");
  for (const file of ["main.mts", "main.cts", "others.mts", "others.cts"]) {
    copyFileSync(new URL(file.replace(/.ts$/, "ts"), import.meta.url), join(folder, file));
  }
  report(`${name}: installs`, run(folder, "npm", "install", "--no-audit", "--no-fund", ...packages));
  return folder;
}

/** Clears up, prints the tally and sets the exit status. */
export function finish(): void {
  rmSync(scratch, { recursive: true });
  console.log(`${passed} passed, ${failed} failed`);
  process.exitCode = failed > 0 ? 1 : 0;
}
