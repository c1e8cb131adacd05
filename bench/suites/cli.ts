import { spawnSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { writeLog } from "../cli/log.js";
import { median, printTable } from "../measure.js";

const node = process.execPath;
const bin = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));
const peak = fileURLToPath(new URL("../cli/peak.cjs", import.meta.url));
// A variable such as NODE_EXTRA_CA_CERTS slows every start of Node, which would flatter the ratio.
const env = { PATH: process.env.PATH };

/** Runs a program with its output going to a file. */
function launch([program, ...args]: string[], output: string): { milliseconds: number; stderr: string } {
  const descriptor = openSync(output, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program as string, args, { env, stdio: ["ignore", descriptor, "pipe"] });
  const milliseconds = performance.now() - start;
  closeSync(descriptor);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  return { milliseconds, stderr: String(stderr) };
}

/** The median time of each command. They take turns, so that a busy moment costs all alike. */
function race(commands: string[][], rounds: number, folder: string): number[] {
  const times = Array.from({ length: rounds }, () =>
    commands.map((command, index) => launch(command, join(folder, `out${index}`)).milliseconds),
  );
  return commands.map((_, index) => median(times.map((round) => round[index] as number)));
}

function startUp(folder: string): void {
  const files = { "a.json": '{"server":{"port":80}}', "a.yaml": "server:\n  port: 80\n", "a.toml": "server.port = 80" };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const names = Object.keys(files);
  const commands = [[node, "-e", "0"], ...names.map((name) => [node, bin, "server.port", join(folder, name)])];
  const times = race(commands, 41, folder);
  const labels = ["node -e 0", ...names.map((name) => `typath server.port ${name}`)];
  printTable(
    "The command on a small file",
    ["Command", "ms", "Times bare Node"],
    times.map((time, index) => [`\`${labels[index]}\``, time, (time / (times[0] as number)).toFixed(2)]),
  );
}

function besideJq(log: string, folder: string): void {
  const version = spawnSync("jq", ["--version"], { encoding: "utf8" }).stdout?.trim();
  if (!version) {
    console.log("jq is not installed, so the command is not measured beside it.\n");
    return;
  }
  const jobs = [
    { job: "one field", ours: ["http.status"], theirs: [".http.status"] },
    { job: "every record, compact", ours: ["-c", "."], theirs: ["-c", "."] },
    { job: "every record, indented", ours: ["."], theirs: ["."] },
    { job: "a filter", ours: ["-c", "[?@.status == 500]"], theirs: ["-c", ".[] | objects | select(.status == 500)"] },
    { job: "a template", ours: ["-t", "{ts} {msg}", "."], theirs: ["-r", '"\\(.ts) \\(.msg)"'] },
  ];
  const rows = jobs.map(({ job, ours, theirs }) => {
    const commands = [
      [node, bin, ...ours, log],
      ["jq", ...theirs, log],
    ];
    const [typath, jq] = race(commands, 3, folder) as [number, number];
    if (!readFileSync(join(folder, "out0")).equals(readFileSync(join(folder, "out1")))) {
      throw new Error(`The two outputs differ for ${job}`);
    }
    return [job, typath, jq, (typath / jq).toFixed(2)];
  });
  printTable("The command on 100 MB of JSON Lines", ["Job", "typath, ms", `${version}, ms`, "Times jq"], rows);
}

/** The command's start-up, its speed beside jq, and its memory on long logs. */
export function run(): void {
  const folder = mkdtempSync(join(tmpdir(), "typath-bench-"));
  try {
    startUp(folder);
    const log = join(folder, "log.jsonl");
    const rows = [100, 1000].map((megabytes) => {
      writeLog(log, megabytes);
      if (megabytes === 100) besideJq(log, folder);
      // A shell stands between, since a process starts with the peak of the one that forked it.
      const command = ["sh", "-c", '"$@" && :', "sh", node, "-r", peak, bin, "http.status", log];
      const { milliseconds, stderr } = launch(command, join(folder, "out"));
      // A long input moves to a child process, which prints a line of its own.
      const kilobytes = stderr.split("\n").reduce((sum, line) => sum + Number(line), 0);
      return [megabytes, milliseconds, kilobytes / 1000];
    });
    printTable("The command's memory on JSON Lines", ["Input, MB", "ms", "Peak memory, MB"], rows);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
