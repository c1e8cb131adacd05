import { accept, type Cursor, expected, nested, skipBlank, take } from "./cursor.js";
import { expectedOperand, expectedOperator } from "./hint.js";
import { parseLiteral } from "./literal.js";
import { type Operand, type Operator, type Parameter, plainKeys, type Subquery, type Test } from "./plan.js";
import { parseSegments } from "./segments.js";

// `===` and `!==` are read whole, to be refused by name.
const COMPARISON = /[=!]==?|[<>]=?/y;

function parseQuery(cursor: Cursor): Subquery | undefined {
  skipBlank(cursor);
  const kind = take(cursor, /@|\$(?![A-Za-z_])/y)?.[0] as Subquery["kind"] | undefined;
  return kind && { kind, segments: parseSegments(cursor, true) };
}

function closeParenthesis<Result>(cursor: Cursor, result: Result): Result {
  return accept(cursor, ")") ? result : expected(cursor, '")"');
}

function singular(cursor: Cursor, query: Subquery, position: number): Subquery {
  return plainKeys(query.segments) ? query : expected(cursor, "a query for one value", position);
}

function parseOperand(cursor: Cursor): Operand {
  const position = skipBlank(cursor);
  const query = parseQuery(cursor);
  if (query) return singular(cursor, query, position);
  const name = take(cursor, /\$(\w+)/y)?.[1];
  if (name) {
    const parameter: Parameter = { kind: "parameter", name, position, role: "value" };
    cursor.parameters.push(parameter);
    return parameter;
  }
  const kind = take(cursor, /(length|count|value)\(/y)?.[1] as "length" | "count" | "value" | undefined;
  if (kind === "length") return closeParenthesis(cursor, { kind, operand: nested(cursor, parseOperand) });
  if (kind) return closeParenthesis(cursor, { kind, query: parseQuery(cursor) ?? expected(cursor, "a query") });
  const value = parseLiteral(cursor);
  return value === undefined ? expectedOperand(cursor) : { kind: "literal", value };
}

/** Reads what `!` may stand before: parentheses, `match`, `search` or a query. */
function parseTest(cursor: Cursor): Test | undefined {
  if (accept(cursor, "(")) return closeParenthesis(cursor, nested(cursor, parseFilter));
  const kind = take(cursor, /(match|search)\(/y)?.[1] as "match" | "search" | undefined;
  if (!kind) return parseQuery(cursor);
  const left = parseOperand(cursor);
  if (!accept(cursor, ",")) expected(cursor, '","');
  const right = parseOperand(cursor);
  if (right.kind === "parameter") right.role = "pattern";
  return closeParenthesis(cursor, { kind, left, right });
}

function parseBasic(cursor: Cursor): Test {
  if (accept(cursor, "!"))
    return { kind: "!", test: parseTest(cursor) ?? expected(cursor, 'a query such as @.key, or "("') };
  const position = cursor.at;
  const test = parseTest(cursor);
  // Only a bare query can turn out to be the left side of a comparison.
  if (test && !"@$".includes(cursor.text[position] as string)) return test;
  const left = (test as Subquery | undefined) ?? parseOperand(cursor);
  const middle = skipBlank(cursor);
  const kind = take(cursor, COMPARISON)?.[0] as Operator | undefined;
  if (!kind) return test ?? expectedOperator(cursor, "a comparison");
  if (kind.length > 2) expected(cursor, `"${kind.slice(0, 2)}"`, middle);
  if (test) singular(cursor, left as Subquery, position);
  return { kind, left, right: parseOperand(cursor) };
}

/** Reads a filter's expression. A chain of `||` or `&&` is one flat list, so its length costs no stack. */
export function parseFilter(cursor: Cursor, kind: "||" | "&&" = "||"): Test {
  const tests: Test[] = [];
  do tests.push(kind === "||" ? parseFilter(cursor, "&&") : parseBasic(cursor));
  while (accept(cursor, kind));
  // What may end a filter is for the caller to check.
  if (kind === "||" && !take(cursor, /(?=[,\])]|$)/y)) expectedOperator(cursor, "an operator or the filter's end");
  return tests.length > 1 ? { kind, tests } : (tests[0] as Test);
}
