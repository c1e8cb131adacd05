// Reads a typed config and real GitHub payloads. Run it with `npm start`.
import { createRequire } from "node:module";
import type { PullRequestEvent } from "@octokit/webhooks-types";
import { get, getOrThrow, getter, has, setIn } from "typath";

interface Config {
  server: { host: string; port: number; tls?: { cert: string } };
  zones: Record<string, { ttl: number }>;
  replicas: { url: string }[];
}

const config: Config = {
  server: { host: "localhost", port: 8080 },
  zones: { "example.org": { ttl: 300 } },
  replicas: [{ url: "db-1" }, { url: "db-2" }],
};

console.log("A typed config");
console.log("  port:", get(config, "server.port"));
console.log("  certificate:", get(config, "server.tls.cert", "none"));
console.log("  TTL of example.org:", get(config, 'zones["example.org"].ttl'));
console.log("  last replica:", get(config, "replicas[-1].url"));
console.log("  a copy with TLS:", setIn(config, "server.tls.cert", "cert.pem").server);
try {
  getOrThrow(config, 'zones["exmaple.org"].ttl');
} catch (error) {
  console.log("  a zone that is not there:", get(error, "message"));
}

const events: { name: string; examples: unknown[] }[] = createRequire(import.meta.url)("@octokit/webhooks-examples");

console.log("GitHub payloads of a known type");
const pulls = events.find(({ name }) => name === "pull_request")?.examples as PullRequestEvent[];
for (const pull of pulls.slice(0, 3)) {
  const label = get(pull, "pull_request.labels[0].name", "no label");
  console.log(
    `  ${get(pull, "action")}: "${get(pull, "pull_request.title")}" by ${get(pull, "sender.login")} (${label})`,
  );
}
console.log("  branches:", [...new Set(pulls.map(getter("pull_request.head.ref")))]);

console.log("GitHub payloads of unknown shape");
const payloads = events.flatMap(getter("examples"));
const isString = (value: unknown): value is string => typeof value === "string";
const owners = payloads.flatMap((payload) =>
  has(payload, "repository.owner.login", isString) ? payload.repository.owner.login : [],
);
console.log(`  ${owners.length} of ${payloads.length} name a repository's owner:`, [...new Set(owners)]);
