import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { fs } from "../modules.js";
import { copyAcl, copyMode, copyOwner } from "./access.js";
import { writeAll } from "./descriptor.js";
import { descriptorOf, followLinks } from "./links.js";
import { hasCode, isSystemError, reasonOf } from "./system-error.js";

/** What a file is to hold, whole or in pieces. */
type Content = Uint8Array | string | AsyncIterable<Uint8Array | string>;

/** A caller's part in replacing a file. */
export interface Replacement {
  /** What the temporary file's name starts with. */
  prefix?: string;
  /** Hears of the temporary file just before it is made. */
  onTemporary?(temporary: string): void;
  /** Puts the finished temporary file in the target's place, or throws. */
  commit?(temporary: string, target: string): void;
}

const OWNER_ONLY = 0o600;
const AS_UMASK_ALLOWS = 0o666;

async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await fs().promises.open(folder, "r");
    await handle.sync().finally(() => handle.close());
  } catch {
    // Windows and some file systems cannot sync a folder. The file is whole either way.
  }
}

async function openTemporary(temporary: string, old: Stats | undefined): Promise<FileHandle> {
  try {
    // Until it has the old file's mode, nobody else may read it.
    return await fs().promises.open(temporary, "wx", old ? OWNER_ONLY : AS_UMASK_ALLOWS);
  } catch (error) {
    // The file itself is writable, so the bare reason would puzzle.
    if (old && hasCode(error, "EACCES")) (error as Error).message = "permission denied to make a file in its folder";
    throw error;
  }
}

async function replace(path: string, content: Content, old: Stats | undefined, how: Replacement): Promise<void> {
  const { dirname, join } = process.getBuiltinModule("node:path");
  const { prefix = ".typath-", onTemporary, commit = fs().renameSync } = how;
  const target = followLinks(path);
  const temporary = join(dirname(target), `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  onTemporary?.(temporary);
  const handle = await openTemporary(temporary, old);
  try {
    try {
      if (old) {
        await copyOwner(handle, old, path);
        copyAcl(handle.fd, old, target);
      }
      await fs().promises.writeFile(handle, content);
      if (old) await copyMode(handle, old);
      await handle.sync();
    } finally {
      await handle.close();
    }
    commit(temporary, target);
  } catch (error) {
    fs().rmSync(temporary, { force: true });
    throw error;
  }
  await syncFolder(dirname(target));
}

/** Has a system error name `path`. It keeps its `code`. */
async function naming(path: string, write: () => Promise<void>): Promise<void> {
  try {
    await write();
  } catch (error) {
    if (isSystemError(error)) error.message = `Cannot write ${path}: ${reasonOf(error)}`;
    throw error;
  }
}

/**
 * Replaces a file's content, or leaves it whole: a temporary file beside it is written, synced and renamed. The file
 * keeps who may use it, and a symlink to it stays one.
 */
export function replaceFile(path: string, content: Content, how: Replacement = {}): Promise<void> {
  const { accessSync, constants, promises, statSync } = fs();
  return naming(path, async () => {
    const old = statSync(path, { throwIfNoEntry: false });
    // A rename would put a plain file in the place of a pipe or a device.
    if (old && !old.isFile()) return promises.writeFile(path, content);
    // It would also ignore a file's own write protection.
    if (old) accessSync(path, constants.W_OK);
    return replace(path, content, old, how);
  });
}

/** `replaceFile`, but a name such as /dev/stdout is written through: under `>> log` it leads to the log. */
export function writeAtomic(path: string, content: Content, how: Replacement = {}): Promise<void> {
  const descriptor = descriptorOf(path);
  if (descriptor === undefined) return replaceFile(path, content, how);
  return naming(path, async () => {
    if (descriptor === "foreign") return fs().promises.writeFile(path, content, { flag: "a" });
    const pieces = typeof content === "string" || ArrayBuffer.isView(content) ? [content] : content;
    for await (const piece of pieces) writeAll(descriptor, piece);
  });
}
