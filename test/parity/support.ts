import { PathError } from "typath";

/** The published `PathError` that `work` throws. */
export function thrown(work: () => unknown): PathError {
  try {
    work();
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
  throw new Error("Nothing was thrown");
}

/** A station's report, as JSON text. */
export const STATION = `{
  "name": "Nordkap",
  "open": true,
  "height": 307,
  "Built In": 1959,
  "closed": null,
  "hosts": { "api.example.org": { "port": "8443" } },
  "sensors": [
    { "id": "t1", "readings": [-2.5, 0, 4] },
    { "id": "w1", "readings": [11] }
  ]
}`;

/** The same, parsed: data of which the compiler knows nothing. */
export const station = (): unknown => JSON.parse(STATION);
