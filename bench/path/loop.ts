// Times one library's reads by a path that is built for each of 200,000 rows, and prints nanoseconds a read, the
// building included. Usage: loop.ts <library> <spelling>
import { time } from "../measure.js";
import { libraries, type Read } from "./read.js";

const ROWS = 200_000;

interface Table {
  rows: { owner: { id: number } }[];
  byId: Record<string, { name: string }>;
  ids: string[];
}

function table(): Table {
  const ids = Array.from({ length: ROWS }, (_, at) => `u${at.toString(36)}`);
  return {
    rows: ids.map((_, at) => ({ owner: { id: at } })),
    byId: Object.fromEntries(ids.map((id) => [id, { name: id }])),
    ids,
  };
}

export const spellings: Record<string, (at: number, data: Table) => string> = {
  "rows.7.owner.id": (at) => `rows.${at}.owner.id`,
  "rows[7].owner.id": (at) => `rows[${at}].owner.id`,
  "byId.u7.name": (at, { ids }) => `byId.${ids[at]}.name`,
};

if (process.argv[1]?.endsWith("loop.ts")) {
  const [library, spelling] = process.argv.slice(2) as [string, string];
  const read = await (libraries[library] as () => Promise<Read>)();
  const pathOf = spellings[spelling] as (typeof spellings)[string];
  const data = table();
  const pass = (): number => {
    let found = 0;
    for (let at = 0; at < ROWS; at++) if (read(data, pathOf(at, data) as never) !== undefined) found++;
    return found;
  };
  // A library that does not know the spelling finds nothing, and gets no figure.
  console.log(pass() === ROWS ? time(pass) / ROWS : 0);
}
