import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { GROWTH_JOBS, type GrowthJob } from "../cli/growth.js";
import { median, printTable } from "../measure.js";

const bin = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

/** Milliseconds for a job of some size, with Node's start: the median of three runs. */
function measure({ files, args, status }: GrowthJob, size: number, cwd: string): number {
  for (const [name, text] of Object.entries(files(size))) writeFileSync(join(cwd, name), text);
  const times = Array.from({ length: 3 }, () => {
    const start = performance.now();
    const result = spawnSync(process.execPath, [bin, ...args], { cwd, stdio: ["ignore", "ignore", "pipe"] });
    // A note would mean that the run took another way than the one to be measured.
    if (result.status !== status || result.stderr.length > 0) throw new Error(`${args.join(" ")}: ${result.stderr}`);
    return performance.now() - start;
  });
  return median(times);
}

/** How the command's `check` and `merge` grow with their input. */
export function run(): void {
  const folder = mkdtempSync(join(tmpdir(), "typath-bench-"));
  try {
    const rows = GROWTH_JOBS.map((job) => {
      const [small, large] = [measure(job, job.size, folder), measure(job, job.size * 10, folder)];
      return [job.job, job.size, small, large, (large / small).toFixed(1)];
    });
    printTable("The command: ten times the input", ["Job", "Size", "ms", "Ten times the size, ms", "Ratio"], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
