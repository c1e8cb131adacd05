import { isSet } from "../value/built-in.js";
import { entriesOf } from "../value/keyed.js";
import { fieldsOf } from "../value/model.js";
import { isContainer, isMap } from "../value/shape.js";
import { comparisons } from "./compare.js";
import { compile, type Run } from "./compile.js";
import { contains, indexList } from "./list.js";
import { matches } from "./pattern.js";
import { type Key, type Operand, plainKeys, type Relation, type Subquery, type Test } from "./plan.js";
import { follower } from "./select.js";
import type { Trail, Visit } from "./trail.js";

/** Computes something of a filter's candidate. The trail only serves to say where a descent failed. */
type Evaluate<Result = unknown> = (candidate: unknown, trail: Trail | undefined) => Result;

/** A query from the root has the same result for every candidate, so it runs once. */
function anchor<Result>(query: Subquery, run: Run, evaluate: Evaluate<Result>): Evaluate<Result> {
  if (query.kind === "@") return evaluate;
  const result = evaluate(run.root, run.trail);
  return () => result;
}

/** Counts a query's matches, up to `most`, and makes a result of the count and the last match. */
function tally<Result>(
  query: Subquery,
  run: Run,
  most: number,
  result: (count: number, last: unknown) => Result,
): Evaluate<Result> {
  let count = 0;
  let last: unknown;
  const visit = compile(query.segments, run, (value) => {
    last = value;
    count++;
    return count >= most;
  });
  return anchor(query, run, (start, trail) => {
    count = 0;
    visit(start, trail);
    return result(count, last);
  });
}

function lengthOf(value: unknown): number | undefined {
  if (typeof value === "string") return [...value].length;
  if (Array.isArray(value)) return value.length;
  if (isMap(value)) return entriesOf(value).size;
  if (isSet(value)) return value.size;
  return isContainer(value) ? fieldsOf(value).length : undefined;
}

function compileOperand(operand: Operand, run: Run): Evaluate {
  switch (operand.kind) {
    case "literal":
      return () => operand.value;
    case "parameter": {
      const value = run.parameters[operand.name];
      return () => value;
    }
    case "length": {
      const evaluate = compileOperand(operand.operand, run);
      return (candidate, trail) => lengthOf(evaluate(candidate, trail));
    }
    case "count":
      return tally(operand.query, run, Infinity, (count) => count);
    case "value":
      // A second match is enough to know that there is not just one.
      return tally(operand.query, run, 2, (count, last) => (count === 1 ? last : undefined));
    default:
      // The parser lets only a singular query stand for a value.
      return anchor(operand, run, follower(plainKeys(operand.segments) as Key[], run.rooted));
  }
}

function compileRelation({ kind, left, right }: Relation, run: Run): Visit {
  const leftOf = compileOperand(left, run);
  const rightOf = compileOperand(right, run);
  if (kind === "match" || kind === "search") {
    return (candidate, trail) => matches(kind, leftOf(candidate, trail), rightOf(candidate, trail), run.rooted);
  }
  if (kind !== "in") {
    const compare = comparisons[kind];
    return (candidate, trail) => compare(leftOf(candidate, trail), rightOf(candidate, trail));
  }
  if (right.kind === "@") return (candidate, trail) => contains(rightOf(candidate, trail), leftOf(candidate, trail));
  // Any other list is the same for every candidate.
  const isListed = indexList(rightOf(run.root, run.trail));
  return (candidate, trail) => isListed(leftOf(candidate, trail));
}

/** Turns a filter's expression into the function that tests one candidate. */
export function compileTest(test: Test, run: Run): Visit {
  if ("segments" in test) return tally(test, run, 1, (count) => count > 0);
  if ("left" in test) return compileRelation(test, run);
  if (test.kind === "!") {
    const inner = compileTest(test.test, run);
    return (candidate, trail) => !inner(candidate, trail);
  }
  const parts = test.tests.map((part) => compileTest(part, run));
  // One part that is true decides `||`, and one that is false decides `&&`.
  const decisive = test.kind === "||";
  return (candidate, trail) => {
    for (const part of parts) if (part(candidate, trail) === decisive) return decisive;
    return !decisive;
  };
}
