import { expect } from "vitest";
import { PathError } from "../../src/index.js";

/** The `PathError` that `work` throws. */
export function failure(work: () => unknown): PathError {
  try {
    work();
  } catch (error) {
    expect(error).toBeInstanceOf(PathError);
    return error as PathError;
  }
  throw new Error("Nothing was thrown");
}
