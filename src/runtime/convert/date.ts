import type { Check } from "../../types/convert/check.js";
import { isDate } from "../value/built-in.js";

// Groups: year, month, day, hour, minute, second, milliseconds, the zone's hours, the zone's minutes.
const ISO_8601 =
  /^(\d\d\d\d|[+-]\d{6})-?(\d\d)-?(\d\d)(?:[t ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d\d?\d?)\d*)?)?)? ?(?:z|([+-]\d\d)(?::?(\d\d))?)?)?$/i;
// Groups: date, its day, zone. In this format `Date` would drop a minute or second past 59 in silence.
const RFC_2822 =
  /^(?:[a-z]{3},\s*)?((\d\d?)\s+[a-z]{3}\s+(?:[1-9]\d)?\d\d)(?:\s+\d\d:[0-5]\d(?::[0-5]\d)?(\s+(?:z|gmt|utc?|[ecmp][sd]t|[+-]\d\d[0-5]\d)(?:\s+\([^)]*\))?)?)?$/i;

/**
 * Left to itself, `Date` makes a date of almost any text, and takes a time without a zone for local. So it gets only
 * text that has passed one of the grammars, with its zone spelt out.
 */
export const toDate: Check<Date> = (value, fail) => {
  let cause = isDate(value) && "invalid";
  if (typeof value === "string") {
    const text = value.trim();
    const [
      ,
      year,
      month,
      isoDay,
      hour = "00",
      minute = "00",
      second = "00",
      ms = "00",
      zone = "+00",
      zoneMinute = "00",
    ] = ISO_8601.exec(text) ?? [];
    const [, date = `${year}-${month}-${isoDay}`, day = isoDay, rfcZone] = RFC_2822.exec(text) ?? [];
    cause = day ? "a nonexistent day or time" : "ambiguous or no date";
    // `Date` rolls February 30 over into March.
    if (new Date(isoDay ? date : `${date} gmt`).getUTCDate() === +(day as string)) {
      value = new Date(
        isoDay ? `${date}T${hour}:${minute}:${second}.${ms}${zone}:${zoneMinute}` : rfcZone ? text : `${text} gmt`,
      );
    }
  }
  return isDate(value) && !Number.isNaN(+value) ? value : (fail("an ISO 8601 or RFC 2822 date", cause) ?? new Date(0));
};
