// Times one way to write three keys deep into a pull_request payload, and prints nanoseconds. Usage: write.ts <way>
import { createRequire } from "node:module";
import { time, webhookEvents } from "../measure.js";

type Payload = { repository: { owner: { id: number } } };
type Write = (data: Payload, id: number) => unknown;
const require = createRequire(import.meta.url);
const path = "repository.owner.id";

export const ways: Record<string, () => Promise<Write>> = {
  "typath `set`": async () => {
    const { set } = await import("typath");
    return (data, id) => set(data, path, id);
  },
  "lodash `set`": async () => {
    const { set } = require("lodash");
    return (data, id) => set(data, path, id);
  },
  "typath `setIn`": async () => {
    const { setIn } = await import("typath");
    return (data, id) => setIn(data, path, id);
  },
  "spread by hand": async () => (data, id) => ({
    ...data,
    repository: { ...data.repository, owner: { ...data.repository.owner, id } },
  }),
  mutative: async () => {
    const { create } = await import("mutative");
    return (data, id) =>
      create(data, (draft) => {
        draft.repository.owner.id = id;
      });
  },
  "remeda `setPath`": async () => {
    const { setPath } = await import("remeda");
    return (data, id) => setPath(data, ["repository", "owner", "id"], id);
  },
  "lodash/fp `set`": async () => {
    const { set } = require("lodash/fp");
    return (data, id) => set(path, id, data);
  },
};

if (process.argv[1]?.endsWith("write.ts")) {
  const write = await (ways[process.argv[2] as string] as () => Promise<Write>)();
  const payloads = webhookEvents().find((event) => event.name === "pull_request")?.examples as Payload[];
  let id = 0;
  console.log(time(() => write(payloads[id % payloads.length] as Payload, id++)));
}
