import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

/** Every payload of @octokit/webhooks-examples, by event. */
export function webhookEvents(): { name: string; examples: Record<string, unknown>[] }[] {
  return createRequire(import.meta.url)("@octokit/webhooks-examples");
}

/** The middle one of some measurements. */
export function median(samples: number[]): number {
  return samples.toSorted((a, b) => a - b)[samples.length >> 1] as number;
}

/** Holds the last result of the measured work, so that the engine cannot drop the work. */
export const sink: { last: unknown } = { last: undefined };

/** Nanoseconds a call of `work`: the median of nine rounds of about 40 ms, after a warm-up of 200 ms. */
export function time(work: () => unknown): number {
  const round = (calls: number): number => {
    const start = process.hrtime.bigint();
    for (let call = 0; call < calls; call++) sink.last = work();
    return Number(process.hrtime.bigint() - start) / calls;
  };
  let each = round(1);
  for (let spent = each, calls = 1; spent < 2e8; calls *= 2) {
    each = round(calls);
    spent += each * calls;
  }
  return median(Array.from({ length: 9 }, () => round(Math.ceil(4e7 / each))));
}

/** Runs a script in a process of its own, so that no library warms or spoils another's code, and parses its output. */
export function inProcess<Result = number>(script: URL, ...args: string[]): Result {
  const flags = ["--expose-gc", "--import", "tsx", fileURLToPath(script), ...args];
  return JSON.parse(execFileSync(process.execPath, flags, { encoding: "utf8", timeout: 600_000 }));
}

/** Prints a Markdown table under a heading. */
export function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  const line = (cells: (string | number)[]): string =>
    `| ${cells.map((cell) => (typeof cell === "number" ? Math.round(cell).toLocaleString("en") : cell)).join(" | ")} |`;
  console.log([`### ${title}`, "", line(header), `|${"---|".repeat(header.length)}`, ...rows.map(line), ""].join("\n"));
}
