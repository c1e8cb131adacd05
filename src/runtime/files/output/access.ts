// Gives the file that replaces another the same owner, group, mode and ACL.
import type { Stats } from "node:fs";
import type { FileHandle } from "node:fs/promises";
import { PathError } from "../../path/error.js";
import { hasCode } from "./system-error.js";

/** Only root may give a file away, and some file systems have no owners or modes. */
const NOT_POSSIBLE = ["EPERM", "EINVAL", "ENOSYS", "ENOTSUP"];

const MODE_BITS = 0o7777;
const groupRights = ({ mode }: Stats): number => (mode & 0o070) >> 3;
const otherRights = ({ mode }: Stats): number => mode & 0o007;

async function ifPossible(change: Promise<void>): Promise<void> {
  try {
    await change;
  } catch (error) {
    if (!hasCode(error, ...NOT_POSSIBLE)) throw error;
  }
}

/** Keeps the group, which any member may do, and the owner where that is allowed. */
export async function copyOwner(file: FileHandle, old: Stats, name: string): Promise<void> {
  const { uid, gid } = await file.stat();
  if (gid !== old.gid) await ifPossible(file.chown(uid, old.gid));
  if (uid !== old.uid) await ifPossible(file.chown(old.uid, old.gid));
  if ((await file.stat()).gid === old.gid || groupRights(old) === otherRights(old)) return;
  const reason = `you are not in its group (${old.gid}), whose rights would pass to yours`;
  throw new PathError("refused", `Cannot write ${name}: ${reason}; change its group, or write another file`);
}

/**
 * Copies a POSIX ACL, or the lack of one: a new file inherits its folder's. Node has no call for that, so GNU cp does
 * it where it is installed.
 */
export function copyAcl(descriptor: number, old: Stats, file: string): void {
  const isPrivate = groupRights(old) === 0 && otherRights(old) === 0;
  // Deno would stop to ask for leave to run a program.
  const mayRun = !("Deno" in globalThis) && process.permission?.has("child") !== false;
  if (isPrivate || !mayRun || process.platform !== "linux") return;
  // By descriptor, not by name: in a shared folder, someone could put a symlink under the name.
  const args = ["--attributes-only", "--preserve=mode", "--", file, "/proc/self/fd/1"];
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  spawnSync("/bin/cp", args, { stdio: ["ignore", descriptor, "ignore"] });
}

/** Sets the mode. This comes last, since a write clears the set-user-ID bit. */
export function copyMode(file: FileHandle, old: Stats): Promise<void> {
  return ifPossible(file.chmod(old.mode & MODE_BITS));
}
