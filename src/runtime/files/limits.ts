import { PathError } from "../path/error.js";
import { subject } from "./error.js";

const MEBIBYTE = 2 ** 20;

/** Levels of arrays and objects, as in the other entries. */
export const MAX_DEPTH = 1000;
export const TOO_DEEP = "it is nested more than 1,000 levels deep";

/** Mebibytes of one document or record. */
export const MAX_SIZE = 256;

/** Mebibytes of YAML or TOML, and of any text that is edited: a syntax tree takes up to 100 times the text's memory. */
export const MAX_TREE_SIZE = 32;

/** Refuses a length in bytes or characters past a limit in mebibytes. */
export function checkLength(length: number, limit: number, name: string | undefined): void {
  if (length <= limit * MEBIBYTE) return;
  const advice = "split it, or keep it as JSON Lines and stream it";
  throw new PathError("limit", `${subject(name)} exceeds the limit of ${limit} MiB for one document: ${advice}`);
}
