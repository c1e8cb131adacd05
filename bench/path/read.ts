// Times one library's reads, and prints nanoseconds a read. Usage: read.ts <library> <work>
import { createRequire } from "node:module";
import { time, webhookEvents } from "../measure.js";

export type Read = (data: unknown, path: never) => unknown;
const require = createRequire(import.meta.url);

export const libraries: Record<string, () => Promise<Read>> = {
  typath: async () => (await import("typath")).get as Read,
  lodash: async () => require("lodash").get,
  "es-toolkit": async () => (await import("es-toolkit/compat")).get as Read,
  "dot-prop": async () => (await import("dot-prop")).getProperty as Read,
  dlv: async () => require("dlv"),
  radashi: async () => (await import("radashi")).get as Read,
  "property-expr": async () => {
    const { getter } = require("property-expr");
    return (data, path) => getter(path, true)(data);
  },
  "keys split beforehand": async () => (data, keys: string[]) => {
    let value = data as Record<string, unknown> | undefined;
    for (let at = 0; at < keys.length; at++) value = value?.[keys[at] as string] as typeof value;
    return value;
  },
};

type Job = [data: unknown, path: string];
const payloads = (): Record<string, unknown>[] => webhookEvents().flatMap((event) => event.examples);

/** The first `count` distinct paths to leaves, each with a payload that has it. */
function distinct(count: number): Job[] {
  const found = new Map<string, unknown>();
  const visit = (data: unknown, value: unknown, path: string): void => {
    if (typeof value !== "object" || value === null) found.set(path, data);
    else for (const [key, child] of Object.entries(value)) visit(data, child, path ? `${path}.${key}` : key);
  };
  for (const data of payloads()) visit(data, data, "");
  const jobs = [...found].filter(([path]) => /^[\w.]+$/.test(path)).map(([path, data]): Job => [data, path]);
  // Past the payloads' own paths, a numbered last key makes more.
  return Array.from({ length: count }, (_, at) => {
    const [data, path] = jobs[at % jobs.length] as Job;
    return [data, at < jobs.length ? path : `${path}${at}`];
  });
}

const six = [
  "action",
  "sender.login",
  "repository.full_name",
  "repository.owner.login",
  "pull_request.head.repo.name",
  "issue.labels.0.name",
];

export const works: Record<string, () => Job[]> = {
  "6 paths": () => payloads().flatMap((data) => six.map((path): Job => [data, path])),
  "2,000 paths": () => distinct(2000),
  "8,000 paths": () => distinct(8000),
  "16,000 paths": () => distinct(16_000),
  "never repeating": () => distinct(2000),
};

if (process.argv[1]?.endsWith("read.ts")) {
  const [library, work] = process.argv.slice(2) as [string, string];
  const read = await (libraries[library] as () => Promise<Read>)();
  const prepare = (path: string): never => (library.startsWith("keys") ? path.split(".") : path) as never;
  // Through JSON, so that each path is one flat string, as a literal is.
  const jobs = (works[work] as () => Job[])();
  const texts: string[] = JSON.parse(JSON.stringify(jobs.map(([, path]) => path)));
  const [data, paths] = [jobs.map(([each]) => each), texts.map(prepare)];
  let [found, serial] = [0, 0];
  const repeating = (): number => {
    for (let at = 0; at < paths.length; at++) if (read(data[at], paths[at] as never) !== undefined) found++;
    return found;
  };
  const fresh = (): number => {
    for (let at = 0; at < texts.length; at++) if (read(data[at], prepare(`${texts[at]}${serial++}`))) found++;
    return found;
  };
  console.log(time(work === "never repeating" ? fresh : repeating) / jobs.length);
}
