import { inProcess, printTable } from "../measure.js";
import { byHand } from "../query/cases.js";

const PEERS = ["json-p3", "jsonpath-rfc9535", "jsonpath-plus"];

const micro = (nanoseconds: number): string => (nanoseconds / 1000).toFixed(1);
const ratio = (value: number, base: number): string => `${(value / base).toFixed(1)}×`;

function speed(): void {
  const engines = ["typath", ...PEERS, "by hand"];
  // A process for each query too: some peers get slower at one once they have run another.
  const rows = Object.keys(byHand).map((text) => {
    const times = engines.map((engine) => inProcess(new URL("../query/speed.ts", import.meta.url), engine, text));
    return [`\`${text}\``, ...times.map(micro), ratio(Math.min(...times.slice(1, -1)), times[0] as number)];
  });
  printTable("Queries over all webhook payloads (µs)", ["Query", ...engines, "Speed against the fastest peer"], rows);
}

function growth(): void {
  type Cost = { name: string; time: number; bytes: number };
  const costs = (copies: string): Cost[] => inProcess(new URL("../query/growth.ts", import.meta.url), copies);
  const tenfold = costs("10");
  const rows = costs("1").map(({ name, time, bytes }, row) => {
    const large = tenfold[row] as Cost;
    const memory = [bytes / 1000, large.bytes / 1000, ratio(large.bytes, bytes)];
    return [name, micro(time), micro(large.time), ratio(large.time, time), ...memory];
  });
  const header = ["Query", "µs", "µs, tenfold", "Growth", "kB allocated", "kB, tenfold", "Growth"];
  printTable("Queries over ten times the data", header, rows);
}

export function run(): void {
  speed();
  growth();
}
