// Holds the bundle sizes: minified and gzipped, from the built package.
import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { root } from "./compilers.js";

const budgets: [name: string, source: string, bytes: number][] = [
  ["get", 'export { get } from "typath"', 1100],
  ["typath", 'export * from "typath"', 3800],
  ["typath/read", 'export * from "typath/read"', 4200],
  ["query", 'export { query } from "typath/query"', 6800],
];

const chosen = process.argv.slice(2);
for (const [name, contents, budget] of budgets) {
  if (chosen.length > 0 && !chosen.includes(name)) continue;
  const [file] = buildSync({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  }).outputFiles;
  const bytes = gzipSync(file?.contents ?? "", { level: 9 }).length;
  console.log(`${bytes > budget ? "FAIL" : "ok  "} ${name}: ${bytes} B of ${budget}`);
  if (bytes > budget) process.exitCode = 1;
}
