import type { AnyPath } from "../../types/path/parse.js";
import type { PathList } from "../../types/path/path-list.js";
import type { Picked } from "../../types/tree/pick.js";
import { errorAt } from "../path/format.js";
import { step } from "../path/step.js";
import { tagOf } from "../value/built-in.js";
import { entryKey, isKeyed, isWebContainer, type Keyed, type WebContainer } from "../value/keyed.js";
import { isContainer } from "../value/shape.js";
import { type Branch, eachBranch, placeOf } from "./branches.js";
import { type Drafts, own, put } from "./draft.js";

/** Stands for a value of which nothing is picked. */
const NOTHING = Symbol();

const WEB_CONTAINERS = ["URLSearchParams", "Headers", "FormData"] as const;

/** An empty container for what is picked of `container`. Only the web's own keep their class. */
function blankLike(container: object): object {
  if (Array.isArray(container)) return [];
  if (!isKeyed(container)) return {};
  const name = WEB_CONTAINERS.find((each) => each === tagOf(container));
  return name ? new globalThis[name]() : new Map();
}

function newDraft(container: object, drafts: Drafts): object {
  const blank = blankLike(container);
  drafts.add(blank);
  return blank;
}

/** Picks all the values that one of the web's containers has under a key, which may repeat. */
function pickRepeated(result: WebContainer, source: Keyed, key: PropertyKey): void {
  const listed = entryKey(source, key);
  result.delete(key);
  for (const [each, value] of source) if (each === listed) result.append(key, value);
}

/** Adds one path to `picked`, which is what earlier paths took of `value`. */
function pickAt(picked: unknown, value: unknown, keys: Branch, depth: number, drafts: Drafts): unknown {
  if (value == null || depth === keys.length) return value;
  // A string where an object was expected is not what was asked for, and must not slip through a list of safe paths.
  if (!isContainer(value)) return picked;
  // What is no draft was picked whole.
  if (picked !== NOTHING && !drafts.has(picked)) return picked;
  const result = picked === NOTHING ? newDraft(value, drafts) : (picked as object);
  const key = placeOf(value, keys, depth, "query");
  if (key === undefined) return result;
  if (isWebContainer(result)) {
    if (depth === keys.length - 1) pickRepeated(result, value as never, key);
    else if (isContainer(step(value, key))) {
      throw errorAt("refused", keys, (path) => `Cannot pick "${path}": a form holds a file only as a whole`);
    }
    return result;
  }
  const child = pickAt(own(result, key) ?? NOTHING, step(value, key), keys, depth + 1, drafts);
  if (child !== NOTHING) put(result, key, child);
  // An index from the end finds its element again only in an array of the same length.
  if (Array.isArray(value) && key !== keys[depth]) put(result, "length", value.length);
  return result;
}

/**
 * A copy of the data with only the given paths, each still where `get` finds it. A path has no wildcard: for
 * `users[*].name` use `query`.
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
  let result: unknown = data == null ? data : NOTHING;
  if (isContainer(data)) result = newDraft(data, drafts);
  eachBranch(paths, (keys) => {
    result = pickAt(result, data, keys, 0, drafts);
  });
  return result === NOTHING ? undefined : result;
}
