// Runs the public test suites. Usage: npm run conformance -- <folder of suites> [suite …]
import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";

/** What a suite's runner reports. A known difference is a case that the docs list as not passing, with the reason. */
export interface SuiteResult {
  passed: number;
  failures: string[];
  knownDifferences?: string[];
}

const [folder, ...chosen] = process.argv.slice(2);
if (folder === undefined || !existsSync(folder)) {
  console.error("Usage: npm run conformance -- <folder of suites> [suite …]");
  process.exit(2);
}

// Each file in ./suites runs the suite in the folder of its name.
const known = readdirSync(new URL("suites", import.meta.url)).map((file) => file.replace(/\.ts$/, ""));
let [passed, failed, skipped] = [0, 0, 0];
for (const name of chosen.length > 0 ? chosen : known) {
  const { run } = await import(`./suites/${name}.js`);
  const { passed: count, failures, knownDifferences = [] }: SuiteResult = await run(join(folder, name));
  console.log(`${name}: ${count} of ${count + failures.length + knownDifferences.length} cases pass`);
  for (const failure of failures) console.log(`  FAIL ${failure}`);
  for (const difference of knownDifferences) console.log(`  known difference: ${difference}`);
  passed += count;
  failed += failures.length;
  skipped += knownDifferences.length;
}
console.log(`${passed} passed, ${failed} failed, ${skipped} skipped`);
process.exitCode = failed > 0 || passed === 0 ? 1 : 0;
