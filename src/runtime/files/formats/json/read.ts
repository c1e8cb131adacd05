import type { Fail } from "../../error.js";
import { MAX_DEPTH, TOO_DEEP } from "../../limits.js";
import { parser } from "../../modules.js";
import { put, toInteger } from "../values.js";
import { stringEnd, valueEnd } from "./scan.js";

/** What `parsePlain` returns for a text that needs `parseLenient`. */
export const NOT_PLAIN: unique symbol = Symbol();

/** What may be wrong with a result of `JSON.parse`. */
type Flaw = "rounded" | "too deep" | undefined;

/** Any integer of so many digits is a safe one. */
const SAFE_DIGITS = 15;
/** In a shorter text, no nesting is deep enough to be a burden. */
const LONG_TEXT = 2 ** 20;
/** How much of a long text's start is scanned for its depth. */
const SCANNED_LENGTH = 2 ** 16;

function worse(one: Flaw, other: Flaw): Flaw {
  return one === "too deep" ? one : (other ?? one);
}

/** Whether `JSON.parse` may have rounded an integer in `value`, or worse, it nests too deep. */
function inspect(value: unknown, depth: number): Flaw {
  if (typeof value === "number") return Math.abs(value) > Number.MAX_SAFE_INTEGER ? "rounded" : undefined;
  if (typeof value !== "object" || value === null) return undefined;
  if (depth === MAX_DEPTH) return "too deep";
  let found: Flaw;
  if (Array.isArray(value)) for (const item of value) found = worse(found, inspect(item, depth + 1));
  else for (const key in value) found = worse(found, inspect((value as Record<string, unknown>)[key], depth + 1));
  return found;
}

/** Valid JSON with quotes put around each integer of 16 digits or more. */
function quoteIntegers(text: string): string {
  let outside = 0;
  let quote = text.indexOf('"');
  return text.replace(/(?<![-+.\deE])-?\d{16}\d*(?![.\deE])/g, (digits, offset: number) => {
    while (quote >= 0 && quote < offset) {
      outside = stringEnd(text, quote);
      quote = text.indexOf('"', outside);
    }
    return outside > offset ? digits : `"${digits}"`;
  });
}

/** Takes each rounded integer of `value` from `exact`, the same data with its long integers quoted. */
function restore(value: unknown, exact: unknown): unknown {
  if (typeof value === "number" && typeof exact === "string") return toInteger(exact);
  if (typeof value === "object" && value !== null) {
    const [target, source] = [value, exact] as [Record<string, unknown>, Record<string, unknown>];
    for (const key of Object.keys(target)) target[key] = restore(target[key], source[key]);
  }
  return value;
}

function startsTooDeep(text: string): boolean {
  const start = text.slice(0, SCANNED_LENGTH);
  return valueEnd(start, 0, MAX_DEPTH) !== valueEnd(start, 0);
}

/** The value of standard JSON at `JSON.parse`'s speed, with long integers exact; else `NOT_PLAIN`. */
export function parsePlain(text: string): unknown {
  // `JSON.parse` would build millions of levels before `inspect` could refuse them.
  if (text.length > LONG_TEXT && startsTooDeep(text)) return NOT_PLAIN;
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    return NOT_PLAIN;
  }
  const flaw = inspect(value, 0);
  if (flaw === "too deep") return NOT_PLAIN;
  return flaw === "rounded" ? restore(value, JSON.parse(quoteIntegers(text))) : value;
}

const REASONS: Record<string, string> = {
  InvalidSymbol: "unexpected character; keys and strings need double quotes",
  InvalidNumberFormat: "malformed number",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: "expected a closing brace",
  CloseBracketExpected: "expected a closing bracket",
  EndOfFileExpected: "more follows the first value; read JSON Lines and concatenated JSON with loadAll",
  UnexpectedEndOfComment: "the comment is never closed",
  UnexpectedEndOfString: "the string is not closed on its line",
  UnexpectedEndOfNumber: "malformed number",
  InvalidUnicode: "malformed \\u escape",
  InvalidEscapeCharacter: "unknown escape; a backslash is written \\\\",
  InvalidCharacter: "a tab or control character in a string must be escaped",
};

/** The value of JSON that may hold comments and trailing commas, or the error for it. `spell` wraps each literal. */
export function parseLenient(text: string, fail: Fail, spell?: (source: string, value: unknown) => unknown): unknown {
  const { visit, printParseErrorCode } = parser("jsonc-parser");
  const root: unknown[] = [];
  const open: object[] = [root];
  let key = "";
  const add = (value: unknown): void => {
    const parent = open.at(-1) as object;
    if (Array.isArray(parent)) parent.push(value);
    else put(parent, key, value);
  };
  const enter = (container: object, offset: number): void => {
    add(container);
    if (open.push(container) > MAX_DEPTH + 1) fail(offset, TOO_DEEP, "limit");
  };
  const leave = (): void => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (offset) => enter({}, offset),
      onArrayBegin: (offset) => enter([], offset),
      onObjectEnd: leave,
      onArrayEnd: leave,
      onObjectProperty: (name) => {
        key = name;
      },
      onLiteralValue: (value, offset, length) => {
        const digits = typeof value === "number" && length > SAFE_DIGITS ? text.slice(offset, offset + length) : "";
        const exact: unknown = /^-?\d+$/.test(digits) ? toInteger(digits) : value;
        add(spell ? spell(text.slice(offset, offset + length), exact) : exact);
      },
      onError: (code, offset) => {
        const ended = root.length > 0 ? "the text ends in the middle of a value" : "it is empty";
        fail(offset, offset >= text.length ? ended : (REASONS[printParseErrorCode(code)] ?? "unexpected text"));
      },
    },
    { allowTrailingComma: true },
  );
  return root[0];
}

/** The one value of a JSON text. */
export function parseJson(text: string, fail: Fail): unknown {
  const value = parsePlain(text);
  return value === NOT_PLAIN ? parseLenient(text, fail) : value;
}
