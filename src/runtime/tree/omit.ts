import type { AnyPath } from "../../types/path/parse.js";
import type { PathList } from "../../types/path/path-list.js";
import type { Omitted } from "../../types/tree/omit.js";
import { owns, step } from "../path/step.js";
import { copyAt, REMOVED, refuse, store, writableSlot } from "../path/write.js";
import { isError } from "../value/built-in.js";
import { closeGaps } from "../value/gaps.js";
import { kindOf, nameKind } from "../value/kind.js";
import { type Container, isContainer, shapeOf } from "../value/shape.js";
import { type Branch, eachBranch, placeOf } from "./branches.js";
import { type Drafts, own, put } from "./draft.js";

interface Omission {
  drafts: Drafts;
  /** The indexes to take out of each array that is a draft. */
  gaps: Map<unknown, Set<number>>;
}

// A built-in may have hidden state that a copy would lack. An error's is all in its own properties.
function isOpaque(container: Container): boolean {
  return shapeOf(container) === "leaf" && !isError(container);
}

function copyOf(container: Container, keys: Branch, depth: number, drafts: Drafts): Container {
  if (isOpaque(container)) refuse(keys, depth, `is ${nameKind(kindOf(container))}, which cannot be copied`);
  const copy = copyAt(container, keys, depth);
  drafts.add(copy);
  return copy;
}

/** Takes one path out of `draft`, the copy that earlier paths made of `value`. Undefined while no copy is needed. */
function omitAt(
  draft: Container | undefined,
  value: unknown,
  keys: Branch,
  depth: number,
  run: Omission,
): Container | undefined {
  if (!isContainer(value)) return draft;
  const key = placeOf(value, keys[depth] as PropertyKey);
  // The second test finds a key that an earlier path has removed.
  if (key === undefined || (draft && !owns(draft, key) && owns(value, key))) return draft;
  if (depth + 1 < keys.length) {
    const earlier = draft && own(draft, key);
    const child = omitAt(
      run.drafts.has(earlier) ? (earlier as Container) : undefined,
      step(value, key),
      keys,
      depth + 1,
      run,
    );
    if (!child) return draft;
    draft ??= copyOf(value, keys, depth, run.drafts);
    put(draft, key, child);
  } else if (owns(value, key) || isOpaque(value)) {
    // A built-in's keys are inherited: a URL's password must be refused, not left in.
    draft ??= copyOf(value, keys, depth, run.drafts);
    if (!Array.isArray(value)) store(draft, key, REMOVED);
    else
      run.gaps.set(draft, (run.gaps.get(draft) ?? new Set<number>()).add(writableSlot(value, keys, depth) as number));
  }
  return draft;
}

/**
 * A copy of the data without the given paths, sharing the untouched branches. An array closes its gaps. A path is no
 * query: `*` is a plain key, so for `users[*].pin` use `removeAll` on a copy.
 *
 * @example
 * ```ts
 * import { omit } from "typath/tree";
 *
 * const user = { id: 7, login: { name: "ada", hash: "x" } };
 * const shown = omit(user, ["login.hash"]); // type: { id: number; login: { name: string } } => { id: 7, login: { name: "ada" } }
 * ```
 */
export function omit<Data, const List extends readonly AnyPath[]>(
  data: Data,
  paths: PathList<Data, List>,
): Omitted<Data, List>;
export function omit(data: unknown, paths: unknown): unknown {
  const run: Omission = { drafts: new Set(), gaps: new Map() };
  let draft: Container | undefined;
  eachBranch(paths, (keys) => {
    if (keys.length === 0) refuse(keys, 0, "itself cannot be omitted");
    draft = omitAt(draft, data, keys, 0, run);
  });
  // The gaps close last, so that every index means the element that it meant in the data.
  for (const [array, gaps] of run.gaps) closeGaps(array as unknown[], gaps);
  return draft ?? data;
}
