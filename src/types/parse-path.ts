import type { HasTextHole } from "./hole.js";
import type { Keys } from "./parse.js";

/** What `parsePath` returns. A hole for text might hold any number of keys. */
export type ParsedKeys<Text> = Text extends unknown
  ? HasTextHole<Text> extends true
    ? (string | number)[]
    : Keys<Text>
  : never;
