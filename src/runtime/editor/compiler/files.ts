import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { each, type Task } from "../task.js";
import type { Compiler, SourceFile } from "./compiler.js";

const packageByFolder = new Map<string, string | undefined>();

function readName(folder: string): string | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).name;
  } catch {
    return undefined;
  }
}

function packageOf(folder: string): string | undefined {
  if (!packageByFolder.has(folder)) {
    const parent = dirname(folder);
    packageByFolder.set(folder, readName(folder) ?? (parent === folder ? undefined : packageOf(parent)));
  }
  return packageByFolder.get(folder);
}

/** Whether a file is typath's own. Its path does not tell: a linked or aliased install is in a folder of any name. */
export function isTypath(file: string): boolean {
  return packageOf(dirname(file)) === "typath";
}

export function isInstalled(file: string): boolean {
  return file.includes("/node_modules/");
}

// Only these can be the declarations of typath, so no other file costs a look at the disk.
const BUILT = /\/dist\/[^/]+\.d\.c?ts$/;

/** Whether any file of a program imports typath, be it through another package. */
export function usesTypath(fileNames: readonly string[]): boolean {
  return fileNames.some((file) => BUILT.test(file) && isTypath(file));
}

/** The files of a program that the user can edit. */
export function* ownFiles(compiler: Compiler): Task<SourceFile[]> {
  const names = (yield* compiler.fileNames()).filter((name) => !isInstalled(name) && !usesTypath([name]));
  return (yield* each(names, compiler.sourceFile)).filter((file) => file !== undefined);
}
