import type { Client } from "../../test/editor/support/client.js";
import { type Front, fronts } from "../../test/editor/support/fronts.js";
import { lsp } from "../../test/editor/support/lsp.js";
import { compilerOptions, removeWorkspaces, workspace } from "../../test/editor/support/workspace.js";
import { FILES, project } from "../editor/project.js";
import { median, printTable } from "../measure.js";

const FILE = "file0.ts";
/** The declaration, and two reads in every twentieth file. */
const RENAMED = 1 + (2 * FILES) / 20;

/** The median of some rounds in milliseconds, after one that warms. `prepare` is not timed. */
async function timed(rounds: number, work: () => Promise<void>, prepare?: () => Promise<void>): Promise<string> {
  const times: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    await prepare?.();
    const start = performance.now();
    await work();
    times.push(performance.now() - start);
  }
  const time = median(times.slice(1));
  return time < 10 ? time.toFixed(1) : Math.round(time).toLocaleString("en");
}

async function measure(client: Client): Promise<string[]> {
  await client.open(FILE);
  const at = { file: FILE, start: client.texts.of(FILE).indexOf(".port") + 1 };
  const edit = (): Promise<void> => client.open(FILE, `${client.texts.of(FILE)};`);
  const hover = async (): Promise<void> => {
    if (!(await client.hover(at))?.headline.endsWith("port: number")) throw new Error("The hover is wrong");
  };
  const rename = async (): Promise<void> => {
    const { length } = await client.rename(at, "listen");
    if (length !== RENAMED) throw new Error(`The rename has ${length} edits in place of ${RENAMED}`);
  };
  const check = async (): Promise<void> => void (await client.deprecations(FILE));
  const row = [
    await timed(51, hover),
    await timed(21, hover, edit),
    await timed(21, check, edit),
    await timed(7, rename, edit),
  ];
  await client.close();
  return row;
}

/** The server as it is without the plugin or the proxy. */
function startAlone({ compiler, start }: Front): Promise<Client> {
  const tsconfig = JSON.stringify({ compilerOptions: { ...compilerOptions, plugins: [] } });
  const folder = workspace(compiler, { ...project(false), "tsconfig.json": tsconfig });
  return compiler === "7" ? lsp(folder, ["node_modules/typescript/bin/tsc", "--lsp", "--stdio"]) : start(folder);
}

export async function run(): Promise<void> {
  const rows: string[][] = [];
  for (const front of fronts) {
    const { name, compiler, start } = front;
    rows.push([name, "2,000 paths", ...(await measure(await start(workspace(compiler, project(true)))))]);
    rows.push(["", "no typath", ...(await measure(await start(workspace(compiler, project(false)))))]);
    rows.push(["", "no typath, the server alone", ...(await measure(await startAlone(front)))]);
  }
  removeWorkspaces();
  printTable(
    "The editor on 200 files, ms",
    ["", "Project", "Warm hover", "Hover after an edit", "Hints after an edit", "Rename after an edit"],
    rows,
  );
}
