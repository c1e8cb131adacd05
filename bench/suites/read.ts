import { inProcess, printTable } from "../measure.js";
import { paths } from "../read/cases.js";

const WAYS = ["get", "read", "zod", "valibot"];

export function run(): void {
  // The ways take turns and each keeps its best time, so that a busy spell of the machine does not skew the ratio.
  const rounds = Array.from({ length: 3 }, () =>
    WAYS.map((way) => inProcess<number[]>(new URL("../read/speed.ts", import.meta.url), way)),
  );
  const rows = paths.map((path, row) => {
    const best = (column: number) => Math.min(...rounds.map((round) => round[column]?.[row] as number));
    const times = WAYS.map((_, column) => best(column)) as [get: number, read: number, ...peers: number[]];
    return [`\`${path}\``, ...times, `${(times[1] / times[0]).toFixed(2)}×`];
  });
  const header = ["Path", "`get(x, path)`", "`read(x).string(path)`", "zod", "valibot", "`read` against `get`"];
  printTable("A checked read of one string in a webhook payload (ns)", header, rows);
}
