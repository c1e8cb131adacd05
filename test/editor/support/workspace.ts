// A user's project outside the checkout, with the packed package and one compiler installed.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type Compiler, compilers, root } from "../../../scripts/compilers.js";

export type Files = Record<string, string>;

export const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  allowJs: true,
  checkJs: true,
  jsx: "preserve",
  target: "es2022",
  lib: ["es2023"],
  module: "preserve",
  types: [],
  plugins: [{ name: "typath/plugin" }],
};

let scratch: string | undefined;

/** The folder that holds the tarball and every workspace. */
function packed(): string {
  if (scratch) return scratch;
  scratch = realpathSync(mkdtempSync(join(tmpdir(), "typath-editor-")));
  // Packed from a copy without scripts: `prepare` would rebuild dist under the other tests.
  const source = join(scratch, "source");
  for (const name of ["dist", "plugin"]) cpSync(root + name, join(source, name), { recursive: true });
  const manifest = { ...JSON.parse(readFileSync(`${root}package.json`, "utf8")), scripts: {}, version: "0.0.0" };
  writeFileSync(join(source, "package.json"), JSON.stringify(manifest));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", scratch], { cwd: source });
  return scratch;
}

function link(target: string, path: string): void {
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(target, path);
}

export function writeFiles(folder: string, files: Files): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Makes a workspace. With `linked`, typath is a link to a folder of another name, as after `npm link`. */
export function workspace(compiler: Compiler, files: Files, { linked = false } = {}): string {
  const folder = mkdtempSync(join(packed(), "my app-"));
  const modules = join(folder, "node_modules");
  const home = linked ? mkdtempSync(join(packed(), "clone-")) : join(modules, "typath");
  mkdirSync(home, { recursive: true });
  execFileSync("tar", ["-xzf", join(packed(), "typath-0.0.0.tgz"), "-C", home, "--strip-components=1"]);
  if (linked) link(home, join(modules, "typath"));
  const { dependencies, bin } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) link(`${root}node_modules/${name}`, join(home, "node_modules", name));
  for (const name of ["zod", "@types/react", "react-hook-form"])
    link(`${root}node_modules/${name}`, join(modules, name));
  link(join(home, bin["typath-lsp"]), join(modules, ".bin/typath-lsp"));
  link(`${root}node_modules/${compilers[compiler]}`, join(modules, "typescript"));
  writeFiles(folder, {
    "package.json": '{ "private": true }',
    "tsconfig.json": JSON.stringify({ compilerOptions }),
    ...files,
  });
  return folder;
}

export function removeWorkspaces(): void {
  if (scratch) rmSync(scratch, { recursive: true });
  scratch = undefined;
}
