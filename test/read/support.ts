import { collect, type Issue, type Reader, read } from "../../src/read.js";

/** A reader that takes any path, as one over a parsed payload does. */
export const over = (data: unknown): Reader => read(data);

/** The issues that `build` finds in `data`. */
export function issuesOf(data: unknown, build: (reader: Reader) => unknown): Issue[] {
  const result = collect(data, build);
  return result.ok ? [] : result.issues;
}
