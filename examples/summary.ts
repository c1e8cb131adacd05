// Turns GitHub's real webhook payloads, of some sixty shapes, into one typed summary. Run: npx tsx examples/summary.ts
import { createRequire } from "node:module";
import { collect, type Reader, read } from "typath/read";

const examples: unknown = createRequire(import.meta.url)("@octokit/webhooks-examples");

function toRepository(repository: Reader) {
  return {
    name: repository.string("full_name"),
    stars: repository.int("stargazers_count", 0),
    // A push event gives this in seconds, every other event as ISO 8601.
    created:
      repository.kind("created_at") === "number"
        ? new Date(repository.int("created_at") * 1000)
        : repository.date("created_at"),
  };
}

function toSummary(payload: Reader) {
  return {
    action: payload.optional.string("action"),
    sender: payload.string("sender.login"),
    senderType: payload.oneOf("sender.type", ["User", "Bot", "Organization"]),
    repository: payload.has("repository") ? toRepository(payload.at("repository")) : undefined,
    labels: payload.list("issue.labels", (label) => label.string("name"), []),
  };
}

const deliveries = read(examples)
  .list((event) => event.list("examples", (payload) => ({ event: event.string("name"), payload: payload.value() })))
  .flat();

const summaries: ReturnType<typeof toSummary>[] = [];
const problems: string[] = [];
for (const { event, payload } of deliveries) {
  const result = collect(payload, toSummary);
  if (result.ok) summaries.push(result.value);
  else problems.push(...result.issues.map((issue) => `${event}: ${issue.message}`));
}

function printCounts(title: string, names: string[]): void {
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  console.log(`\n${title}`);
  for (const [name, count] of [...counts].sort((a, b) => b[1] - a[1]).slice(0, 5)) {
    console.log(`${String(count).padStart(5)}  ${name}`);
  }
}

const repositories = summaries.flatMap(({ repository }) => repository ?? []);
const oldest = repositories.reduce((a, b) => (b.created < a.created ? b : a));
console.log(`${summaries.length} of ${deliveries.length} payloads fit the summary.`);
console.log(`Oldest repository: ${oldest.name} (${oldest.created.toISOString().slice(0, 10)}, ${oldest.stars} stars)`);
printCounts(
  "Actions",
  summaries.flatMap(({ action }) => action ?? []),
);
printCounts(
  "Senders",
  summaries.map(({ sender, senderType }) => `${sender} (${senderType})`),
);
printCounts(
  "Issue labels",
  summaries.flatMap(({ labels }) => labels),
);
printCounts("Problems", problems);
