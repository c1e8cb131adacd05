// Installs the package outside the checkout, as a user would, and uses it. Needs the registry. The git install takes
// the last commit. Usage: npm run test:package -- [tarball] [declarations] [git] [runtimes]
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Compiler, compilers, root, tsc } from "../compilers.js";
import { checkDeclarations } from "./declarations.js";
import { finish, project, report, run, scratch } from "./project.js";

// The Node is the oldest of its line that `engines` allows.
const RUNTIMES = ["node@22.12.0", "bun@1.5.0", "deno@2.9.6"];
const DENO_PERMISSIONS = ["--allow-read", "--allow-env", "--allow-write", "--allow-sys=uid"];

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
  const file = join(folder, "app.toml");
  writeFileSync(file, "port = 80 # why\n");
  const edit = run(folder, ...command, "set", "port", "443", "-i", "app.toml");
  const edited = edit.output + readFileSync(file, "utf8");
  report("  and edits in place", { ok: edit.ok && edited === "port = 443 # why\n", output: edited });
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
  declarations: () => checkDeclarations(project("declarations", tarball)),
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
    use(folder, "Deno", "node_modules/.bin/deno", "run", ...DENO_PERMISSIONS);
  },
};
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(checks))
  (checks[name] as () => void)();

finish();
