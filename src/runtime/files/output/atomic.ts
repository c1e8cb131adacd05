import type { Stats } from "node:fs";
import { fs } from "../modules.js";

/** What a file is to hold, whole or in pieces. */
type Content = Uint8Array | string | AsyncIterable<Uint8Array | string>;

/** The temporary files of the writes under way, for a program that wants to clear up when it is interrupted. */
export const temporaries = new Set<string>();

/** A system error's reason, without its code and the call that failed. */
export function reasonOf(error: Error): string {
  return error.message.replace(/^E[A-Z]+: |, \w+( '.*)?$/gs, "");
}

/** Whether a system call failed with one of `codes`. */
export function hasCode(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as { code?: string }).code ?? "");
}

/** Lets a call fail with one of `codes`, for undefined. */
async function allowing<Result>(codes: string[], call: Promise<Result>): Promise<Result | undefined> {
  try {
    return await call;
  } catch (error) {
    if (hasCode(error, ...codes)) return undefined;
    throw error;
  }
}

/** Where a path ends up after its symlinks, even when the last one points to a file that is not there yet. */
async function followLinks(path: string): Promise<string> {
  const { dirname, basename, isAbsolute, join, sep } = process.getBuiltinModule("node:path");
  const { readlink, realpath } = fs().promises;
  const folder = await realpath(dirname(path));
  const file = join(folder, basename(path));
  const link = await allowing(["EINVAL", "ENOENT", "UNKNOWN"], readlink(file));
  return link === undefined ? file : followLinks(isAbsolute(link) ? link : folder + sep + link);
}

async function syncFolder(folder: string): Promise<void> {
  try {
    const handle = await fs().promises.open(folder, "r");
    await handle.sync().finally(() => handle.close());
  } catch {
    // Windows and some file systems cannot sync a folder. The file is whole either way.
  }
}

async function replace(target: string, content: Content, old: Stats | undefined): Promise<void> {
  const { dirname, join } = process.getBuiltinModule("node:path");
  const { open, rename, rm, writeFile } = fs().promises;
  const temporary = join(dirname(target), `.typath-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
  temporaries.add(temporary);
  // Until it has the old file's mode, nobody else may read it.
  const handle = await open(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      await writeFile(handle, content);
      if (old) {
        // Only root may give a file away, and some file systems have no owners or modes.
        await allowing(["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"], handle.chown(old.uid, old.gid));
        await allowing(["EPERM", "ENOSYS", "ENOTSUP"], handle.chmod(old.mode & 0o7777));
      }
      await handle.sync();
    } finally {
      await handle.close();
    }
    await rename(temporary, target);
  } catch (error) {
    await rm(temporary, { force: true });
    throw error;
  } finally {
    temporaries.delete(temporary);
  }
  await syncFolder(dirname(target));
}

/**
 * Replaces a file's content, or leaves it whole: a temporary file beside it is written, synced and renamed. The file
 * keeps its mode and owner, and a symlink to it stays one. A system error keeps its `code`, and names `path`.
 */
export async function writeAtomic(path: string, content: Content): Promise<void> {
  const { access, constants, stat, writeFile } = fs().promises;
  try {
    const old = await allowing(["ENOENT"], stat(path));
    // A rename would put a plain file in the place of a pipe or a device.
    if (old && !old.isFile()) return await writeFile(path, content);
    // It would also pass over a file's own write protection.
    if (old) await access(path, constants.W_OK);
    await replace(await followLinks(path), content, old);
  } catch (error) {
    if (error instanceof Error && "syscall" in error) error.message = `Cannot write ${path}: ${reasonOf(error)}`;
    throw error;
  }
}
