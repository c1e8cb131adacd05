import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { webhookEvents } from "../../bench/measure.js";

test("the example sums up every webhook payload that has a sender, and reports the others", () => {
  const example = fileURLToPath(new URL("../../examples/summary.ts", import.meta.url));
  const output = execFileSync(process.execPath, ["--import", "tsx", example], { encoding: "utf8" });
  const payloads = webhookEvents().flatMap((event) => event.examples);
  const sent = payloads.filter((payload) => payload.sender).length;
  expect(output).toContain(`${sent} of ${payloads.length} payloads fit`);
  expect(output).toContain(`${payloads.length - sent}  security_advisory: "sender" is missing`);
});
