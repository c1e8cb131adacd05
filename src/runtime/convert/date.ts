import type { Check } from "../../types/convert/check.js";
import { isDate } from "../value/built-in.js";

const WANTED = "an ISO 8601 or RFC 2822 date";

// Groups: year, month, day, hour, minute, second, milliseconds, the zone's hours, the zone's minutes.
const ISO_8601 =
  /^(\d{4}|[+-]\d{6})-?(\d\d)-?(\d\d)(?:[t ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,3})\d*)?)?)? ?(?:z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
// Groups: date, its day, zone. In this format `Date` would drop a minute or second past 59 in silence.
const RFC_2822 =
  /^(?:[a-z]{3},\s*)?((\d\d?)\s+[a-z]{3}\s+(?:[1-9]\d)?\d\d)(?:\s+\d\d:[0-5]\d(?::[0-5]\d)?(\s+(?:z|gmt|utc?|[ecmp][sd]t|[+-]\d\d[0-5]\d)(?:\s+\([^)]*\))?)?)?$/i;

/** `moment` as a date, which is invalid unless `midnight` falls on `day`: `Date` rolls February 30 over into March. */
function onDay(moment: string, midnight: string, day: string | undefined): Date {
  return new Date(new Date(midnight).getUTCDate() === Number(day) ? moment : Number.NaN);
}

function fromIso(text: string): Date | undefined {
  const match = ISO_8601.exec(text);
  if (!match) return undefined;
  const [year, month, day] = match.slice(1);
  const [hour = "00", minute = "00", second = "00", ms = "000", zoneHours = "+00", zoneMinutes = "00"] = match.slice(4);
  const date = `${year}-${month}-${day}`;
  return onDay(`${date}T${hour}:${minute}:${second}.${ms}${zoneHours}:${zoneMinutes}`, date, day);
}

function fromRfc(text: string): Date | undefined {
  const match = RFC_2822.exec(text);
  if (!match) return undefined;
  const [date, day, zone] = match.slice(1);
  return onDay(zone ? text : `${text} GMT`, `${date} GMT`, day);
}

/**
 * Left to itself, `Date` makes a date of almost any text, and takes a time without a zone for local. So it gets only
 * text that has passed one of the grammars, with its zone spelt out.
 */
export const toDate: Check<Date> = (value, fail) => {
  const isText = typeof value === "string";
  const date = isText ? (fromIso(value.trim()) ?? fromRfc(value.trim())) : value;
  if (isDate(date) && !Number.isNaN(date.getTime())) return date;
  if (isText) fail(WANTED, date ? "a nonexistent day or time" : "ambiguous or no date");
  else fail(WANTED, isDate(value) ? "invalid" : undefined);
  return new Date(0);
};
