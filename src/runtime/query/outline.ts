import { parsePlan } from "./parse.js";
import { type Key, type Operand, type Segment, type Selector, type Test, WILDCARD } from "./plan.js";

/** Where something stands in a query's text. `end` is just after it. */
interface Span {
  readonly start: number;
  readonly end: number;
}

/** A name or an index in a query's text. Its span takes in its quotes, but no dot, bracket or blank. */
export interface KeyInText extends Span {
  readonly key: Key;
  /** The segments that lead from the data's root to the key's parent. A filter's `@` is a wildcard among them. */
  readonly parent: readonly Segment[];
  /** Whether the key follows `..`, and so applies to everything below the parent too. */
  readonly deep: boolean;
}

/** A query's names and indexes, those in filters too, in the order of the text. */
export interface Outline {
  readonly rooted: boolean;
  readonly keys: readonly KeyInText[];
}

/** The parts that a part of a filter is made of. */
function partsOf(part: Test | Operand): readonly (Test | Operand)[] {
  if ("tests" in part) return part.tests;
  if ("left" in part) return [part.left, part.right];
  if ("test" in part) return [part.test];
  if ("operand" in part) return [part.operand];
  return "query" in part ? [part.query] : [];
}

/** Tells an editor where a query's keys stand, and what each applies to. Malformed text throws a `PathError`. */
export function outline(text: string): Outline {
  const spans = new Map<readonly Selector[], Span[]>();
  const plan = parsePlan(text, (selectors, start, end) => {
    const written = text.slice(start, end);
    const span = { start: end - written.trimStart().length, end: start + written.trimEnd().length };
    spans.set(selectors, [...(spans.get(selectors) ?? []), written.trim() ? span : { start, end }]);
  });
  const keys: KeyInText[] = [];

  const addFilter = (part: Test | Operand, candidate: readonly Segment[]): void => {
    if ("segments" in part) addSegments(part.segments, part.kind === "@" ? candidate : []);
    for (const inner of partsOf(part)) addFilter(inner, candidate);
  };
  const addSegments = (segments: readonly Segment[], from: readonly Segment[]): void => {
    for (const [depth, { deep, selectors }] of segments.entries()) {
      const parent = [...from, ...segments.slice(0, depth)];
      for (const [index, selector] of selectors.entries()) {
        if (typeof selector === "string" || typeof selector === "number") {
          keys.push({ key: selector, parent, deep, ...(spans.get(selectors)?.[index] as Span) });
        } else if (selector !== WILDCARD && selector.kind !== "slice") {
          addFilter(selector, [...parent, { deep, selectors: [WILDCARD] }]);
        }
      }
    }
  };

  addSegments(plan.segments, []);
  return { rooted: plan.rooted, keys };
}
