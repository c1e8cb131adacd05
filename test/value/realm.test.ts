import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { expect, test } from "vitest";

test("under Jest, the values of Node's own realm are what they look like", () => {
  const jest = createRequire(import.meta.url).resolve("jest/bin/jest");
  const config = { rootDir: import.meta.dirname, testRegex: "realm\\.jest\\.cjs$", transform: {} };
  const run = spawnSync(process.execPath, [jest, "--json", "--runInBand", "--config", JSON.stringify(config)], {
    encoding: "utf8",
  });
  expect(JSON.parse(run.stdout), run.stderr).toMatchObject({ success: true, numPassedTests: 4 });
});
