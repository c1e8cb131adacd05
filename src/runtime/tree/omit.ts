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
import { checkDroppable, inheritsGetter } from "./fields.js";

/** The copy of a container, or undefined while none is needed. */
type Draft = Container | undefined;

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

/** Whether the copy's getter still has a value to give: what it reads was copied along. */
function stillGives(draft: Container, key: PropertyKey): boolean {
  try {
    return draft[key] !== undefined;
  } catch {
    // It reads a private field, which no copy has.
    return false;
  }
}

/** Removes `key`, which the last of `keys` names, from `value`. */
function omitKey(draft: Draft, value: Container, key: PropertyKey, keys: Branch, run: Omission): Draft {
  const depth = keys.length - 1;
  // A built-in's keys are inherited: a URL's password must be refused, not left in.
  if (!isOpaque(value)) {
    checkDroppable(value, key, keys, depth);
    if (!owns(value, key)) return draft;
  }
  const copy = draft ?? copyOf(value, keys, depth, run.drafts);
  if (Array.isArray(value)) {
    const gaps = run.gaps.get(copy) ?? new Set<number>();
    run.gaps.set(copy, gaps.add(writableSlot(value, keys, depth) as number));
  } else store(copy, key, REMOVED);
  return copy;
}

/** Takes one path out of `draft`, the copy that earlier paths made of `value`. */
function omitAt(draft: Draft, value: unknown, keys: Branch, depth: number, run: Omission): Draft {
  if (!isContainer(value)) return draft;
  const key = placeOf(value, keys, depth, "omitAll");
  if (key === undefined) return draft;
  const isRemovedAlready = draft && !owns(draft, key) && owns(value, key);
  if (isRemovedAlready) return draft;
  if (depth === keys.length - 1) return omitKey(draft, value, key, keys, run);
  const earlier = draft && own(draft, key);
  const childDraft = run.drafts.has(earlier) ? (earlier as Container) : undefined;
  const child = omitAt(childDraft, step(value, key), keys, depth + 1, run);
  if (!child) return draft;
  const copy = draft ?? copyOf(value, keys, depth, run.drafts);
  // The new value would only hide the getter, and the old one would stay in the field behind it.
  if (!owns(copy, key) && inheritsGetter(copy, key) && stillGives(copy, key)) {
    refuse(keys, depth, "has a getter on this path, whose value a copy would keep");
  }
  put(copy, key, child);
  return copy;
}

/**
 * A copy of the data without the given paths, sharing the untouched branches. An array closes its gaps. It throws where
 * the copy would keep the value, as behind a class's getter. A path has no wildcard: for `users[*].pin` use `omitAll`.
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
  let draft: Draft;
  eachBranch(paths, (keys) => {
    if (keys.length === 0) refuse(keys, 0, "itself cannot be omitted");
    draft = omitAt(draft, data, keys, 0, run);
  });
  // The gaps close last, so that every index means the element that it meant in the data.
  for (const [array, gaps] of run.gaps) closeGaps(array as unknown[], gaps);
  return draft ?? data;
}
