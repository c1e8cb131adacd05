// How a path travels through the language's own functions on lists and objects.
import type ts from "typescript";
import type { Compiler, Node } from "../compiler/compiler.js";
import type { Inside } from "./expected.js";

/** An element whose position is not known. */
const SOME_ELEMENT: Inside = { kind: "element", before: [], isLoose: true };

/** The methods that hand the elements to a callback, and the parameter that gets them. */
export const ITERATING: ReadonlyMap<string, number> = new Map([
  ...["map", "flatMap", "forEach", "filter", "find", "findLast", "findIndex", "some", "every"].map(
    (name) => [name, 0] as const,
  ),
  ["reduce", 1],
]);
const KEEPING = ["filter", "slice", "concat", "sort", "toSorted", "reverse", "toReversed"];
const PICKING = ["find", "findLast", "at"];

/** The steps down to a literal from the result of a list's method, given those from one of its elements. */
export function throughMethod(name: string, inElement: readonly Inside[]): readonly Inside[] | undefined {
  if (KEEPING.includes(name)) return [SOME_ELEMENT, ...inElement];
  return PICKING.includes(name) ? inElement : undefined;
}

/** The steps down to a literal from the result of a call, given those from its argument. */
export function throughArgument(
  { ast }: Compiler,
  call: Node,
  steps: readonly Inside[],
): readonly Inside[] | undefined {
  const callee = (call as ts.CallExpression).expression;
  if (!ast.isPropertyAccessExpression(callee)) return undefined;
  const [step, ...rest] = steps;
  const name = callee.name.text;
  if (name === "map" && step?.kind === "result") return [SOME_ELEMENT, ...rest];
  if (!ast.isIdentifier(callee.expression) || callee.expression.text !== "Object") return undefined;
  if (name === "freeze") return steps;
  if (step?.kind !== "property") return undefined;
  if (name === "values") return [SOME_ELEMENT, ...rest];
  // The value is the second of its pair. Only the count of what is before it matters.
  return name === "entries" ? [SOME_ELEMENT, { kind: "element", before: [call], isLoose: true }, ...rest] : undefined;
}
