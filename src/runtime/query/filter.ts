import { accept, type Cursor, expected, nested, skipBlank, take } from "./cursor.js";
import { expectedOperand, expectedOperator } from "./hint.js";
import { parseLiteral, parseLiterals } from "./literal.js";
import { isPattern } from "./pattern.js";
import { type Operand, type Operator, type Parameter, plainKeys, type Subquery, type Test } from "./plan.js";
import { parseSegments } from "./segments.js";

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

/** Reads the second argument of `match` or `search`. Only the RFC wants a bad one to match nothing, in silence. */
function parsePattern(cursor: Cursor): Operand {
  const position = skipBlank(cursor);
  const pattern = parseOperand(cursor);
  if (pattern.kind === "parameter") pattern.role = "pattern";
  if (pattern.kind === "literal" && !cursor.rooted && !isPattern(pattern.value)) {
    expected(cursor, "a pattern: an I-Regexp, which may also have \\d, \\w, \\s and a leading (?i)", position);
  }
  return pattern;
}

/** Reads what follows `in`: literals in brackets, a parameter or a query for one value. */
function parseList(cursor: Cursor): Operand {
  if (accept(cursor, "[")) return { kind: "literal", value: parseLiterals(cursor) };
  if (!take(cursor, /(?=[@$])/y)) expected(cursor, "a list such as [1, 2] or $name");
  const list = parseOperand(cursor);
  if (list.kind === "parameter") list.role = "list";
  return list;
}

/** Reads a test that ends in its own parenthesis, if one comes next: a group, `match` or `search`. */
function parseEnclosed(cursor: Cursor): Test | undefined {
  if (accept(cursor, "(")) return closeParenthesis(cursor, nested(cursor, parseFilter));
  const kind = take(cursor, /(match|search)\(/y)?.[1] as "match" | "search" | undefined;
  if (!kind) return undefined;
  const left = parseOperand(cursor);
  if (!accept(cursor, ",")) expected(cursor, '","');
  return closeParenthesis(cursor, { kind, left, right: parsePattern(cursor) });
}

function parseOperator(cursor: Cursor): Operator | "in" | undefined {
  const position = skipBlank(cursor);
  if (!cursor.rooted && take(cursor, /\bin\b/y)) return "in";
  const operator = take(cursor, /[=!]=|[<>]=?/y)?.[0] as Operator | undefined;
  // JavaScript's `===` and `!==` are refused by name.
  if (operator && take(cursor, /=/y)) expected(cursor, `"${operator}"`, position);
  return operator;
}

/** Reads a comparison, or a query that stands alone. */
function parseComparison(cursor: Cursor): Test {
  const position = skipBlank(cursor);
  const query = parseQuery(cursor);
  const left = query ?? parseOperand(cursor);
  const kind = parseOperator(cursor);
  if (!kind) return query ?? expectedOperator(cursor, "a comparison");
  if (query) singular(cursor, query, position);
  return { kind, left, right: kind === "in" ? parseList(cursor) : parseOperand(cursor) };
}

function parseTest(cursor: Cursor): Test {
  if (!accept(cursor, "!")) return parseEnclosed(cursor) ?? parseComparison(cursor);
  const test = parseEnclosed(cursor) ?? parseQuery(cursor) ?? expected(cursor, 'a query such as @.key, or "("');
  return { kind: "!", test };
}

/** Reads parts joined by one operator. The chain is one flat list, so its length costs no stack. */
function parseChain(cursor: Cursor, kind: "||" | "&&", parsePart: (cursor: Cursor) => Test): Test {
  const tests = [parsePart(cursor)];
  while (accept(cursor, kind)) tests.push(parsePart(cursor));
  return tests.length > 1 ? { kind, tests } : (tests[0] as Test);
}

/** Reads a filter's expression. Twin of the type `ParseFilter`. */
export function parseFilter(cursor: Cursor): Test {
  const test = parseChain(cursor, "||", () => parseChain(cursor, "&&", parseTest));
  // Which of these may end the filter is for the caller to check.
  return take(cursor, /(?=[,\])]|$)/y) ? test : expectedOperator(cursor, "an operator or the filter's end");
}
