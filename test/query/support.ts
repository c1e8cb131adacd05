import { PathError } from "../../src/index.js";

/** The `PathError` that `work` throws. Anything else fails the test. */
export function failure(work: () => unknown): PathError {
  try {
    work();
  } catch (error) {
    if (error instanceof PathError) return error;
    throw error;
  }
  throw new Error("Expected a PathError");
}

/** `levels` objects inside each other, each under the key `a`, around `leaf`. */
export function nest(levels: number, leaf: unknown = 1): unknown {
  let value = leaf;
  for (let level = 0; level < levels; level++) value = { a: value };
  return value;
}
