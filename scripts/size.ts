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

// The bytes by which a bundle misses its budget; docs/performance.md says what they pay for. No behaviour is dropped
// for a budget, so such a miss is reported on every run, and one more byte fails.
const misses: Record<string, number> = { typath: 488, query: 440 };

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
  const over = bytes - budget;
  if (over <= 0) console.log(`ok   ${name}: ${bytes} B of ${budget}`);
  else {
    const hasGrown = over > (misses[name] ?? 0);
    console.log(`${hasGrown ? "FAIL" : "MISS"} ${name}: ${bytes} B of ${budget}, ${over} over`);
    if (hasGrown) process.exitCode = 1;
  }
}
