import { closeSync, openSync, writeSync } from "node:fs";

const LEVELS = ["debug", "info", "info", "info", "warn", "error", "info"];

function record(id: number): string {
  return `${JSON.stringify({
    ts: new Date(1.7e12 + id * 37).toISOString(),
    level: LEVELS[id % LEVELS.length],
    msg: `request ${id} served in ${(id * 7919) % 1000} ms`,
    http: { method: id % 5 ? "GET" : "POST", path: `/api/items/${id % 9973}`, status: id % 50 ? 200 : 500 },
    user: { id: (id * 31) % 100_003, tags: ["eu", `team-${id % 17}`] },
  })}\n`;
}

/** Writes a server's log as JSON Lines, of about this many megabytes. */
export function writeLog(file: string, megabytes: number): void {
  const descriptor = openSync(file, "w");
  for (let [id, bytes] = [0, 0]; bytes < megabytes * 1e6; ) {
    bytes += writeSync(descriptor, Array.from({ length: 1000 }, () => record(id++)).join(""));
  }
  closeSync(descriptor);
}
