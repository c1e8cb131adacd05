// Prints the tables of docs/performance.md. Usage: npm run bench -- [suite …]
import { readdirSync } from "node:fs";
import { cpus } from "node:os";

// Each file in ./suites exports `run`, which prints its tables.
const known = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !known.includes(name));
if (unknown !== undefined) {
  console.error(`No suite "${unknown}". There are: ${known.join(", ")}`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
for (const name of chosen.length > 0 ? chosen : known) {
  const { run } = await import(`./suites/${name}.js`);
  await run();
}
