import { descend as check } from "../tree/descend.js";
import { isContainer } from "../value/shape.js";
import { eachChild } from "./select.js";
import { keysOf, type Trail, type Visit } from "./trail.js";

/** Thrown by a descent that cannot go on and has no trail to say where. The search is then repeated with one. */
export const UNTRACED: unique symbol = Symbol();

/** How many containers the descents of one run may be inside at once, as for every traversal. */
const MAX_DEPTH = 1000;

function isPowerOfTwo(count: number): boolean {
  return (count & (count - 1)) === 0;
}

/** Goes down a trail again with the slower, exact check, which throws at the first place that is at fault. */
function locate(value: object, trail: Trail): void {
  const containers = [value];
  for (let at = trail; at.up; at = at.up) containers.unshift(at.parent);
  const keys = keysOf(trail);
  for (const [depth, container] of containers.entries()) check(containers, container, keys.slice(0, depth));
}

/** Applies `select` to a value and then to every container below it. All descents of one run share `run.depth`. */
export function descend(select: Visit, run: { depth: number }): Visit {
  // Brent's cycle test: compare with just one ancestor, which is replaced whenever the depth doubles.
  let landmark: unknown;
  let level = 0;
  const enter = (value: object, trail: Trail | undefined): boolean => {
    if (value === landmark || run.depth >= MAX_DEPTH) {
      if (trail) locate(value, trail);
      throw UNTRACED;
    }
    const outer = landmark;
    run.depth++;
    level++;
    if (isPowerOfTwo(level)) landmark = value;
    const stopped = select(value, trail) || eachChild(value, trail, visit);
    landmark = outer;
    level--;
    run.depth--;
    return stopped;
  };
  const visit: Visit = (value, trail) => isContainer(value) && enter(value, trail);
  return visit;
}
