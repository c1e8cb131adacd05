// Several runs may edit one file at once. None takes a lock, which a kill would leave behind: each prepares its edit
// from the revision that it read, at most one of them replaces that revision, and the others start again.
import type { BigIntStats } from "node:fs";
import { fs } from "../files/modules.js";
import { allowing, hasCode } from "../files/output/system-error.js";

/** Thrown when a file is not what it was when it was read. */
export class Outdated extends Error {
  /** `rewritten`: a program wrote into the file itself, where a run of this command puts a new one in its place. */
  constructor(readonly rewritten: boolean) {
    super("The file has changed");
  }
}

/** A file as it was before it was read. */
export class Revision {
  /** What the temporary files of all edits to this revision are named by. */
  readonly prefix: string;
  private readonly stats: BigIntStats;
  /** While the file is open, no new one gets its inode number. Windows could not replace an open file. */
  private readonly descriptor: number | undefined;
  private committed = false;

  constructor(private readonly path: string) {
    const { openSync, fstatSync, statSync } = fs();
    this.descriptor = process.platform === "win32" ? undefined : openSync(path, "r");
    const exact = { bigint: true } as const;
    this.stats = this.descriptor === undefined ? statSync(path, exact) : fstatSync(this.descriptor, exact);
    this.prefix = `.typath-of-${this.stats.ino}-`;
  }

  /**
   * Renames `temporary` to `target` if that is still this revision. Of two runs that get here at once, the later one
   * finds the other's temporary file and removes it, so that its rename fails; or that rename is over, and shows.
   */
  commit(temporary: string, target: string): void {
    this.check();
    this.removeRivals(temporary);
    this.check();
    try {
      fs().renameSync(temporary, target);
      this.committed = true;
    } catch (error) {
      throw hasCode(error, "ENOENT") ? new Outdated(false) : error;
    }
  }

  close(): void {
    if (this.descriptor !== undefined) fs().closeSync(this.descriptor);
  }

  /** Throws `Outdated` if someone else has changed the file. */
  check(): void {
    if (this.committed) return;
    const current = fs().statSync(this.path, { bigint: true, throwIfNoEntry: false });
    if (current?.ino !== this.stats.ino) throw new Outdated(false);
    if (current.size !== this.stats.size || current.mtimeNs !== this.stats.mtimeNs) throw new Outdated(true);
  }

  /** This also clears away what a killed run has left. */
  private removeRivals(temporary: string): void {
    const { basename, dirname, join } = process.getBuiltinModule("node:path");
    const folder = dirname(temporary);
    for (const name of allowing(["EACCES"], () => fs().readdirSync(folder)) ?? []) {
      if (!name.startsWith(this.prefix) || name === basename(temporary)) continue;
      // In a folder such as /tmp it may be a stranger's, who cannot replace the file either.
      allowing(["ENOENT", "EPERM", "EISDIR"], () => fs().unlinkSync(join(folder, name)));
    }
  }
}
