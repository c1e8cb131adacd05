import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { NativeModules } from "../compiler/native.js";

/** An installed TypeScript 7. */
export interface Installation {
  /** The script of `tsc`. */
  script: string;
  load(): Promise<NativeModules>;
}

function manifestFrom(folder: string): string | undefined {
  try {
    return createRequire(join(folder, "index.js")).resolve("typescript/package.json");
  } catch {
    return undefined;
  }
}

/** The TypeScript of the first of `folders` that has one. */
export function findTypeScript(folders: readonly string[]): Installation {
  const manifest = folders.map(manifestFrom).find(Boolean);
  if (!manifest)
    throw new Error(`TypeScript is not installed in ${folders[0]}. Run: npm install --save-dev typescript`);
  const require = createRequire(manifest);
  const { version, bin, exports } = require(manifest);
  if (!exports?.["./async"]) {
    const remedy = Number.parseInt(version, 10) < 7 ? "Use typath/plugin with tsserver." : "Upgrade it.";
    throw new Error(`The workspace has TypeScript ${version}, and the server needs 7.1 or later. ${remedy}`);
  }
  const load = (name: string) => import(pathToFileURL(require.resolve(name)).href);
  return {
    script: join(dirname(manifest), bin.tsc),
    load: async () => ({ api: await load("typescript/async"), ast: await load("typescript/ast") }),
  };
}
