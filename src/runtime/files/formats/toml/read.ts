import type { TomlError } from "smol-toml";
import { isDate } from "../../../value/built-in.js";
import type { Fail } from "../../error.js";
import { MAX_DEPTH, TOO_DEEP } from "../../limits.js";
import { parser } from "../../modules.js";
import { findDeepKey } from "./deep-key.js";

/** In a shorter text, no key is long enough to be a burden. */
const LONG_TEXT = 2 ** 16;

/** Gives the parser's bare tables the usual prototype, as the other formats' have. False when they nest too deep. */
function adopt(value: unknown, depth: number): boolean {
  if (typeof value !== "object" || value === null || isDate(value)) return true;
  if (!Array.isArray(value)) Object.setPrototypeOf(value, Object.prototype);
  return depth < MAX_DEPTH && Object.values(value).every((item) => adopt(item, depth + 1));
}

/** The parser rolls February 30 over into March. It does refuse a day 99, so that is what it gets to see. */
function exposeImpossibleDays(text: string): string {
  return text.replace(/(\d{4}-(?:02|04|06|09|11))-(29|30|31)/g, (date, month: string, day: string) =>
    new Date(date).getUTCDate() === Number(day) ? date : `${month}-99`,
  );
}

function parseOrFail(source: string, text: string, fail: Fail): unknown {
  const toml = parser("smol-toml");
  try {
    // A string of several lines has the same value whichever line ends the file was saved with.
    return toml.parse(source.replaceAll("\r\n", "\n"), { integersAsBigInt: "asNeeded" });
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const { line, column, message }: TomlError = error;
    let offset = 0;
    for (let row = 1; row < line; row++) offset = text.indexOf("\n", offset) + 1;
    // After its first line, the message quotes the source.
    const reason = message.replace(/^Invalid TOML document: |\n.*/gs, "");
    if (reason.includes("excessively nested")) fail(offset + column - 1, TOO_DEEP, "limit");
    return fail(offset + column - 1, reason.includes("redefine") ? `duplicate key: ${reason}` : reason);
  }
}

/** The table of a TOML text. Dates and times are `Date`s that remember how they were written. */
export function parseToml(text: string, fail: Fail): unknown {
  // The parser would build a table for each part of a dotted key before `adopt` could refuse them.
  const deep = text.length > LONG_TEXT ? findDeepKey(text) : -1;
  if (deep >= 0) fail(deep, TOO_DEEP, "limit");
  const value = parseOrFail(text, text, fail);
  const exposed = exposeImpossibleDays(text);
  if (exposed !== text) parseOrFail(exposed, text, fail);
  if (!adopt(value, 0)) fail(0, TOO_DEEP, "limit");
  return value;
}
