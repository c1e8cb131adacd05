// Has Neovim rename a key through typath-lsp, headless, from the packed package. Needs `nvim` and a build.
import { deepStrictEqual } from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readMarks } from "../test/editor/support/marks.js";
import { removeWorkspaces, workspace } from "../test/editor/support/workspace.js";
import { root } from "./compilers.js";

const { files, renamed } = readMarks({
  "config.ts": "export const config = { server: { ⟦port⟧: 80 }, admin: { port: 81 } };\nconfig.server.‹port›;\n",
  "main.ts": `import { get } from "typath";
import { config } from "./config";
/* é😀 */ get(config, "server.«port»");
get(config, "admin.port");
export const text = "server.port";
`,
  "report.ts": `import { query } from "typath/query";
import { config } from "./config";
query([config], "[?@.server.«port» > 1]");
`,
});

const folder = workspace("7", files);
try {
  const env = { ...process.env, XDG_CACHE_HOME: folder, XDG_STATE_HOME: folder, SCRIPT: `${root}scripts/neovim.lua` };
  const args = ["--headless", "--clean", "-n", "main.ts", "-c", "lua dofile(vim.env.SCRIPT)"];
  execFileSync("nvim", args, { cwd: folder, env, stdio: ["ignore", "pipe", "pipe"], timeout: 180_000 });
  const saved = Object.keys(files).map((file) => [file, readFileSync(join(folder, file), "utf8")]);
  deepStrictEqual(Object.fromEntries(saved), renamed("listen"));
  console.log(`Neovim renamed the key in ${saved.length} files`);
} finally {
  removeWorkspaces();
}
