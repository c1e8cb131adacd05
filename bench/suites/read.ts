import { inProcess, printTable } from "../measure.js";
import { paths } from "../read/cases.js";

export function run(): void {
  const columns = ["get", "read", "zod", "valibot"].map((way) =>
    inProcess<number[]>(new URL("../read/speed.ts", import.meta.url), way),
  );
  const rows = paths.map((path, row) => {
    const times = columns.map((column) => column[row]) as [get: number, read: number, ...peers: number[]];
    return [`\`${path}\``, ...times, `${(times[1] / times[0]).toFixed(2)}×`];
  });
  const header = ["Path", "`get(x, path)`", "`read(x).string(path)`", "zod", "valibot", "`read` against `get`"];
  printTable("A checked read of one string in a webhook payload (ns)", header, rows);
}
