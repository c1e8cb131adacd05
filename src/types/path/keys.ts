import type { Keys } from "./parse.js";

/** Whether the compiler knows how many keys an array path has. */
export type IsExact<Keys extends readonly unknown[]> = number extends Keys["length"]
  ? false
  : Keys extends Required<Keys>
    ? true
    : false;

/** The keys of a path, or `false` when the compiler cannot know them. */
export type KeysOfPath<P> = P extends string
  ? string extends P
    ? false
    : Keys<P>
  : P extends readonly unknown[]
    ? IsExact<P> extends true
      ? { [At in keyof P]: unknown extends P[At] ? string : P[At] }
      : false
    : false;
