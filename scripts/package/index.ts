// Installs the package outside the checkout, as a user would, and uses it. Needs the registry. The git install takes
// the last commit. Usage: npm run test:package -- [tarball] [git] [runtimes]
import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Compiler, compilers, root, tsc } from "../compilers.js";

const RUNTIMES = ["node@22.23.3", "bun@1.5.0", "deno@2.9.6"];

const scratch = mkdtempSync(join(tmpdir(), "typath-"));
let [passed, failed] = [0, 0];

function report(name: string, { ok, output }: { ok: boolean; output: string }): void {
  console.log(ok ? `ok   ${name}` : `FAIL ${name}\n${output.slice(0, 4000)}`);
  if (ok) passed++;
  else failed++;
}

function run(cwd: string, file: string, ...args: string[]): { ok: boolean; output: string } {
  const env = { ...process.env, DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" };
  const { status, stdout, stderr, error } = spawnSync(file, args, { cwd, env, encoding: "utf8", timeout: 900_000 });
  return { ok: status === 0, output: `${stdout}${stderr}${error?.message ?? ""}` };
}

/** A new project with `packages` installed, and the user's modules in it as ES modules and as CommonJS. */
function project(name: string, ...packages: string[]): string {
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

function compile(folder: string, compiler: Compiler, resolution: "nodenext" | "bundler"): void {
  const modules = compiler === "5.4" ? ["main"] : ["main", "others"];
  const compilerOptions = {
    strict: true,
    skipLibCheck: false,
    declaration: true,
    target: "es2022",
    types: [],
    module: resolution === "bundler" ? "esnext" : resolution,
    moduleResolution: resolution,
    exactOptionalPropertyTypes: resolution === "bundler",
    noUncheckedIndexedAccess: resolution === "bundler",
    outDir: resolution,
  };
  const files = modules.flatMap((name) => (resolution === "bundler" ? `${name}.mts` : [`${name}.mts`, `${name}.cts`]));
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  report(`compiles on TypeScript ${compiler} under ${resolution}`, tsc(compiler, [], folder));
  // What a user publishes must compile too.
  const emitted = files.map((file) => `${resolution}/${file.replace(".", ".d.")}`);
  writeFileSync(
    join(folder, "tsconfig.json"),
    JSON.stringify({ compilerOptions: { ...compilerOptions, outDir: "unused" }, files: emitted }),
  );
  report("  and so do its declarations", tsc(compiler, ["--noEmit"], folder));
}

function use(folder: string, name: string, ...runtime: [string, ...string[]]): void {
  for (const file of ["main.mjs", "main.cjs", "others.mjs", "others.cjs"]) {
    report(`${name} runs ${file}`, run(folder, ...runtime, `nodenext/${file}`));
  }
  const bin = "node_modules/.bin/typath";
  const command: [string, ...string[]] = name === "this Node" ? [bin] : [...runtime, "node_modules/typath/dist/cli.js"];
  const { output } = run(folder, ...command, "server.port", "app.yaml");
  report(`${name} runs the command`, { ok: output === "80\n", output });
}

report("packs", run(root, "npm", "pack", "--pack-destination", scratch));
const tarball = join(scratch, readdirSync(scratch)[0] as string);
const checks: Record<string, () => void> = {
  tarball() {
    report("publint", run(root, "npx", "publint", "--strict", tarball));
    report("are the types wrong", run(root, "npx", "attw", tarball));
    const folder = project("tarball", tarball);
    for (const compiler of Object.keys(compilers) as Compiler[]) {
      for (const resolution of ["nodenext", "bundler"] as const) compile(folder, compiler, resolution);
    }
    use(folder, "this Node", process.execPath);
  },
  git() {
    const folder = project("git", `git+${pathToFileURL(root).href.replace(/\/$/, "")}`);
    for (const resolution of ["nodenext", "bundler"] as const) compile(folder, "7", resolution);
    use(folder, "this Node", process.execPath);
  },
  runtimes() {
    const folder = project("runtimes", tarball, ...RUNTIMES);
    compile(folder, "7", "nodenext");
    use(folder, "Node 22", "node_modules/.bin/node");
    use(folder, "Bun", "node_modules/.bin/bun");
    use(folder, "Deno", "node_modules/.bin/deno", "run", "--allow-read", "--allow-env");
  },
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks))
  (checks[name] as () => void)();

rmSync(scratch, { recursive: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
