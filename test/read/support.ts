import { expect } from "vitest";
import { PathError } from "../../src/index.js";
import { collect, type Issue, type Reader, read } from "../../src/read.js";

/** A reader that takes any path, as one over a parsed payload does. */
export const over = (data: unknown): Reader => read(data);

/** The `PathError` that `work` throws. */
export function errorOf(work: () => unknown): PathError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error as PathError;
  }
  return expect.unreachable("Nothing was thrown");
}

/** The issues that `build` finds in `data`. */
export function issuesOf(data: unknown, build: (reader: Reader) => unknown): Issue[] {
  const result = collect(data, build);
  return result.ok ? [] : result.issues;
}
