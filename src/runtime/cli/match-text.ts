import { mapChildren } from "../files/formats/spelled.js";
import { Verbatim } from "../files/formats/verbatim.js";
import { type Match, spelledValue } from "./match.js";
import { bareText } from "./print.js";
import { noteDroppedTag } from "./spelling.js";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[-+]?\d+)?$/i;

function isNumber(value: unknown): boolean {
  return typeof value === "number" || typeof value === "bigint";
}

/** Says so if a match has a tag, for an output that has none. */
export function noteTagOf(match: Match): void {
  if (match.documents.mayHaveTags) noteDroppedTag(spelledValue(match), match.documents.name, match.keys);
}

/** A string or a date without quotes, or a number as its YAML or TOML spells it. Undefined for any other match. */
export function rawText(match: Match): string | undefined {
  if (!isNumber(match.value)) return bareText(match.value);
  const spelled = spelledValue(match);
  // The quotes of `!!int "5"` are no part of the number.
  return spelled instanceof Verbatim ? spelled.source.replace(/^["']|["']$/g, "") : undefined;
}

function jsonNumbers(spelled: unknown): unknown {
  if (!(spelled instanceof Verbatim)) return mapChildren(spelled, jsonNumbers);
  const { source, value } = spelled;
  return isNumber(value) && JSON_NUMBER.test(source) ? new Verbatim(source, value) : value;
}

/** A match's value, in which each number has its spelling if that is valid JSON. */
export function withNumberSpellings(match: Match): unknown {
  const { value, documents } = match;
  return documents.spelled && typeof value === "object" ? jsonNumbers(spelledValue(match)) : value;
}
