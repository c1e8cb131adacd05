import type ts from "typescript";
import { type Key, type Segment, WILDCARD } from "../../query/plan.js";
import { alternativesOf, type Compiler, literalOf, type Node, type Type } from "../compiler/compiler.js";
import type { Inside } from "../context/expected.js";
import { each, gather, type Task } from "../task.js";
import type { Piece } from "./piece.js";

/** The text that templates put around a piece. */
export interface Surrounding {
  before: string;
  after: string;
}

type Template = ts.TemplateExpression | ts.TemplateLiteralTypeNode;
type Hole = ts.TemplateSpan | ts.TemplateLiteralTypeSpan;

// These fill a hole whose value is not known, so that the parsers can read the rest.
const ANY_TEXT = "\ue000";
const ANY_NUMBER = "918273645";
/** Beyond so many texts, a hole of several values counts as unknown. */
const MAX_TEXTS = 64;

/** Whether a key is, or holds, a hole of unknown value. */
export function isHole(key: Key): boolean {
  return `${key}`.includes(ANY_TEXT) || `${key}`.includes(ANY_NUMBER);
}

/** A text whose unknown holes are all numbers, which parse where a word does not: in `@.price < ${limit}`. */
export function withNumbers(text: string): string {
  return text.replaceAll(ANY_TEXT, ANY_NUMBER);
}

function* keysOfType(compiler: Compiler, type: Type): Task<Key[]> {
  const { TypeFlags } = compiler;
  const known = (type.flags & TypeFlags.TypeVariable && (yield* compiler.constraintOf(type))) || type;
  const keys = (yield* alternativesOf(compiler, known)).map(
    (one) => literalOf(compiler, one) ?? (one.flags & TypeFlags.NumberLike ? Number(ANY_NUMBER) : ANY_TEXT),
  );
  return [...new Set(keys)];
}

function* typeOfPart(compiler: Compiler, node: Node): Task<Type> {
  const { ast } = compiler;
  const isType = ast.isTemplateLiteralTypeSpan(node.parent) || ast.isTupleTypeNode(node.parent);
  if (ast.isRestTypeNode(node)) return yield* compiler.typeFromNode(node.type);
  return yield* isType
    ? compiler.typeFromNode(node)
    : compiler.typeAt(ast.isSpreadElement(node) ? node.expression : node);
}

/** Each text that some parts of a template can come to. */
function* textsOf(compiler: Compiler, parts: readonly (string | Node)[]): Task<string[]> {
  const values = yield* each(parts, function* (part) {
    return typeof part === "string" ? [part] : yield* keysOfType(compiler, yield* typeOfPart(compiler, part));
  });
  return values.reduce<string[]>(
    (texts, next) =>
      texts.flatMap((text) => (texts.length * next.length > MAX_TEXTS ? [ANY_TEXT] : next).map((one) => text + one)),
    [""],
  );
}

function contentOf(hole: Hole): Node {
  return (hole as ts.TemplateSpan).expression ?? (hole as ts.TemplateLiteralTypeSpan).type;
}

/** What stands before and after one part of a template: one of its pieces, or the content of a hole. */
function around(template: Template, part: Node): [before: (string | Node)[], after: (string | Node)[]] {
  const holes = Array.from<Hole>(template.templateSpans);
  const nodes = [template.head, ...holes.flatMap((hole) => [contentOf(hole), hole.literal])];
  const parts = nodes.map((node, index) => (index % 2 === 0 ? (node as ts.TemplateHead).text : node));
  return [parts.slice(0, nodes.indexOf(part)), parts.slice(nodes.indexOf(part) + 1)];
}

/** The texts around a piece, from its own template and from those in whose holes it lands. */
export function* surroundingsOf(compiler: Compiler, piece: Piece, steps: readonly Inside[]): Task<Surrounding[]> {
  const layers = steps.flatMap((step) =>
    step.kind === "hole" ? [around(step.span.parent, contentOf(step.span))] : [],
  );
  if (piece.whole !== piece.node) layers.push(around(piece.whole as Template, piece.node));
  if (layers.length === 0) return [{ before: "", after: "" }];
  const sides = [layers.flatMap(([before]) => before), layers.toReversed().flatMap(([, after]) => after)];
  const [befores = [], afters = []] = yield* each(sides, (parts) => textsOf(compiler, parts));
  return befores.flatMap((before) => afters.slice(0, MAX_TEXTS / befores.length).map((after) => ({ before, after })));
}

/** The way that the first elements of an array path lead. Nothing is known after a spread of unknown length. */
export function* wayOf(compiler: Compiler, elements: readonly Node[]): Task<Segment[] | undefined> {
  const { ast } = compiler;
  const types = yield* gather(elements, function* (element): Task<readonly (Type | undefined)[]> {
    const type = yield* typeOfPart(compiler, element);
    if (!ast.isSpreadElement(element) && !ast.isRestTypeNode(element)) return [type];
    const length = (yield* compiler.propertiesOf(type)).find(({ name }) => name === "length");
    const count = length && literalOf(compiler, yield* compiler.typeOfSymbol(length));
    return typeof count === "number" ? ((yield* compiler.instanceOf(type))?.given.slice(0, count) ?? []) : [undefined];
  });
  if (types.includes(undefined)) return undefined;
  return yield* each(types as Type[], function* (type) {
    const keys = yield* keysOfType(compiler, type);
    return { deep: false, selectors: keys.map((key) => (isHole(key) ? WILDCARD : key)) };
  });
}
