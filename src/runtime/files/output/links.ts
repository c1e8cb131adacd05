import { fs } from "../modules.js";
import { allowing, isSystemError } from "./system-error.js";

/** As many links as Linux follows. A longer chain is a loop, which opening the file reports. */
const MOST_LINKS = 40;

const DESCRIPTOR = /^(?:\/dev|\/proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/;

/** Each place that a path's symlinks lead to in turn, even when the last is a file that is not there yet. */
function chainOf(path: string): string[] {
  const { dirname, basename, isAbsolute, join, sep } = process.getBuiltinModule("node:path");
  const chain: string[] = [];
  for (let next: string | undefined = path; next !== undefined && chain.length <= MOST_LINKS; ) {
    const folder: string = fs().realpathSync.native(dirname(next));
    const file: string = join(folder, basename(next));
    chain.push(file);
    const link = allowing(["EINVAL", "ENOENT", "UNKNOWN"], () => fs().readlinkSync(file));
    next = link === undefined || isAbsolute(link) ? link : folder + sep + link;
  }
  return chain;
}

/** The file that a path names after its symlinks. */
export function followLinks(path: string): string {
  return chainOf(path).at(-1) as string;
}

/**
 * The open descriptor that a path such as /dev/stderr or /dev/fd/3 stands for: its number, or `"foreign"` if it is
 * another process's. Undefined for any other path.
 */
export function descriptorOf(path: string): number | "foreign" | undefined {
  try {
    const [, owner, number] = chainOf(path).flatMap((file) => DESCRIPTOR.exec(file) ?? []);
    if (number === undefined) return undefined;
    // In a container /proc can count processes in another way than `process.pid` does.
    return owner === undefined || owner === fs().readlinkSync("/proc/self") ? Number(number) : "foreign";
  } catch (error) {
    // Whoever opens the path reports what is wrong with it. Deno lets nobody look into /dev, yet opens /dev/null.
    if (isSystemError(error) || (error as Error).name === "NotCapable") return undefined;
    throw error;
  }
}
