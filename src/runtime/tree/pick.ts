import type { AnyPath } from "../../types/path/parse.js";
import type { PathList } from "../../types/path/path-list.js";
import type { Picked } from "../../types/tree/pick.js";
import { step } from "../path/step.js";
import { isKeyed } from "../value/keyed.js";
import { isContainer } from "../value/shape.js";
import { type Branch, eachBranch, placeOf } from "./branches.js";
import { type Drafts, own, put } from "./draft.js";

const NOTHING = Symbol();

/** Adds one path to `picked`, which is what earlier paths took of `value`. */
function pickAt(picked: unknown, value: unknown, keys: Branch, depth: number, drafts: Drafts): unknown {
  if (value == null || depth === keys.length) return value;
  // A string where an object was expected is not what was asked for, and must not slip through a list of safe paths.
  if (!isContainer(value)) return picked;
  // What is no draft was picked whole.
  if (picked !== NOTHING && !drafts.has(picked)) return picked;
  const result = (picked === NOTHING ? blankLike(value, drafts) : picked) as object;
  const key = placeOf(value, keys[depth] as PropertyKey);
  if (key === undefined) return result;
  const child = pickAt(own(result, key) ?? NOTHING, step(value, key), keys, depth + 1, drafts);
  if (child !== NOTHING) put(result, key, child);
  // An index from the end finds its element again only in an array of the same length.
  if (Array.isArray(value) && key !== keys[depth]) put(result, "length", value.length);
  return result;
}

function blankLike(container: object, drafts: Drafts): object {
  const blank = Array.isArray(container) ? [] : isKeyed(container) ? new Map() : {};
  drafts.add(blank);
  return blank;
}

/**
 * A copy of the data with only the given paths, each still where `get` finds it.
 *
 * @example
 * ```ts
 * import { pick } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown = pick(user, ["id", "login.name"]); // type: { id: number; login: { name: string } } => { id: 7, login: { name: "ada" } }
 * ```
 */
export function pick<Data, const List extends readonly AnyPath[]>(
  data: Data,
  paths: PathList<Data, List>,
): Picked<Data, List>;
export function pick(data: unknown, paths: unknown): unknown {
  const drafts: Drafts = new Set();
  let result: unknown = isContainer(data) ? blankLike(data, drafts) : data == null ? data : NOTHING;
  eachBranch(paths, (keys) => {
    result = pickAt(result, data, keys, 0, drafts);
  });
  return result === NOTHING ? undefined : result;
}
