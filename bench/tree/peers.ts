// Prints the nanoseconds that one library takes for one job over all webhook payloads. Usage: peers <job> <library>
import { merge as toolkitMerge } from "es-toolkit";
import jsonPatch from "fast-json-patch";
import lodash from "lodash";
import microdiff from "microdiff";
import { diff, equals, merge } from "typath/tree";
import { time, webhookEvents } from "../measure.js";

type Payload = Record<string, unknown>;
type Work = (first: Payload, second: Payload) => unknown;

// The peers' merges change their first argument, so they start from an empty object to leave the inputs alone.
const jobs: Record<string, Record<string, Work>> = {
  diff: { typath: diff, microdiff, "fast-json-patch": jsonPatch.compare },
  merge: {
    typath: merge,
    lodash: (first, second) => lodash.merge({}, first, second),
    "es-toolkit": (first, second) => toolkitMerge(toolkitMerge({}, first), second),
  },
  equals: { typath: equals, lodash: lodash.isEqual },
};

const [job = "", library = ""] = process.argv.slice(2);
const work = jobs[job]?.[library] as Work;

// The second of a pair shares no object with the first, so nothing can be passed over by identity.
const pairs = webhookEvents()
  .flatMap((event) => event.examples)
  .map((payload): [Payload, Payload] => {
    const copy = JSON.parse(JSON.stringify(payload));
    if (job !== "equals") (copy.sender ?? copy).id = -1;
    return [payload, copy];
  });

console.log(time(() => pairs.map(([first, second]) => work(first, second))));
