import type { CST, Document } from "yaml";
import type { Fail } from "../../error.js";
import { MAX_DEPTH, TOO_DEEP } from "../../limits.js";
import { fitsHeap, TOO_LARGE } from "../../memory.js";
import { parser } from "../../modules.js";
import type { Range } from "../outline.js";
import { explain } from "./slips.js";

const TOKENS_PER_HEAP_CHECK = 2 ** 15;

// Merge keys, duplicate keys and aliases are left to ./read.ts: the package takes quadratic time over the last two.
const OPTIONS = { intAsBigInt: true, resolveKnownTags: false, uniqueKeys: false, merge: false } as const;

// What a token takes of the heap, with its node and its value: up to 300 times its text.
const TOKEN_BYTES = 500;

/** The syntax tree of each document of a YAML text. For an edit, pass `comments`, which gets their ranges. */
export function* compose(text: string, fail: Fail, comments?: Range[]): Generator<Document.Parsed> {
  const { Composer, Lexer, Parser, CST, isScalar } = parser("yaml");
  function* tokens(): Generator<CST.Token> {
    const reader = new Parser();
    let previous = "";
    let count = 0;
    for (const lexeme of new Lexer().lex(text)) {
      const start = reader.offset;
      if (lexeme[0] === "#" && previous !== CST.SCALAR) comments?.push({ start, end: start + lexeme.trimEnd().length });
      previous = lexeme;
      for (const token of reader.next(lexeme)) {
        if (token.type === "document") count = 0;
        yield token;
      }
      if (++count % TOKENS_PER_HEAP_CHECK === 0 && !fitsHeap(count * TOKEN_BYTES)) fail(start, TOO_LARGE, "limit");
      // The stack also holds the document and a scalar.
      if (reader.stack.length > MAX_DEPTH + 2) fail(start, TOO_DEEP, "limit");
    }
    yield* reader.end();
  }
  const composer = new Composer({ ...OPTIONS, keepSourceTokens: comments !== undefined });
  // A document is forced even from a text without one, since errors are reported on documents.
  for (const document of composer.compose(tokens(), true, text.length)) {
    const [error] = document.errors;
    if (error?.code === "RESOURCE_EXHAUSTION") fail(error.pos[0], "it is nested too deep for the stack", "limit");
    if (error) fail(...explain(error, text));
    const { contents } = document;
    const blank = !contents || (isScalar(contents) && contents.range[0] === contents.range[1] && !contents.tag);
    if (!blank || document.directives.docStart) yield document;
  }
}
