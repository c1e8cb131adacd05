import type { Segment, Selector, Test } from "../../query/plan.js";
import { plainKeys } from "../../query/plan.js";
import { type Compiler, literalOf, type Type } from "../compiler/compiler.js";
import { gather, keep, type Task } from "../task.js";
import { isHole } from "../text/surroundings.js";
import { computed } from "./computed.js";
import { shapeOf } from "./shape.js";
import { type Child, childrenOf, step } from "./step.js";
import type { Value } from "./values.js";

/** A generic type may expand for ever, so `..` stops after so many levels. */
const MAX_LEVELS = 32;
const MAX_TYPES = 20_000;

function* membersOf(compiler: Compiler, children: readonly Value[]): Task<Value[]> {
  const values = yield* gather(children, (child) => computed(compiler, child));
  return [...new Map(values.map((value) => [value.type, value])).values()];
}

/** Some values, and all that is below them. */
function* descend(compiler: Compiler, from: readonly Value[]): Task<Value[]> {
  const seen = new Map<Type, Value>();
  for (let level = 0, values = from; values.length > 0 && level < MAX_LEVELS && seen.size < MAX_TYPES; level++) {
    for (const value of values) seen.set(value.type, value);
    const children = yield* gather(values, (value) => childrenOf(compiler, value));
    values = (yield* membersOf(compiler, children)).filter(({ type }) => !seen.has(type));
  }
  return [...seen.values()];
}

/** Whether a value may pass a filter. Only a tag that is compared with a literal rules one out. */
function* mayPass(compiler: Compiler, value: Value, test: Test): Task<boolean> {
  if ("tests" in test) {
    const passed = yield* keep(test.tests, (one) => mayPass(compiler, value, one));
    return test.kind === "&&" ? passed.length === test.tests.length : passed.length > 0;
  }
  if (test.kind !== "==" && test.kind !== "!=") return true;
  const [tag, literal] = test.left.kind === "literal" ? [test.right, test.left] : [test.left, test.right];
  if (tag.kind !== "@" || literal.kind !== "literal" || !plainKeys(tag.segments)) return true;
  if (typeof literal.value !== "string" || isHole(literal.value)) return true;
  const tags = (yield* follow(compiler, [value], tag.segments)).map(({ type }) => literalOf(compiler, type));
  if (tags.length === 0 || tags.includes(undefined)) return true;
  return tags.some((one) => (one === literal.value) === (test.kind === "=="));
}

function* select(compiler: Compiler, parent: Value, selector: Selector): Task<Child[]> {
  if (typeof selector === "string" || typeof selector === "number") {
    return yield* isHole(selector) ? childrenOf(compiler, parent) : step(compiler, parent, selector);
  }
  if (selector === true) return yield* childrenOf(compiler, parent);
  if (selector.kind === "slice") {
    return (yield* shapeOf(compiler, parent.type)).kind === "array" ? yield* childrenOf(compiler, parent) : [];
  }
  const candidates = yield* membersOf(compiler, yield* childrenOf(compiler, parent));
  return yield* keep(candidates, (candidate) => mayPass(compiler, candidate, selector));
}

/** The values that segments lead to. With `deep`, also those below them. */
export function* follow(
  compiler: Compiler,
  from: readonly Value[],
  segments: readonly Segment[],
  deep = false,
): Task<readonly Value[]> {
  let values = from;
  for (const segment of segments) {
    const parents = segment.deep ? yield* descend(compiler, values) : values;
    const children = yield* gather(parents, (parent) =>
      gather(segment.selectors, (one) => select(compiler, parent, one)),
    );
    values = yield* membersOf(compiler, children);
  }
  return deep ? yield* descend(compiler, values) : values;
}
