import { descend } from "./descend.js";
import { compileTest } from "./expression.js";
import { type Segment, type Selector, WILDCARD } from "./plan.js";
import { eachChild, selectKey, selectSlice } from "./select.js";
import type { Trail, Visit } from "./trail.js";

/** What the closures of one search share. They are made for that search, so a plan holds on to no data. */
export interface Run {
  readonly root: unknown;
  /** The root's trail, if this search keeps trails. */
  readonly trail: Trail | undefined;
  readonly rooted: boolean;
  readonly parameters: Readonly<Record<string, unknown>>;
  /** The containers that descents have entered and not yet left. */
  depth: number;
}

function compileSelector(selector: Selector, run: Run, next: Visit): Visit {
  if (selector === WILDCARD) return (parent, trail) => eachChild(parent, trail, next);
  if (typeof selector !== "object") return selectKey(selector, run.rooted, next);
  if (selector.kind === "slice") return selectSlice(selector, next);
  const test = compileTest(selector, run);
  const pass: Visit = (child, trail) => test(child, trail) && next(child, trail);
  return (parent, trail) => eachChild(parent, trail, pass);
}

/** Chains segments into one function, which hands each match to `last` as it is found: no list is built between. */
export function compile(segments: readonly Segment[], run: Run, last: Visit): Visit {
  return segments.reduceRight<Visit>((next, { deep, selectors }) => {
    const visits = selectors.map((selector) => compileSelector(selector, run, next));
    const select: Visit =
      visits.length > 1 ? (parent, trail) => visits.some((visit) => visit(parent, trail)) : (visits[0] as Visit);
    return deep ? descend(select, run) : select;
  }, last);
}
