// A block of text that ends a file without a newline has none in its value, by the specification and to libyaml and
// PyYAML. The package gives it one.
import type { Scalar } from "yaml";
import { parser } from "../../modules.js";
import type { Range } from "../outline.js";

function endsMidLine(text: string): boolean {
  return text.slice(text.lastIndexOf("\n") + 1).trim() !== "";
}

/** Whether a scalar is such a block. */
export function lacksLastNewline(text: string, { type, range }: Scalar.Parsed): boolean {
  return range[1] === text.length && (type === "BLOCK_LITERAL" || type === "BLOCK_FOLDED") && endsMidLine(text);
}

/** The `|` or `>`, with its indicators, of the block of text that reaches a text's very end. */
export function lastBlockHeader(text: string): Range | undefined {
  if (!/[|>]/.test(text)) return undefined;
  const { Lexer, CST } = parser("yaml");
  const markers: string[] = [CST.SCALAR, CST.DOCUMENT, CST.FLOW_END];
  let header: Range | undefined;
  let [offset, previous] = [0, ""];
  for (const lexeme of new Lexer().lex(text)) {
    const start = offset;
    if (!markers.includes(lexeme)) offset += lexeme.length;
    if (previous === CST.SCALAR) {
      if (offset === text.length) return /\S/.test(lexeme) ? header : undefined;
      header = undefined;
    } else if (/^[|>]/.test(lexeme)) header = { start, end: offset };
    previous = lexeme;
  }
  return undefined;
}

/** A text whose last block of text, if no newline ends it, says so with `|-`. Then all readers agree, whatever follows. */
export function chompLastBlock(text: string): string {
  const header = endsMidLine(text) ? lastBlockHeader(text) : undefined;
  if (!header) return text;
  const indicators = text.slice(header.start, header.end);
  if (indicators.includes("-")) return text;
  return `${text.slice(0, header.start)}${indicators.replace("+", "")}-${text.slice(header.end)}`;
}
